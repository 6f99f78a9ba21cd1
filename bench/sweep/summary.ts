/** Prints the results of a sweep. */
import type { Span } from '../../src/syntax';
import type { Report } from '../../src/workspace';
import type { Trial } from './mutants';

const MAX_EXCERPT_LENGTH = 600;

function placeOf({ path, text }: Report, span: Span): string {
  return `${path}:${text.slice(0, span.start).split('\n').length}`;
}

function excerpt(code: string): string {
  return code
    .replace(/\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .slice(0, MAX_EXCERPT_LENGTH);
}

function printCounts(title: string, labels: readonly string[]): void {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  console.log(`\n## ${title}\n`);
  for (const [label, count] of [...counts].sort(([, one], [, other]) => other - one)) {
    const share = ((100 * count) / labels.length).toFixed(1);
    console.log(`${String(count).padStart(6)} ${share.padStart(5)}%  ${label}`);
  }
}

/** What kept the proof from going through, without the names in it. */
function kindOfReason(reason: string): string {
  return reason.replace(/, and .*/, '').replace(/`[^`]*`/g, '…');
}

export function printSurvey(reports: readonly Report[], listsAll: boolean): void {
  const lines = reports.reduce((total, { text }) => total + text.split('\n').length, 0);
  console.log(`${reports.length} files, ${lines} lines`);
  const comparators = reports.flatMap((report) => report.comparators.map((comparator) => ({ report, ...comparator })));
  const undecided = comparators.filter(({ verdict }) => verdict === 'unknown');
  const findings = reports.flatMap((report) => report.findings.map((finding) => ({ report, ...finding })));
  printCounts(
    'Verdicts',
    comparators.map(({ verdict }) => verdict),
  );
  printCounts(
    'Reasons for unknown',
    undecided.map(({ reason }) => kindOfReason(reason)),
  );
  printCounts(
    'Findings',
    findings.map(({ rule, severity }) => `${severity} ${rule}`),
  );

  console.log('\n## Errors, warnings and internal errors\n');
  for (const { report, span, severity, rule, message } of findings) {
    if (severity === 'error' || severity === 'warning')
      console.log(`${placeOf(report, span)} ${severity} ${rule}: ${message}`);
  }
  for (const { path, notices } of reports) {
    for (const { kind, message, detail = '' } of notices)
      if (kind === 'internal-error') console.log(`${path} ${message}\n${detail}`);
  }
  if (!listsAll) return;
  console.log('\n## Undecided comparators\n');
  for (const { report, span, reason } of undecided) {
    console.log(`${placeOf(report, span)} (${reason})\n    ${excerpt(report.text.slice(span.start, span.end))}`);
  }
}

export function printTrials(trials: readonly Trial[], listsAll: boolean): void {
  const outcomeOf = ({ isCaught, verdict }: Trial): string => (isCaught ? 'caught' : `not caught, ${verdict}`);
  printCounts('Mutants', trials.map(outcomeOf));
  printCounts(
    'Mutants by kind',
    trials.map((trial) => `${trial.kind}: ${outcomeOf(trial)}`),
  );
  if (!listsAll) return;
  console.log('\n## Each mutant\n');
  for (const trial of trials)
    console.log(`${outcomeOf(trial)} | ${trial.kind} | ${trial.file} | ${excerpt(trial.text)}`);
}
