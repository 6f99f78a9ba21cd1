import { withoutDefaultArguments } from '../library/catalog';
import type { Scope, Type } from '../model';

export interface Spelling {
  /** Goes before the names of the library: `std::`, or nothing. */
  readonly libraryPrefix?: string;
  /** Names classes with their namespaces and outer classes, as far as they are not visible from here. */
  readonly from?: Scope;
}

function qualifierOf(home: Scope, from: Scope | undefined): string {
  if (!from) return '';
  const visible = new Set<Scope>();
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) visible.add(scope);
  let text = '';
  for (let scope: Scope | undefined = home; scope && !visible.has(scope); scope = scope.parent) {
    if (scope.kind === 'function' || scope.kind === 'block') break;
    if (scope.name) text = `${scope.name}::${text}`;
  }
  return text;
}

function unqualifiedText(type: Type, spelling: Spelling): string {
  const text = (part: Type): string => typeText(part, spelling);
  const list = (parts: readonly Type[]): string => parts.map(text).join(', ');
  const angled = (parts: readonly Type[]): string => (parts.length > 0 ? `<${list(parts)}>` : '');
  const library = spelling.libraryPrefix ?? '';
  switch (type.kind) {
    case 'nullptr':
      return `${library}nullptr_t`;
    case 'integer':
    case 'floating':
      return type.name;
    case 'pointer':
      if (type.target.kind !== 'function') return `${text(type.target)}*`;
      return `${text(type.target.result)} (*)(${list(type.target.parameters)})`;
    case 'reference':
      return text(type.target) + (type.isRvalue ? '&&' : '&');
    case 'array':
      return text(type.element).replace(/(\[.*)?$/, (inner) => `[${type.length ?? ''}]${inner}`);
    case 'function':
      return `${text(type.result)}(${list(type.parameters)})`;
    case 'member-pointer':
      return `${text(type.target)} ${text(type.owner)}::*`;
    case 'enum':
      return qualifierOf(type.symbol.scope, spelling.from) + type.symbol.name;
    case 'class': {
      const { symbol } = type;
      const qualifier = symbol.isLibraryTemplate ? library : qualifierOf(symbol.scope, spelling.from);
      return qualifier + symbol.name + angled(type.args);
    }
    case 'library':
      return library + type.name + angled(withoutDefaultArguments(type));
    case 'iterator':
      return `${text(type.container)}::${type.isReadOnly ? 'const_' : ''}${type.isReverse ? 'reverse_' : ''}iterator`;
    case 'closure':
      return 'lambda';
    case 'pack':
      return list(type.items);
    case 'braced':
      return `{${list(type.items.map((item) => item.type))}}`;
    case 'overloads':
      return type.candidates[0]?.name ?? 'function';
    case 'unknown':
      return (type.name || '?') + angled(type.args);
    default:
      return type.key;
  }
}

/** By default as short as a message wants it: `map<Point, int>`. */
export function typeText(type: Type, spelling: Spelling = {}): string {
  const text = unqualifiedText(type, spelling);
  if (!type.isConst || type.kind === 'array') return text;
  return type.kind === 'pointer' ? `${text} const` : `const ${text}`;
}
