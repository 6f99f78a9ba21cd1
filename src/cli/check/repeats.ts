import type { FileReport, ReportedFinding } from '../report/model';

const SEVERITY_RANKS = { hint: 0, info: 1, warning: 2, error: 3 } as const;

/**
 * A fault in a header is found by every file that uses it, and is kept once. The header's own finding wins, unless a
 * use shows the fault to be worse.
 */
export function withoutRepeats(files: readonly FileReport[]): FileReport[] {
  const rank = ({ severity, origin }: ReportedFinding): number => 2 * SEVERITY_RANKS[severity] + (origin ? 0 : 1);
  const best = new Map<string, ReportedFinding>();
  for (const { path, findings } of files) {
    for (const finding of findings) {
      const fault = faultOf(path, finding);
      const rival = best.get(fault);
      if (!rival || rank(finding) > rank(rival)) best.set(fault, finding);
    }
  }
  const isKept = (path: string, finding: ReportedFinding): boolean => {
    const winner = best.get(faultOf(path, finding));
    // One rule may have several things to say about one place of the file itself.
    return winner === finding || (!winner?.origin && !finding.origin);
  };
  return files.map((file) => ({ ...file, findings: file.findings.filter((finding) => isKept(file.path, finding)) }));
}

function faultOf(file: string, finding: ReportedFinding): string {
  const { path, line, column } = finding.origin ?? { ...finding, path: file };
  return `${finding.rule} ${path}:${line}:${column}`;
}
