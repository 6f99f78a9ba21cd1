import type { FileReport, Place } from '../report/model';

/** A fault in a header is found by every file that uses it. It is kept once: in the header, if that was checked. */
export function withoutRepeats(files: readonly FileReport[]): FileReport[] {
  const keyOf = (rule: string, { path, line, column }: Place): string => `${rule} ${path}:${line}:${column}`;
  const reported = new Set(
    files.flatMap(({ path, findings }) => findings.map((finding) => keyOf(finding.rule, { ...finding, path }))),
  );
  return files.map((file) => ({
    ...file,
    findings: file.findings.filter(({ rule, origin }) => {
      if (!origin) return true;
      const isNew = !reported.has(keyOf(rule, origin));
      reported.add(keyOf(rule, origin));
      return isNew;
    }),
  }));
}
