import { URI } from 'vscode-uri';

/** A URI that is not a local file becomes a path whose first folder holds its scheme and authority. */
const FOREIGN_PATH = /^\/@([^@/]+)@([^/]*)(.*)$/s;

/** Translates between the editor's URIs and the workspace's paths. */
export class Uris {
  /** The paths of the workspace folders. */
  readonly folders = new Set<string>();
  /** Editors match a URI by its exact spelling, and a notebook cell or an unsaved file has no true path. */
  private readonly spellings = new Map<string, string>();
  private readonly paths = new Map<string, string>();

  constructor(folderUris: readonly string[]) {
    for (const uri of folderUris) this.folders.add(this.pathOf(uri));
  }

  /** Fixes the path of a document that the editor has opened. */
  remember(uri: string): string {
    const path = this.pathOf(uri);
    this.paths.set(uri, path);
    this.spellings.set(path, uri);
    return path;
  }

  pathOf(uri: string): string {
    const known = this.paths.get(uri);
    if (known !== undefined) return known;
    const { scheme, authority, path, fragment } = URI.parse(uri);
    const [firstFolder] = this.folders;
    // An unsaved file sees the headers and the configuration of the first folder.
    if (scheme === 'untitled' && firstFolder !== undefined) return `${firstFolder}/<${path.replaceAll('/', ' ')}>`;
    const plain = path
      .replace(/^\/?/, '/')
      .replace(/\/$/, '')
      .replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
    if (scheme === 'file' && authority === '') return plain;
    return `/@${scheme}@${authority}${plain}${fragment && `#${fragment.replaceAll('/', '_')}`}`;
  }

  uriOf(path: string): string {
    const [, scheme = 'file', authority = '', rest = path] = FOREIGN_PATH.exec(path) ?? [];
    return this.spellings.get(path) ?? URI.from({ scheme, authority, path: rest }).toString();
  }

  /** The innermost workspace folder that holds a file. */
  folderOf(path: string): string | undefined {
    return [...this.folders].filter((folder) => path.startsWith(`${folder}/`)).sort((a, b) => b.length - a.length)[0];
  }
}

export function isLocalPath(path: string): boolean {
  return !FOREIGN_PATH.test(path);
}
