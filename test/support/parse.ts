import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import type { SourceUnit } from '../../src/syntax';
import { CppParser, type ParseOptions } from '../../src/syntax/parser';

// Optimising the grammar costs more than a test file gains from it.
setFlagsFromString('--wasm-tiering-budget=200000000');

const { resolve } = createRequire(import.meta.url);

export const parser = await CppParser.create({
  runtime: readFileSync(resolve('web-tree-sitter/web-tree-sitter.wasm')),
  grammar: readFileSync(resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm')),
});

export function parseCpp(text: string, path = 'main.cpp', options?: ParseOptions): SourceUnit {
  return parser.parse(path, text, options);
}
