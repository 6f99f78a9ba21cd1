import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Finding, Notice, Report } from '../../workspace';
import type { Project } from '../project';

/** Shorter than a pause between words, and longer than the gap between keys of a fast typist. */
const DEBOUNCE_MS = 120;
const SOURCE = 'STL Lens';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
} as const;

/** Keeps the Problems view up to date for the open documents, and for the files that "Check workspace" listed. */
export class Diagnostics {
  private readonly waiting = new Set<string>();
  private readonly listed = new Set<string>();
  private readonly announcedProblems = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly project: Project) {}

  listedPaths(): string[] {
    return [...this.listed];
  }

  shownPaths(): string[] {
    return [...this.project.open.keys().map((uri) => this.project.uris.pathOf(uri)), ...this.listed];
  }

  /** Another edit puts off all that is waiting, so no time goes on a text that is already out of date. */
  schedule(paths: readonly string[]): void {
    for (const path of paths) this.waiting.add(path);
    if (paths.length > 0) this.continueAfter(DEBOUNCE_MS);
  }

  closed(path: string): void {
    if (this.listed.has(path)) return this.schedule([path]);
    this.waiting.delete(path);
    this.send(path, []);
  }

  /** Checks a file, open or not, and keeps its findings in view until they are mended. */
  async list(path: string): Promise<Report[]> {
    const { reports, diagnostics } = await this.analyze(path);
    if (diagnostics.length > 0 || this.listed.delete(path)) this.send(path, diagnostics);
    if (diagnostics.length > 0) this.listed.add(path);
    return reports;
  }

  /** One document at a time, so that edits and requests get in between. */
  private continueAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const [path] = this.waiting;
      if (path === undefined) return;
      this.waiting.delete(path);
      this.project.inBackground(this.refresh(path));
      this.continueAfter(0);
    }, delay);
  }

  private async refresh(path: string): Promise<void> {
    if (!this.isShown(path)) return;
    const { diagnostics } = await this.analyze(path);
    if (!this.waiting.has(path) && this.isShown(path)) this.send(path, diagnostics);
  }

  private isShown(path: string): boolean {
    return this.listed.has(path) || this.project.open.get(this.project.uris.uriOf(path)) !== undefined;
  }

  private async analyze(path: string): Promise<{ reports: Report[]; diagnostics: Diagnostic[] }> {
    const { project } = this;
    const analysis = await project.answer(() => {
      const reports = project.documents
        .checkedSourcesOf(path)
        .flatMap((source) => project.workspace.analyze(source) ?? []);
      const diagnostics = reports.flatMap(({ findings, notices }) => [
        ...findings.map((finding) => toDiagnostic(project, finding)),
        ...notices.map((notice) => noticeDiagnostic(project, notice)),
      ]);
      return { reports, diagnostics };
    });
    for (const report of analysis.reports) this.announce(report);
    return analysis;
  }

  private announce({ path, notices, configurationProblems }: Report): void {
    for (const { kind, message, detail = '' } of notices) {
      if (kind === 'internal-error') this.project.connection.console.error(`${path}: ${message}\n${detail}`);
    }
    for (const { message, span } of configurationProblems) {
      if (!span || this.announcedProblems.has(message)) continue;
      this.announcedProblems.add(message);
      this.project.warn(`${span.file.split('/').at(-1)}: ${message}`);
    }
  }

  private send(path: string, diagnostics: Diagnostic[]): void {
    const { connection, open, uris } = this.project;
    const uri = uris.uriOf(path);
    this.project.inBackground(connection.sendDiagnostics({ uri, version: open.get(uri)?.version, diagnostics }));
  }
}

export function toDiagnostic(project: Project, { rule, severity, span, message, related }: Finding): Diagnostic {
  const href = project.ruleLink(rule);
  return {
    range: project.documents.rangeOf(span),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: rule,
    codeDescription: href === undefined ? undefined : { href },
    message,
    relatedInformation: related.map((place) => ({ location: project.locationOf(place.span), message: place.message })),
  };
}

function noticeDiagnostic(project: Project, { kind, span, message }: Notice): Diagnostic {
  const severity = kind === 'internal-error' ? DiagnosticSeverity.Hint : DiagnosticSeverity.Information;
  return { range: project.documents.rangeOf(span), severity, source: SOURCE, message };
}
