import { MAX_EXPANSION_TOKENS, MAX_FILE_EXPANSION_TOKENS, MAX_NESTING } from '../limits';
import { lex } from './lexer';
import type { Macro, MacroSource } from './macros';
import { copyToken, MID_LINE, spell, type Expansion, type Token } from './token';

/** Tokens that are being read: the file's, or what one macro was replaced by. */
interface Frame {
  readonly tokens: readonly Token[];
  readonly macro?: Macro;
  index: number;
}

interface Call {
  readonly macro: Macro;
  readonly args: readonly (readonly Token[])[];
  readonly start: number;
  readonly end: number;
}

export interface ExpanderHost {
  readonly path: string;
  readonly macros: MacroSource;
  lineAt(offset: number): number;
  onOverflow(call: Token): void;
}

class ExpansionOverflow extends Error {}

const DYNAMIC_MACROS = new Set(['__LINE__', '__FILE__', '__COUNTER__']);

export function isDynamicMacro(name: string): boolean {
  return DYNAMIC_MACROS.has(name);
}

/** Replaces macro calls as the standard prescribes, and records which call each resulting token came from. */
export class Expander {
  private readonly active = new Set<Macro>();
  private producedByCall = 0;
  private producedByFile = 0;
  private depth = 0;
  private counter = 0;

  constructor(private readonly host: ExpanderHost) {}

  expand(tokens: readonly Token[], output: Token[] = []): Token[] {
    const file: Frame = { tokens, index: 0 };
    for (let token = tokens[0]; token; token = tokens[file.index]) {
      if (token.kind === 'word' && (this.host.macros.get(token.text) || isDynamicMacro(token.text))) {
        this.expandOutermost(token, file, output);
      } else {
        output.push(token);
        file.index++;
      }
    }
    return output;
  }

  private expandOutermost(name: Token, file: Frame, output: Token[]): void {
    const nameIndex = file.index;
    const frames = [file];
    let produced: Token[] = [];
    this.producedByCall = 0;
    try {
      do this.step(frames, produced);
      while (this.peek(frames) && frames.length > 1);
    } catch (error) {
      if (!(error instanceof ExpansionOverflow)) throw error;
      this.host.onOverflow(name);
      this.active.clear();
      this.depth = 0;
      file.index = Math.max(file.index, nameIndex + 1);
      produced = [copyToken(name, { kind: 'invalid' })];
    }
    if (produced[0] === name) {
      output.push(name);
      return;
    }
    const expansion: Expansion = { start: name.start, end: (file.tokens[file.index - 1] ?? name).end };
    produced.forEach((token, index) => {
      output.push(copyToken(token, { expansion, indent: index === 0 ? name.indent : MID_LINE }));
    });
  }

  private expandArgument(tokens: readonly Token[]): Token[] {
    if (++this.depth > MAX_NESTING) throw new ExpansionOverflow();
    this.spend(tokens.length);
    const frames: Frame[] = [{ tokens, index: 0 }];
    const output: Token[] = [];
    while (this.peek(frames)) this.step(frames, output);
    this.depth--;
    return output;
  }

  private step(frames: Frame[], output: Token[]): void {
    const token = this.take(frames);
    if (!token) return;
    const macro = token.kind === 'word' && !token.isPainted ? this.host.macros.get(token.text) : undefined;
    if (macro && this.active.has(macro)) {
      output.push(copyToken(token, { isPainted: true }));
      return;
    }
    const call = macro && this.readCall(macro, token, frames);
    if (!call) {
      output.push(isDynamicMacro(token.text) ? this.dynamicValue(token) : token);
      return;
    }
    const tokens = this.substitute(call.macro.body, call);
    if (tokens[0]) tokens[0] = copyToken(tokens[0], { hasSpaceBefore: token.hasSpaceBefore });
    this.spend(tokens.length + 1);
    this.active.add(call.macro);
    frames.push({ tokens, macro: call.macro, index: 0 });
  }

  private spend(count: number): void {
    this.producedByCall += count;
    this.producedByFile += count;
    if (this.producedByCall > MAX_EXPANSION_TOKENS || this.producedByFile > MAX_FILE_EXPANSION_TOKENS) {
      throw new ExpansionOverflow();
    }
  }

