import { rangeOf, typeOf, type LibraryType } from '../../semantics';
import type { Expression } from '../../syntax';
import type { FunctionCall } from './calls';
import { isSameCode } from './expressions';

export interface WholeRange {
  readonly container: Expression;
  readonly type: LibraryType;
  /** The arguments after the range. */
  readonly rest: readonly Expression[];
}

function isEnd(expression: Expression | undefined, pattern: RegExp): boolean {
  return expression?.kind === 'call' && 'name' in expression.callee && pattern.test(expression.callee.name.last.text);
}

/** The container that an algorithm runs over from `begin` to `end`. */
export function wholeRangeOf({ site: { scope }, args, isRanges }: FunctionCall): WholeRange | undefined {
  const [first, second] = args;
  if (!first) return undefined;
  const isPair = isEnd(first, /^c?begin$/) && isEnd(second, /^c?end$/);
  const container = isPair ? rangeOf(first, scope) : first;
  if (!container || (isPair ? !second || !isSameCode(container, rangeOf(second, scope)) : !isRanges)) return undefined;
  const type = typeOf(container, scope);
  return type.kind === 'library' ? { container, type, rest: args.slice(isPair ? 2 : 1) } : undefined;
}
