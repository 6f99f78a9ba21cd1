/** The identifiers in C++ text. Those in comments and strings count too, which only makes an excerpt a little longer. */
export function wordsIn(text: string): string[] {
  return text.match(/[A-Za-z_]\w*/g) ?? [];
}

/** `wanted`, or the first of `wanted2`, `wanted3`, … that the text does not use. */
export function freshName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}
