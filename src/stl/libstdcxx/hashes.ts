/** `std::hash` on a 64-bit target. Bytes go through the 64-bit MurmurHash2, with GCC's seed. */
import type { HashCode } from './bucket-list';

const SEED = 0xc70f6907n;
const MULTIPLIER = 0xc6a4a7935bd1e995n;
const MAX_EXACT = BigInt(Number.MAX_SAFE_INTEGER);

/** An integer hashes to itself, taken modulo 2⁶⁴. */
export function hashInteger(value: number | bigint): HashCode {
  if (typeof value === 'number' && value >= 0) return value;
  const code = BigInt.asUintN(64, BigInt(value));
  return code <= MAX_EXACT ? Number(code) : code;
}

/** `bytes` holds one byte in each character. */
export function hashBytes(bytes: string): HashCode {
  let state = SEED ^ scramble(BigInt(bytes.length));
  let offset = 0;
  for (; offset + 8 <= bytes.length; offset += 8) {
    state = scramble(state ^ scramble(fold(scramble(littleEndian(bytes, offset)))));
  }
  if (offset < bytes.length) state = scramble(state ^ littleEndian(bytes, offset));
  return hashInteger(fold(scramble(fold(state))));
}

export function hashFloating(value: number, bits: 32 | 64): HashCode {
  // Both zeros are equal, so they need one code.
  if (value === 0) return 0;
  const { buffer } = bits === 32 ? Float32Array.of(value) : Float64Array.of(value);
  return hashBytes(String.fromCharCode(...new Uint8Array(buffer)));
}

function scramble(word: bigint): bigint {
  return BigInt.asUintN(64, word * MULTIPLIER);
}

function fold(word: bigint): bigint {
  return word ^ (word >> 47n);
}

/** Up to eight bytes from `offset`. */
function littleEndian(bytes: string, offset: number): bigint {
  const half = (start: number): bigint => {
    let word = 0;
    for (let index = Math.min(start + 4, bytes.length) - 1; index >= start; index--) {
      word = word * 256 + bytes.charCodeAt(index);
    }
    return BigInt(word);
  };
  return half(offset) | (half(offset + 4) << 32n);
}
