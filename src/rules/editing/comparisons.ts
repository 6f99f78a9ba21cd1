/** Writes orderings and equalities. */
import { variableType, type ClassInfo, type VariableSymbol } from '../../semantics';
import { Draft } from './draft';

/** C++ that reads one key of both values. */
export interface KeyText {
  readonly first: string;
  readonly second: string;
  readonly isDescending?: boolean;
  /** It is a value that `std::tie` cannot refer to, such as a call's result or a bit-field. */
  readonly isTemporary?: boolean;
}

/** Where a line of generated code is broken in two. */
const MAX_LINE = 84;

function sides({ first, second, isDescending }: KeyText): readonly [string, string] {
  return isDescending ? [second, first] : [first, second];
}

function compare(key: KeyText): string {
  return `${key.first} ${key.isDescending ? '>' : '<'} ${key.second}`;
}

/** `tie(a.x, a.y) < tie(b.x, b.y)`; it needs C++11 where there are several keys. */
export function tupleComparison(draft: Draft, keys: readonly KeyText[]): string {
  const [only] = keys;
  if (only && keys.length === 1) return compare(only);
  const gather = draft.std(keys.some(({ isTemporary }) => isTemporary) ? 'make_tuple' : 'tie');
  const side = (index: 0 | 1): string => `${gather}(${keys.map((key) => sides(key)[index]).join(', ')})`;
  return `${side(0)} < ${side(1)}`;
}

/** The statements of a comparator that orders by the keys in turn. */
export function lexicographicBody(draft: Draft, keys: readonly KeyText[]): string[] {
  const last = keys.at(-1);
  if (!last) return ['return false;'];
  if (draft.supports(11) || keys.length === 1) {
    const comparison = tupleComparison(draft, keys);
    const [left, right] = comparison.split(/(?<=\)) < (?=(?:std::)?(?:tie|make_tuple)\()/);
    return comparison.length > MAX_LINE && right ? [`return ${left} <`, `       ${right};`] : [`return ${comparison};`];
  }
  const steps = keys.slice(0, -1).flatMap((key) => {
    const [first, second] = sides(key);
    return [`if (${first} < ${second}) return true;`, `if (${second} < ${first}) return false;`];
  });
  return [...steps, `return ${compare(last)};`];
}

export function functionLines(signature: string, body: readonly string[]): string[] {
  return [`${signature} {`, ...body.map((line) => `\t${line}`), '}'];
}

export function structLines(name: string, members: readonly string[]): string[] {
  return [`struct ${name} {`, ...members.map((line) => `\t${line}`), '};'];
}

export function isBitField({ declaration }: VariableSymbol): boolean {
  return declaration.kind === 'variable' && declaration.bitWidth !== undefined;
}

/** An array of characters is compared as the text that it holds. */
export function fieldKey(draft: Draft, field: VariableSymbol, first: string, second: string): KeyText {
  if (variableType(field).kind !== 'array') {
    return { first: first + field.name, second: second + field.name, isTemporary: isBitField(field) };
  }
  const text = draft.std(draft.supports(17) ? 'string_view' : 'string');
  return { first: `${text}(${first}${field.name})`, second: `${text}(${second}${field.name})`, isTemporary: true };
}

function otherName(info: ClassInfo): string {
  return ['other', 'rhs', 'that'].find((name) => !info.scope.entities.has(name)) ?? 'another';
}

/** A draft for adding members to a class. */
export function draftIn(info: ClassInfo): Draft {
  return new Draft(info.scope, info.declaration.span);
}

function memberOperator(info: ClassInfo, result: string, operator: string, body: readonly string[]): string[] {
  return functionLines(`${result} operator${operator}(const ${info.type.symbol.name}& ${otherName(info)}) const`, body);
}

function memberKeys(draft: Draft, info: ClassInfo, fields: readonly VariableSymbol[]): KeyText[] {
  return fields.map((field) => fieldKey(draft, field, '', `${otherName(info)}.`));
}

export function addOrderOperator(info: ClassInfo, fields: readonly VariableSymbol[], operator: '<' | '>' = '<'): Draft {
  const draft = draftIn(info);
  const keys = memberKeys(draft, info, fields).map((key) => ({ ...key, isDescending: operator === '>' }));
  return draft.addMember(info, memberOperator(info, 'bool', operator, lexicographicBody(draft, keys)));
}

/** `a > b` as `b < a`, or the reverse. */
export function addMirroredOperator(info: ClassInfo, operator: '<' | '>'): Draft {
  const body = [`return ${otherName(info)} ${operator === '>' ? '<' : '>'} *this;`];
  return draftIn(info).addMember(info, memberOperator(info, 'bool', operator, body));
}

export function addEqualityOperator(info: ClassInfo, fields: readonly VariableSymbol[]): Draft {
  const draft = draftIn(info);
  const tests = memberKeys(draft, info, fields).map(({ first, second }) => `${first} == ${second}`);
  const line = `return ${tests.join(' && ') || 'true'};`;
  const body = line.length > MAX_LINE ? line.replaceAll(' && ', ' &&\n       ').split('\n') : [line];
  return draft.addMember(info, memberOperator(info, 'bool', '==', body));
}

/** C++20. Defaulted when it takes all the fields in their order. */
export function addThreeWayOperator(info: ClassInfo, fields: readonly VariableSymbol[]): Draft {
  const draft = draftIn(info).include('compare');
  if (fields.length === info.fields.length && fields.every((field, index) => field === info.fields[index])) {
    return draft.addMember(info, [`auto operator<=>(const ${info.type.symbol.name}&) const = default;`]);
  }
  const comparison = tupleComparison(draft, memberKeys(draft, info, fields)).replace(' < ', ' <=> ');
  return draft.addMember(info, memberOperator(info, 'auto', '<=>', [`return ${comparison};`]));
}
