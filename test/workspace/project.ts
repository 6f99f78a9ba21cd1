import type { Rule } from '../../src/rules';
import { Workspace, type FileSystem } from '../../src/workspace';
import { parser } from '../support/parse';

const ROOT = '/project';

/** A project in memory, which remembers what was read. */
export class Project implements FileSystem {
  readonly reads: string[] = [];
  readonly workspace: Workspace;
  private readonly files: Map<string, string>;

  /** Paths are relative to the root unless they begin with a slash. */
  constructor(files: Record<string, string>, rules?: readonly Rule[]) {
    this.files = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
    this.workspace = new Workspace(parser, this, rules);
  }

  readFile(path: string): string | undefined {
    this.reads.push(path);
    return this.files.get(path);
  }

  isFile(path: string): boolean {
    return this.files.has(path);
  }

  listFiles(folder: string): string[] {
    return [...this.files.keys()].filter((path) => path.startsWith(`${folder}/`));
  }

  projectRoot(path: string): string | undefined {
    return path.startsWith(`${ROOT}/`) ? ROOT : undefined;
  }

  /** Writes or deletes a file on the disk, and gives the open documents that this affects. */
  write(name: string, text: string | undefined): string[] {
    if (text === undefined) this.files.delete(pathOf(name));
    else this.files.set(pathOf(name), text);
    return this.workspace.fileChanged(pathOf(name));
  }

  /** Opens a file as an editor does, and gives its path. */
  open(name: string): string {
    this.workspace.setDocument(pathOf(name), this.files.get(pathOf(name)) ?? '');
    return pathOf(name);
  }
}

export function pathOf(name: string): string {
  return name.startsWith('/') ? name : `${ROOT}/${name}`;
}
