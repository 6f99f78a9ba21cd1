import type { ClassDeclaration } from '../../syntax';
import { Deduction, patternScope, specificity } from '../calls/deduction';
import { bindParameters, isSubstitutionFailure, satisfiesHeader, templateHeaderOf } from '../calls/templates';
import { bounded } from '../memo';
import type { ClassSymbol, ClassType, Program, Scoped, Type } from '../model';
import { classType } from '../types/construct';
import { templateArgumentsOf } from '../types/resolve';

interface Match extends Scoped<ClassDeclaration> {
  readonly specificity: number;
}

/** The arguments that a specialisation is written for; a partial one's parameters are placeholders. */
export function specializedArguments({ declaration, scope }: Scoped<ClassDeclaration>): Type[] {
  const header = declaration.templates?.at(-1);
  return templateArgumentsOf(declaration.name.last, header ? patternScope(header, scope) : scope);
}

function match(specialization: Scoped<ClassDeclaration>, args: readonly Type[]): Match | undefined {
  const { declaration, scope } = specialization;
  const written = specializedArguments(specialization);
  // An unknown type may be anything, so it chooses only the specialisation that is written for that very name.
  const isGuess = (arg: Type, index: number): boolean =>
    (arg.kind === 'unknown' ||
      (written[index]?.kind === 'unknown' && !written[index].name.startsWith('$') && written[index].name !== '')) &&
    arg.key !== written[index]?.key;
  const given = args.some(({ kind }) => kind === 'pack') ? args : args.slice(0, written.length);
  const deduction = new Deduction();
  if (!declaration.body || given.some(isGuess) || !deduction.matchExactly(written, given)) return undefined;
  const header = declaration.templates?.at(-1);
  const bindings = header && bindParameters(header, deduction.values, scope);
  if (header && bindings && !satisfiesHeader(header, bindings)) return undefined;
  // `void_t<…>` and `enable_if_t<…>` among the arguments say something only once the parameters are bound.
  const settled = bindings ? templateArgumentsOf(declaration.name.last, bindings.scope) : [];
  if (settled.some(isSubstitutionFailure)) return undefined;
  const score = written.reduce((sum, pattern) => sum + specificity(pattern), deduction.repeats);
  return { declaration, scope: bindings?.scope ?? scope, specificity: score };
}

function bestSpecialization(symbol: ClassSymbol, args: readonly Type[]): Match | undefined {
  const matches = bounded([], () => symbol.specializations.flatMap((candidate) => match(candidate, args) ?? []));
  return matches.sort((a, b) => b.specificity - a.specificity)[0];
}

/** The definition that gives this type its members, in a scope that binds its template parameters. */
export function definitionOfClass({ symbol, args }: ClassType): Scoped<ClassDeclaration> | undefined {
  const special = bestSpecialization(symbol, args);
  if (special ?? symbol.isLibraryTemplate) return special;
  const { declaration, scope } = symbol;
  const header = templateHeaderOf(declaration);
  return declaration.body && { declaration, scope: header ? bindParameters(header, args, scope).scope : scope };
}

/** The user's specialisation of `std::hash<T>` or `std::less<T>`, if there is one. */
export function specializedClass(type: Type, program: Program): ClassType | undefined {
  if (type.kind !== 'library') return undefined;
  const symbol = program.libraryTemplates.get(type.name);
  return symbol && bestSpecialization(symbol, type.args) ? classType(symbol, type.args) : undefined;
}
