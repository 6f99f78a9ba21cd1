/** What a type can and cannot do as a key. Each "lacks" is certain: whatever is not known is taken to be there. */
import {
  allFields,
  ancestorsOf,
  classInfo,
  comparedParts,
  isFullyDefined,
  isLibrary,
  libraryType,
  plain,
  specializedClass,
  textOf,
  userOperator,
  variableType,
  words,
  type ClassType,
  type Program,
  type Type,
  type VariableSymbol,
} from '../../semantics';
import type { Unreadable } from '../../syntax';
import { fieldsReadBy } from './reads';

const UNORDERED_TYPES = words(`
  unordered_set unordered_multiset unordered_map unordered_multimap complex bitset function priority_queue any weak_ptr`);
const UNHASHED_TYPES = words(`
  pair tuple array vector deque list forward_list set multiset map multimap queue stack complex function weak_ptr
  unordered_set unordered_multiset unordered_map unordered_multimap reference_wrapper`);

export function isPublic({ declaration }: VariableSymbol): boolean {
  return declaration.kind === 'variable' && declaration.access === 'public';
}

/** The text that the tree does not show, which may define anything. */
function hiddenTexts(program: Program, unreadable: readonly Unreadable[]): string[] {
  const spans = [...program.units.flatMap(({ skipped }) => skipped), ...unreadable.map(({ span }) => span)];
  return spans.map((span) => textOf(program, span));
}

/** Whether an unread include, an unknown macro, an inactive `#if` or broken text could define something for the type. */
export function mayBeSuppliedElsewhere(type: Type, program: Program): boolean {
  if (program.unreadIncludes.length > 0) return true;
  const home = type.kind === 'class' ? type.symbol.scope.unreadable : [];
  const name = type.kind === 'class' ? type.symbol.name : 'hash';
  const mentions = new RegExp(`\\b(${name.replace(/\W/g, '.')}|operator)\\b`);
  if (hiddenTexts(program, [...program.global.unreadable, ...home]).some((text) => mentions.test(text))) return true;
  return [type, ...ancestorsOf(type)].some((member) => {
    const body = classInfo(member)?.declaration.body?.span;
    const skipped = program.units.find(({ path }) => path === body?.file)?.skipped ?? [];
    return body !== undefined && skipped.some(({ start }) => body.start <= start && start < body.end);
  });
}

function convertsToAnything(type: ClassType): boolean {
  return [type, ...ancestorsOf(type)].some((member) =>
    classInfo(member)?.conversions.some(({ declaration }) => !declaration.isExplicit),
  );
}

export interface Lack {
  /** The key, or the part of it that is at fault. */
  readonly type: Type;
  readonly operator: string;
}

/** The innermost part of a type that has no such operator. */
export function lackOfOperator(type: Type, operator: '<' | '>' | '==', program: Program): Lack | undefined {
  if (userOperator(operator, type)) return undefined;
  const inner = operator === '>' ? '<' : operator;
  if (type.kind === 'library') {
    if (operator !== '==' && UNORDERED_TYPES.has(type.name))
      return mayBeSuppliedElsewhere(type, program) ? undefined : { type, operator };
    return comparedParts(type)
      .map((part) => lackOfOperator(part, inner, program))
      .find(Boolean);
  }
  if (
    type.kind !== 'class' ||
    !isFullyDefined(type) ||
    convertsToAnything(type) ||
    mayBeSuppliedElsewhere(type, program)
  )
    return undefined;
  const libraryBase = ancestorsOf(type).find(
    (base) => base.kind === 'library' && !/^enable_shared|exception|_error$/.test(base.name),
  );
  return libraryBase ? lackOfOperator(libraryBase, operator, program) : { type, operator };
}

/** Whether `std::hash` has nothing for the type, going by what was read. */
export function lacksHash(type: Type, program: Program): boolean {
  if (specializedClass(libraryType('hash', [type]), program)) return false;
  if (type.kind === 'class') return classInfo(type) !== undefined;
  if (type.kind === 'iterator') return !isLibrary(type.container, 'array', 'string_view', 'initializer_list');
  if (type.kind !== 'library') return false;
  if (type.name === 'optional' || type.name === 'variant')
    return type.args.some((part) => lacksHash(plain(part), program));
  const isBitVector = type.name === 'vector' && type.args[0]?.key === 'bool';
  return UNHASHED_TYPES.has(type.name) && !isBitVector;
}

/** The fields that `==` reads, or all of them if the class has no `==` of its own making. */
export function identifyingFields(type: Type): VariableSymbol[] | undefined {
  if (!classInfo(type) || ancestorsOf(type).some(({ kind }) => kind !== 'class')) return undefined;
  const equality = userOperator('==', type)?.instance;
  if (!equality || equality.declaration.definedAs === 'default') return allFields(type);
  const read = fieldsReadBy(equality);
  return read && allFields(type).filter((field) => read.has(field));
}

function supportsOperator(type: Type, operator: '<' | '==', program: Program): boolean {
  if (type.kind === 'array') return type.element.key === 'char';
  if (type.kind === 'class') return userOperator(operator, type) !== undefined;
  if (type.kind === 'library') return !isLibrary(type, 'function') && !lackOfOperator(type, operator, program);
  return ['integer', 'floating', 'enum', 'pointer'].includes(type.kind);
}

/** The fields that a member operator can compare. Unless `some` will do, there are none if it cannot compare all. */
export function comparableFields(
  type: Type,
  operator: '<' | '==',
  program: Program,
  need: 'all' | 'some' = 'all',
): VariableSymbol[] | undefined {
  const fields = allFields(type);
  const isReachable = ({ owner, declaration }: VariableSymbol): boolean =>
    owner?.key === type.key || (declaration.kind === 'variable' && declaration.access !== 'private');
  const usable = fields.filter(
    (field) => isReachable(field) && supportsOperator(plain(variableType(field)), operator, program),
  );
  const isEnough = usable.length > 0 && (need === 'some' || usable.length === fields.length);
  return isEnough && classInfo(type)?.declaration.keyword !== 'union' ? usable : undefined;
}
