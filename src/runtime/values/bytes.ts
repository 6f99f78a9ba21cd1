/** The simulated program's text is a *byte string*: a JavaScript string with one UTF-8 byte in each character. */

const BEYOND_ASCII = /[\u0080-\uffff]/;

export function textToBytes(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

export function bytesToText(bytes: string): string {
  if (!BEYOND_ASCII.test(bytes)) return bytes;
  return new TextDecoder().decode(Uint8Array.from(bytes, (character) => character.charCodeAt(0)));
}
