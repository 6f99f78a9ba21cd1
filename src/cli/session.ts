/** What the commands that read C++ share: the workspace, and the names of files. */
import path from 'node:path';
import { Documents, isMarkdownFile, type DecodedFile } from '../host';
import { DiskFiles, loadGrammarFromDisk, readSourceFile, toCorePath, toNativePath } from '../host/node';
import { Workspace, type Settings } from '../workspace';
import { causeOf, Failure } from './failure';

export interface SourceOptions {
  readonly include?: string[];
  readonly define?: string[];
  readonly std?: string;
}

/** Standard input is checked as a file in the current folder, whose headers and configuration it thus sees. */
export const STANDARD_INPUT = toCorePath('<stdin>');

/** `folders` are those that were asked for, which serve as project roots outside a repository. */
export async function openDocuments(options: SourceOptions, folders: readonly string[] = []): Promise<Documents> {
  const workspace = await Workspace.create({ binaries: await loadGrammarFromDisk(), files: new DiskFiles(folders) });
  const settings: Settings = {
    ...(options.include && { includePaths: options.include.map(toCorePath) }),
    ...(options.define && { defines: options.define }),
    ...(options.std !== undefined && { standard: options.std }),
  };
  const [problem] = workspace.configure(settings, 'command-line');
  if (problem) throw new Failure(problem.message);
  return new Documents(workspace);
}

export function readInput(file: string): DecodedFile {
  try {
    return readSourceFile(file);
  } catch (error) {
    throw new Failure(`cannot read ${displayPath(file)}: ${causeOf(error)}`);
  }
}

export function languageOf(file: string): 'cpp' | 'markdown' {
  return isMarkdownFile(file) ? 'markdown' : 'cpp';
}

/** Relative, with `/`, for a file below the current folder; otherwise absolute. */
export function displayPath(file: string): string {
  const native = toNativePath(file);
  const relative = path.relative(process.cwd(), native);
  const isOutside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
  return isOutside ? native : relative.replaceAll(path.sep, '/') || '.';
}
