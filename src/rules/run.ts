import type { Program } from '../semantics';
import type { Fix, Problem, Rule, Severity } from './rule';

export interface RuleFinding extends Omit<Problem, 'fixes'> {
  readonly rule: string;
  readonly severity: Severity;
  /** Lazy, and not yet checked. */
  readonly fixes: () => Iterable<Fix>;
}

export function isEditable(fix: Fix | undefined): fix is Fix {
  return fix !== undefined && fix.edits.length > 0 && fix.edits.every(({ span }) => !span.fromMacro);
}

function* editableFixes(problem: Problem): Generator<Fix> {
  for (const fix of problem.fixes?.() ?? []) if (isEditable(fix)) yield fix;
}

/** One finding for each place, however many template instances or uses lead to it. Some may lie in headers. */
export function runRule(rule: Rule, program: Program): RuleFinding[] {
  const findings = new Map<string, RuleFinding>();
  for (const problem of rule.check(program)) {
    const { file, start, end } = problem.span;
    const place = `${file}:${start}:${end}`;
    const severity = problem.severity ?? rule.severity;
    if (!findings.has(place))
      findings.set(place, { ...problem, rule: rule.id, severity, fixes: () => editableFixes(problem) });
  }
  return [...findings.values()];
}
