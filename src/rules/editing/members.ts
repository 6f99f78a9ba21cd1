import type { Expression } from '../../syntax';
import type { Draft } from './draft';

/** `items.name`, or `items->name` for `*items`. */
export function memberText(draft: Draft, object: Expression, name: string): string {
  const isPointee = object.kind === 'unary' && object.operator === '*';
  return isPointee ? `${draft.operand(object.operand)}->${name}` : `${draft.operand(object)}.${name}`;
}
