/** The semantic model's answers, kept for each place in the code, since every path asks the same questions again. */
import {
  ancestorsOf,
  constantValue,
  isFullyKnown,
  lookup,
  memoizeIn,
  plain,
  resolveOperator,
  resolveType,
  sameType,
  type Argument,
  type OperatorCall,
  type Scope,
  type Type,
} from '../../semantics';
import type { Term } from '../terms/term';

export const entitiesOf = memoizeIn(lookup);
export const namedType = memoizeIn(resolveType);
export const constantOf = memoizeIn(constantValue);

export function asArgument(term: Term): Argument {
  return { type: term.type, isLvalue: true, isZeroLiteral: term.constant === 0n && term.type.kind === 'integer' };
}

const operatorSlots = memoizeIn<string, Scope, { call?: OperatorCall; isResolved?: true }>(() => ({}));

/** A type that is not fully known seems to convert to anything, so it selects only an operator that is made for it. */
function isMadeFor({ instance, isMember }: OperatorCall, operands: readonly Term[]): boolean {
  const { owner } = instance.symbol;
  const declared = [...(isMember && owner ? [owner] : []), ...instance.parameterTypes.map(plain)];
  const isTaken = (type: Type): boolean => {
    if (type.kind === 'unknown') return type.name !== '' && declared.some((other) => sameType(other, type));
    if (type.kind !== 'class' || isFullyKnown(type)) return true;
    const lineage = [type, ...ancestorsOf(type)].flatMap((ancestor) =>
      ancestor.kind === 'class' ? ancestor.symbol : [],
    );
    return declared.some((other) => other.kind === 'class' && lineage.includes(other.symbol));
  };
  const [first] = operands;
  return (isMember && first?.type.kind === 'class' ? [first] : operands).every(({ type }) => isTaken(type));
}

export function userOperator(operator: string, operands: readonly Term[], scope: Scope): OperatorCall | undefined {
  if (!operands.some(({ type }) => ['class', 'enum', 'library', 'unknown'].includes(type.kind))) return undefined;
  const slot = operatorSlots(`${operator} ${operands.map(({ type }) => type.key).join(' ')}`, scope);
  if (!slot.isResolved) {
    const call = resolveOperator(operator, operands.map(asArgument), scope);
    slot.call = call && isMadeFor(call, operands) ? call : undefined;
    slot.isResolved = true;
  }
  return slot.call;
}
