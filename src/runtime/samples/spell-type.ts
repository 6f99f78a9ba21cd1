/** Types and names as C++ that is valid in any scope that can see them. */
import { plain, typeText, withoutDefaultArguments, type Scope, type Type } from '../../semantics';

/** `geometry::Shape::` for a member of that class. Names inside a function have no qualified form. */
export function qualifierOf(scope: Scope | undefined): string {
  if (!scope || scope.kind === 'function' || scope.kind === 'block') return '';
  if (scope.kind === 'class' && scope.classType) return `${spellType({ ...scope.classType, isConst: false })}::`;
  const outer = qualifierOf(scope.parent);
  return scope.kind === 'namespace' && scope.name !== '' ? `${outer}${scope.name}::` : outer;
}

function argumentList(args: readonly Type[]): string {
  return args.length === 0 ? '' : `<${args.map((argument) => spellType(argument)).join(', ')}>`;
}

function baseText(type: Type): string {
  switch (type.kind) {
    case 'class':
      return (
        (type.symbol.isLibraryTemplate ? 'std::' : qualifierOf(type.symbol.scope)) +
        type.symbol.name +
        argumentList(type.args)
      );
    case 'enum':
      return qualifierOf(type.symbol.scope) + type.symbol.name;
    case 'library':
      // The model does not tell the clocks apart.
      if (type.name === 'chrono::time_point') return 'std::chrono::steady_clock::time_point';
      return `std::${type.name}${argumentList(withoutDefaultArguments(type))}`;
    case 'iterator':
      return `${spellType(plain(type.container))}::${type.isReadOnly ? 'const_' : ''}${type.isReverse ? 'reverse_' : ''}iterator`;
    case 'pack':
      return type.items.map((item) => spellType(item)).join(', ');
    case 'nullptr':
      return 'std::nullptr_t';
    default:
      return typeText({ ...type, isConst: false });
  }
}

/** With a `declarator`, such as a variable's name, the result is a declaration of it. */
export function spellType(type: Type, declarator = ''): string {
  const wrap = (mark: string, target: Type): string => {
    const needsParentheses = target.kind === 'array' || target.kind === 'function';
    if (needsParentheses) return spellType(target, `(${mark}${declarator})`);
    return `${spellType(target)}${mark} ${declarator}`.trim();
  };
  switch (type.kind) {
    case 'pointer':
      return wrap(type.isConst ? '* const ' : '*', type.target);
    case 'reference':
      return wrap(type.isRvalue ? '&&' : '&', type.target);
    case 'array':
      return spellType(type.element, `${declarator}[${type.length ?? ''}]`);
    case 'function':
      return spellType(type.result, `${declarator}(${type.parameters.map((item) => spellType(item)).join(', ')})`);
    default:
      return `${type.isConst ? 'const ' : ''}${baseText(type)} ${declarator}`.trim();
  }
}
