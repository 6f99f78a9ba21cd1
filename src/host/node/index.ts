/** The part of the host that needs Node. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { ParserBinaries } from '../../syntax/parser';
import { loadGrammar } from '../grammar';

export { findCppFiles } from './discovery';
export { decodeSource, DiskFiles, readSourceFile, toCorePath, toNativePath } from './disk';

/** `folder` holds the WebAssembly files; by default it is that of the running bundle. */
export function loadGrammarFromDisk(folder = __dirname): Promise<ParserBinaries> {
  // V8 would otherwise optimise the grammar's huge functions at once, which takes longer than a short run itself.
  setFlagsFromString('--wasm-tiering-budget=200000000');
  return loadGrammar((name) => readFile(path.join(folder, name)));
}
