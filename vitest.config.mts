import { defineConfig, type Plugin } from 'vitest/config';

/** Rule pages and lessons are imported as strings, as in esbuild.js. */
const textFiles: Plugin = {
  name: 'text-files',
  transform: (text, id) =>
    /\.(md|cpp)$/.test(id) ? { code: `export default ${JSON.stringify(text)};`, map: null } : null,
};

export default defineConfig({
  plugins: [textFiles],
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/editor/**'],
    // These only catch a hang: a test may wait for g++ on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
