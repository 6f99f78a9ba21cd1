import type { ParserBinaries } from '../syntax/parser';

/** Reads the parser's two WebAssembly files, which the build puts beside the bundles. */
export async function loadGrammar(read: (name: string) => Promise<Uint8Array>): Promise<ParserBinaries> {
  const [runtime, grammar] = await Promise.all([read('web-tree-sitter.wasm'), read('tree-sitter-cpp.wasm')]);
  return { runtime, grammar };
}
