import { setFlagsFromString } from 'node:v8';

/** Otherwise V8 optimises the grammar's huge functions at once, which takes longer than a short run itself. */
export function postponeWasmOptimization(): void {
  setFlagsFromString('--wasm-tiering-budget=200000000');
}
