/** What the member functions and call operators of the library's classes return. */
import type { Argument, Type } from '../model';
import { commonType } from '../types/arithmetic';
import {
  bareLibraryType,
  BOOL,
  CHAR,
  FLOAT,
  INT,
  iteratorOf,
  LONG,
  lvalue,
  pointerTo,
  rvalue,
  SIZE_T,
  STRING,
  UNKNOWN,
  VOID,
  withConst,
} from '../types/construct';
import { isLibrary, plain, resultOf } from '../types/inspect';
import { elementType, FUNCTION_OBJECTS, isAssociative, MAPS, SMART_POINTERS, words } from './catalog';
import { libraryMemberType } from './member-types';

const BY_NAME = new Map<string, Type>([
  ...[...words('size length count capacity max_size bucket_count bucket_size bucket index')].map(
    (name) => [name, SIZE_T] as const,
  ),
  ...[...words('empty contains has_value starts_with ends_with expired test any all none eof fail good')].map(
    (name) => [name, BOOL] as const,
  ),
  ...[...words('push_back push_front pop_back pop_front push pop clear resize reserve swap sort rehash')].map(
    (name) => [name, VOID] as const,
  ),
  ['compare', INT],
  ['use_count', LONG],
  ['load_factor', FLOAT],
  ['str', STRING],
  ['to_string', STRING],
  ['c_str', pointerTo(withConst(CHAR))],
  ['what', pointerTo(withConst(CHAR))],
]);

export function pairOf(first: Type, second: Type): Type {
  return bareLibraryType('pair', [first, second]);
}

/** `container.begin()`, or `rbegin` or `cbegin` and their kin by name. */
export function beginOf(container: Type, name = 'begin'): Type {
  if (container.kind === 'array') return pointerTo(container.element);
  if (container.kind !== 'library') return UNKNOWN;
  const isReadOnly =
    container.isConst || name.startsWith('c') || isLibrary(container, 'initializer_list', 'string_view');
  return iteratorOf(container, { isReadOnly: isReadOnly && container.name !== 'span', isReverse: /^c?r/.test(name) });
}

function associativeResult(container: Type, name: string, args: readonly Argument[]): Type | undefined {
  const iterator = beginOf(container);
  const hasPosition = args[0]?.type.kind === 'iterator';
  const isUnique = container.kind === 'library' && !container.name.includes('multi');
  switch (name) {
    case 'find':
    case 'lower_bound':
    case 'upper_bound':
    case 'emplace_hint':
      return iterator;
    case 'equal_range':
      return pairOf(iterator, iterator);
    case 'insert':
    case 'emplace':
    case 'try_emplace':
    case 'insert_or_assign':
      return isUnique && !(hasPosition && args.length > 1) ? pairOf(iterator, BOOL) : iterator;
    case 'erase':
      if (args[0]?.type.kind === 'unknown') return UNKNOWN;
      return hasPosition ? iterator : SIZE_T;
    case 'extract':
      return libraryMemberType(container, 'node_type');
    case 'key_comp':
      return libraryMemberType(container, 'key_compare');
    case 'hash_function':
      return libraryMemberType(container, 'hasher');
    default:
      return undefined;
  }
}

function valueResult(object: Type, name: string, args: readonly Argument[]): Type | undefined {
  if (/^c?r?(begin|end)$/.test(name)) return beginOf(object, name);
  if (isAssociative(object)) return associativeResult(object, name, args) ?? BY_NAME.get(name);
  if (object.kind === 'iterator' && name === 'base')
    return iteratorOf(object.container, { isReadOnly: object.isReadOnly });
  if (isLibrary(object, 'string', 'string_view')) {
    if (name.includes('find')) return SIZE_T;
    if (name === 'substr' || name === 'append' || name === 'replace') return plain(object);
  }
  if (isLibrary(object, ...SMART_POINTERS) && name === 'lock') return bareLibraryType('shared_ptr', object.args);
  if (isLibrary(object, ...SMART_POINTERS) && (name === 'get' || name === 'release'))
    return pointerTo(elementType(object));
  if (name === 'data') return pointerTo(withConst(elementType(object), object.isConst));
  if (name === 'value_or') return elementType(object);
  if (['insert', 'erase', 'emplace'].includes(name))
    return args[0]?.type.kind === 'iterator' ? beginOf(plain(object)) : undefined;
  return BY_NAME.get(name);
}

export function libraryMethodResult(object: Type, name: string, args: readonly Argument[]): Argument {
  const part = (type: Type = UNKNOWN): Argument => lvalue(object.isConst ? withConst(type) : type);
  if (isLibrary(object, 'reference_wrapper') && name === 'get') return lvalue(object.args[0] ?? UNKNOWN);
  if (isLibrary(object, ...MAPS) && name === 'at') return part(object.args[1]);
  if (isLibrary(object, 'priority_queue') && name === 'top') return lvalue(withConst(elementType(object)));
  if (['at', 'front', 'back', 'top', 'value', 'emplace_back'].includes(name)) return part(elementType(object));
  return rvalue(valueResult(object, name, args) ?? UNKNOWN);
}

/** What calling a function pointer, a pointer to a member, or a function object of the library gives. */
export function libraryInvokeResult(callee: Type, args: readonly Argument[]): Argument {
  if (callee.kind === 'function') return resultOf(callee.result);
  if (callee.kind === 'pointer') return libraryInvokeResult(callee.target, args);
  if (callee.kind === 'member-pointer') {
    return callee.target.kind === 'function' ? resultOf(callee.target.result) : lvalue(callee.target);
  }
  if (callee.kind !== 'library') return rvalue(UNKNOWN);
  const [first = UNKNOWN] = callee.args;
  if (callee.name === 'function') return libraryInvokeResult(first, args);
  if (callee.name === 'identity') return args[0] ?? rvalue(UNKNOWN);
  if (callee.name === 'hash' || callee.name.startsWith('mt19937')) return rvalue(SIZE_T);
  if (callee.name.endsWith('_distribution')) return rvalue(first);
  if (!FUNCTION_OBJECTS.has(callee.name)) return rvalue(UNKNOWN);
  if (/less|greater|equal|logical/.test(callee.name)) return rvalue(BOOL);
  return rvalue(first.kind === 'void' ? args.map(({ type }) => type).reduce(commonType, VOID) : first);
}
