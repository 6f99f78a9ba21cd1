/** Hashes that read a key's memory, which the runtime does not model. */
import { membersOf, shapeOf, type Reach } from '../../runtime';
import {
  isPolymorphic,
  plain,
  resolveTemplateArguments,
  sameType,
  sizeOf,
  typeOf,
  variableOf,
  variableType,
  type Program,
  type Site,
  type Type,
} from '../../semantics';
import { isExpression } from '../../syntax';
import { mentions } from '../search/observe';
import { fileFact } from '../reuse/file-facts';

function measuredType({ node, scope }: Site): Type | undefined {
  if (node.kind !== 'sizeof' || node.measure !== 'size') return undefined;
  const { operand } = node;
  if (isExpression(operand)) return typeOf(operand, scope);
  const variable =
    operand.kind === 'named-type'
      ? variableOf({ kind: 'reference', name: operand.name, span: operand.span }, scope)
      : undefined;
  return variable ? variableType(variable) : resolveTemplateArguments([operand], scope)[0];
}

/** The code takes the address of a whole key, and its size. */
export function readsBytesOf(subject: Type, { sites }: Reach): boolean {
  const isSubject = (type: Type | undefined): boolean => type !== undefined && sameType(plain(type), subject);
  const takesAddress = ({ node, scope, parent }: Site): boolean => {
    if (node.kind === 'this') return parent?.node.kind === 'cast' || parent?.node.kind === 'call';
    return node.kind === 'unary' && node.operator === '&' && isSubject(typeOf(node.operand, scope));
  };
  return subject.kind === 'class' && sites.some(takesAddress) && sites.map(measuredType).some(isSubject);
}

/** A string or a container among the fields keeps its contents elsewhere, so its bytes are addresses. */
export function fieldsHoldingAddresses(subject: Type): string[] {
  const holdsAddress = (type: Type): boolean => {
    const shape = shapeOf(type);
    if (shape.kind === 'class') return membersOf(type).some((member) => holdsAddress(member.type));
    return (
      (shape.kind === 'string' && type.kind === 'library' && type.name === 'string') ||
      (shape.kind === 'sequence' && !!shape.adder)
    );
  };
  return membersOf(subject).flatMap(({ name, type }) => (holdsAddress(type) ? name : []));
}

/** Code that packs the class or clears its bytes has thought of the padding. */
const handlesPadding = fileFact(
  (program) => program.units.some(({ text }) => /\bpack(ed)?\b/.test(text)) || mentions(program, ['memset']).length > 0,
);

export function hasLoosePadding(subject: Type, program: Program): boolean {
  const used = membersOf(subject).reduce((sum, { type }) => sum + (sizeOf(type) ?? Infinity), 0);
  return !handlesPadding(program) && !isPolymorphic(subject) && used > 0 && used < (sizeOf(subject) ?? 0);
}
