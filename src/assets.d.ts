// Files that esbuild.js and vitest.config.mts turn into modules.

declare module '*.md' {
  const text: string;
  export default text;
}

declare module '*.cpp' {
  const text: string;
  export default text;
}

declare module '*.css';
