/** Whether a variable can hold anything but the value that its declaration gives it. */
import {
  constructorsOf,
  effectOn,
  enclosingFunction,
  instantiate,
  isLibrary,
  isSiteOf,
  MAPS,
  mentionsOf,
  plain,
  variableType,
  type FunctionInstance,
  type Program,
  type VariableSymbol,
} from '../../semantics';

function isSetByConstructor({ owner, name }: VariableSymbol): boolean {
  const initializers = (owner ? constructorsOf(owner) : []).flatMap(
    (constructor) => instantiate(constructor).declaration.memberInitializers ?? [],
  );
  return initializers.some((initializer) => initializer.name.last.text === name);
}

/** Writes inside `ignored` do not count: a comparator's own cache or counter starts from its initial value. */
export function mayChange(variable: VariableSymbol, program: Program, ignored: readonly FunctionInstance[]): boolean {
  const type = variableType(variable);
  if (variable.storage === 'field' && isSetByConstructor(variable)) return true;
  if (type.isConst) return false;
  if (variable.declaration.span.file !== program.main.path) return true;
  return mentionsOf(variable).some((site) => {
    const effect = effectOn(site);
    // Looking a key up with [] may add it, but with the value that the comparator would see anyway.
    const isLookup = effect === 'may-write' && isLibrary(plain(type), ...MAPS);
    if (effect === 'reads' || (isLookup && isSiteOf(site.parent, 'subscript') && effectOn(site.parent) === 'reads'))
      return false;
    const home = enclosingFunction(site.scope)?.declaration;
    return isSiteOf(site.parent, 'return') || !ignored.some(({ declaration }) => declaration === home);
  });
}
