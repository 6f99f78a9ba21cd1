import { lex } from './lexer';
import type { Token } from './token';

export interface Macro {
  readonly name: string;
  /** Absent for an object-like macro. A variadic macro's last parameter takes the remaining arguments. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

/** Macros that come from outside the file, such as those of a header. */
export interface MacroSource {
  get(name: string): Macro | undefined;
}

/** Reads what follows `#define`. */
export function readMacro(tokens: readonly Token[]): Macro | undefined {
  const [name, next] = tokens;
  if (name?.kind !== 'word') return undefined;
  if (next?.text !== '(' || next.hasSpaceBefore) {
    return { name: name.text, parameters: undefined, isVariadic: false, body: tokens.slice(1) };
  }
  const close = tokens.findIndex((token) => token.text === ')');
  if (close < 0) return undefined;
  const list = tokens.slice(2, close);
  const parameters = list.filter((token) => token.kind === 'word').map((token) => token.text);
  const isVariadic = list.at(-1)?.text === '...';
  if (isVariadic && list.at(-2)?.kind !== 'word') parameters.push('__VA_ARGS__');
  return { name: name.text, parameters, isVariadic, body: tokens.slice(close + 1) };
}

/** Reads definitions in the form of `-D`: `NAME`, `NAME=VALUE` or `NAME(x)=VALUE`. */
export function readDefinitions(definitions: readonly string[]): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const definition of definitions) {
    const line = definition.includes('=') ? definition.replace('=', ' ') : `${definition} 1`;
    const macro = readMacro(lex(line).tokens);
    if (macro) macros.set(macro.name, macro);
  }
  return macros;
}

/** The macros in force at one point of a file. The file's own directives outrank its headers. */
export class MacroTable implements MacroSource {
  /** `undefined` records an `#undef`. */
  readonly own = new Map<string, Macro | undefined>();
  private readonly sources: MacroSource[];
  private readonly found = new Map<string, Macro | null>();

  constructor(sources: readonly MacroSource[]) {
    this.sources = [...sources];
  }

  get(name: string): Macro | undefined {
    let macro = this.found.get(name);
    if (macro === undefined) {
      macro = this.search(name) ?? null;
      this.found.set(name, macro);
    }
    return macro ?? undefined;
  }

  set(name: string, macro: Macro | undefined): void {
    this.own.set(name, macro);
    this.found.delete(name);
  }

  include(source: MacroSource): void {
    this.sources.push(source);
    this.found.clear();
  }

  private search(name: string): Macro | undefined {
    if (this.own.has(name)) return this.own.get(name);
    for (const source of this.sources) {
      const macro = source.get(name);
      if (macro) return macro;
    }
    return undefined;
  }
}