  /** Leaves the macros whose replacements are used up, which makes them expandable again. */
  private peek(frames: Frame[]): Token | undefined {
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const token = frame.tokens[frame.index];
      if (token || !frame.macro) return token;
      this.active.delete(frame.macro);
      frames.pop();
    }
    return undefined;
  }

  private take(frames: Frame[]): Token | undefined {
    const token = this.peek(frames);
    const frame = frames.at(-1);
    if (token && frame) frame.index++;
    return token;
  }

  private readCall(macro: Macro, name: Token, frames: Frame[]): Call | undefined {
    if (!macro.parameters) return { macro, args: [], start: name.start, end: name.end };
    if (this.peek(frames)?.text !== '(' || !isClosed(frames)) return undefined;
    this.take(frames);
    let argument: Token[] = [];
    const args = [argument];
    let depth = 0;
    for (let token = this.take(frames); token; token = this.take(frames)) {
      if (token.text === '(') depth++;
      if (token.text === ')' && depth-- === 0) {
        return { macro, args, start: Math.min(name.start, token.start), end: Math.max(name.end, token.end) };
      }
      const takesRest = macro.isVariadic && args.length === macro.parameters.length;
      if (token.text === ',' && depth === 0 && !takesRest) args.push((argument = []));
      else argument.push(token);
    }
    return undefined;
  }

  private substitute(body: readonly Token[], call: Call): Token[] {
    const output: Token[] = [];
    let leftIsEmpty = true;
    for (let index = 0; index < body.length;) {
      const isPasted = body[index]?.text === '##' && index + 1 < body.length;
      const operandIndex = isPasted ? index + 1 : index;
      const { tokens, next } = this.readOperand(body, operandIndex, call);
      const left: Token | undefined = isPasted && !leftIsEmpty ? output.pop() : undefined;
      for (const token of left ? paste(left, tokens, call) : tokens) output.push(token);
      leftIsEmpty = !left && tokens.length === 0;
      index = next;
      if (output.length > MAX_EXPANSION_TOKENS) throw new ExpansionOverflow();
    }
    return output;
  }

  /** One element of a macro's body: a token, a parameter, `#parameter` or `__VA_OPT__(…)`. */
  private readOperand(body: readonly Token[], index: number, call: Call): { tokens: readonly Token[]; next: number } {
    const token = body[index];
    if (!token) return { tokens: [], next: index + 1 };
    const quoted = token.text === '#' ? argumentFor(body[index + 1], call) : undefined;
    if (quoted) {
      return { tokens: [fromBody(token, call, { kind: 'string', text: stringize(quoted) })], next: index + 2 };
    }
    if (token.text === '__VA_OPT__' && call.macro.isVariadic) {
      const close = closingIndex(body, index + 1);
      const rest = call.args[(call.macro.parameters?.length ?? 0) - 1] ?? [];
      const isPresent = this.expandArgument(rest).length > 0;
      return { tokens: isPresent ? this.substitute(body.slice(index + 2, close), call) : [], next: close + 1 };
    }
    const argument = argumentFor(token, call);
    if (!argument) return { tokens: [fromBody(token, call)], next: index + 1 };
    const touchesPaste = body[index - 1]?.text === '##' || body[index + 1]?.text === '##';
    const tokens = touchesPaste ? [...argument] : this.expandArgument(argument);
    if (tokens[0]) tokens[0] = copyToken(tokens[0], { hasSpaceBefore: token.hasSpaceBefore });
    return { tokens, next: index + 1 };
  }

  private dynamicValue(token: Token): Token {
    if (token.text === '__FILE__') {
      return copyToken(token, { kind: 'string', text: JSON.stringify(this.host.path), isFromBody: true });
    }
    const value = token.text === '__LINE__' ? this.host.lineAt(token.start) : this.counter++;
    return copyToken(token, { kind: 'number', text: String(value), isFromBody: true });
  }
}

/** A half-typed call is left alone, or it would swallow the rest of the file. */
function isClosed(frames: readonly Frame[]): boolean {
  let depth = 0;
  let scanned = 0;
  for (const { tokens, index: from } of frames.toReversed()) {
    for (let index = from; index < tokens.length && scanned++ < MAX_EXPANSION_TOKENS; index++) {
      const text = tokens[index]?.text;
      if (text === '(') depth++;
      if (text === ')' && --depth === 0) return true;
    }
  }
  return false;
}

export function closingIndex(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.text;
    if (text === '(') depth++;
    if (text === ')' && --depth === 0) return index;
  }
  return tokens.length;
}

function argumentFor(token: Token | undefined, call: Call): readonly Token[] | undefined {
  const position = token?.kind === 'word' ? (call.macro.parameters?.indexOf(token.text) ?? -1) : -1;
  return position < 0 ? undefined : (call.args[position] ?? []);
}

function fromBody(token: Token, call: Call, spelling?: Pick<Token, 'kind' | 'text'>): Token {
  return copyToken(token, {
    kind: spelling?.kind,
    text: spelling?.text,
    start: call.start,
    end: call.end,
    isFromBody: true,
  });
}

function stringize(tokens: readonly Token[]): string {
  return `"${spell(tokens).replace(/["\\]/g, '\\$&')}"`;
}

function paste(left: Token, right: readonly Token[], call: Call): readonly Token[] {
  const [first, ...rest] = right;
  // GCC drops the comma of `, ## __VA_ARGS__` when no argument follows.
  if (left.text === ',' && call.macro.isVariadic) return first ? [left, ...right] : [];
  if (!first) return [left];
  if (left.text.length + first.text.length > MAX_EXPANSION_TOKENS) throw new ExpansionOverflow();
  const joined = lex(left.text + first.text).tokens;
  const { hasSpaceBefore } = left;
  return [...joined.map((token) => copyToken(fromBody(token, call), { hasSpaceBefore })), ...rest];
}
