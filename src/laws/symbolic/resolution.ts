/** The semantic model's answers, kept for each place in the code, since every path asks the same questions again. */
import {
  constantValue,
  lookup,
  memoizeIn,
  resolveOperator,
  resolveType,
  type Argument,
  type FunctionInstance,
  type OperatorCall,
  type Scope,
} from '../../semantics';
import type { Term } from '../terms/term';

export const entitiesOf = memoizeIn(lookup);
export const namedType = memoizeIn(resolveType);
export const constantOf = memoizeIn(constantValue);

export function asArgument(term: Term): Argument {
  return { type: term.type, isLvalue: true, isZeroLiteral: term.constant === 0n && term.type.kind === 'integer' };
}

const operatorSlots = memoizeIn<string, Scope, { call?: OperatorCall; isResolved?: true }>(() => ({}));

/** An unknown type converts to anything, so it selects only an operator that names it. */
function namesUnknownOperands(instance: FunctionInstance, operands: readonly Term[]): boolean {
  const declared = instance.parameterTypes.map((type) => (type.kind === 'reference' ? type.target : type).key);
  return operands.every(({ type }) => type.kind !== 'unknown' || (type.name !== '' && declared.includes(type.key)));
}

export function userOperator(operator: string, operands: readonly Term[], scope: Scope): OperatorCall | undefined {
  if (!operands.some(({ type }) => ['class', 'enum', 'library', 'unknown'].includes(type.kind))) return undefined;
  const slot = operatorSlots(`${operator} ${operands.map(({ type }) => type.key).join(' ')}`, scope);
  if (!slot.isResolved) {
    const call = resolveOperator(operator, operands.map(asArgument), scope);
    const others = call?.isMember && operands[0]?.type.kind === 'class' ? [] : operands;
    slot.call = call && namesUnknownOperands(call.instance, others) ? call : undefined;
    slot.isResolved = true;
  }
  return slot.call;
}
