import { RULES } from '../rules';
import { Failure } from './failure';
import { STDOUT, write } from './output';

export function explain(id: string | undefined): void {
  if (id === undefined) return write(STDOUT, ruleTable());
  const rule = RULES.find((candidate) => candidate.id === id);
  if (!rule) throw new Failure(`there is no rule "${id}". The rules are:\n\n${ruleTable().trimEnd()}`);
  write(STDOUT, rule.page);
}

function ruleTable(): string {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  return RULES.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}\n`).join('');
}
