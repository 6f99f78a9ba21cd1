import type { Fix, Problem, Rule } from '../../src/rules';
import type { Program } from '../../src/semantics';
import { descendants, type VariableDeclaration } from '../../src/syntax';

/** Rules about the names of variables, with which the workspace can be tested apart from the real ones. */
export function namingRule(
  id: string,
  prefix: string,
  fixes: (variable: VariableDeclaration, program: Program) => Fix[] = () => [],
  severity: Rule['severity'] = 'warning',
): Rule {
  const check = (program: Program): Problem[] =>
    program.units
      .flatMap((unit) => unit.statements.flatMap((statement) => descendants(statement)))
      .filter((node) => node.kind === 'variable')
      .filter(({ name }) => name.last.text.startsWith(prefix))
      .map((variable) => ({
        span: variable.name.span,
        message: variable.name.last.text,
        related: program.main.includes.map(({ span }) => ({ span, message: 'included here' })),
        fixes: () => fixes(variable, program),
      }));
  return { id, severity, summary: '', page: '', check };
}

export function rename({ name }: VariableDeclaration, to: string, safe = false): Fix {
  return { title: to, safe, edits: [{ span: name.span, text: to }] };
}
