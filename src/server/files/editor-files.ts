import type { Connection } from 'vscode-languageserver';
import { LIST_FILES, READ_FILE, type FileParams } from '../../protocol/server';
import type { FileSystem } from '../../workspace';
import { isLocalPath, type Uris } from './uris';

/**
 * The files as the editor sees them. Local ones are read from the disk. The others, which in a browser or a virtual
 * workspace are all of them, have to be asked of the extension: such a file is absent until `fetchMissed` brings it.
 */
export class EditorFiles implements FileSystem {
  private readonly texts = new Map<string, string | undefined>();
  private readonly listings = new Map<string, readonly string[]>();
  /** Each gives the paths that it brought. */
  private readonly fetches = new Set<Promise<readonly string[]>>();

  constructor(
    private readonly uris: Uris,
    private readonly disk: FileSystem | undefined,
    private readonly extension: Pick<Connection, 'sendRequest'> | undefined,
  ) {}

  readFile(path: string): string | undefined {
    if (this.disk && isLocalPath(path)) return this.disk.readFile(path);
    if (!this.texts.has(path)) {
      this.texts.set(path, undefined);
      this.fetch<string | null>(READ_FILE, path, (text) => {
        this.texts.set(path, text ?? undefined);
        return text === null ? [] : [path];
      });
    }
    return this.texts.get(path);
  }

  isFile(path: string): boolean {
    return this.disk && isLocalPath(path) ? this.disk.isFile(path) : this.readFile(path) !== undefined;
  }

  listFiles(folder: string): readonly string[] {
    if (this.disk && isLocalPath(folder)) return this.disk.listFiles(folder);
    if (!this.listings.has(folder)) {
      this.listings.set(folder, []);
      this.fetch<string[]>(LIST_FILES, folder, (uris) => {
        const paths = uris.map((uri) => this.uris.pathOf(uri)).sort();
        this.listings.set(folder, paths);
        return paths;
      });
    }
    return this.listings.get(folder) ?? [];
  }

  projectRoot(path: string): string | undefined {
    return this.uris.folderOf(path) ?? (isLocalPath(path) ? this.disk?.projectRoot(path) : undefined);
  }

  /** Waits for what has been missed, and gives the files that have turned out to exist. */
  async fetchMissed(): Promise<string[]> {
    const fetches = [...this.fetches];
    const arrived = await Promise.all(fetches);
    for (const fetch of fetches) this.fetches.delete(fetch);
    return arrived.flat();
  }

  /** For a file that was created, changed or deleted. */
  forget(path: string): void {
    this.texts.delete(path);
    this.listings.clear();
  }

  private fetch<Answer>(method: string, path: string, store: (answer: Answer) => readonly string[]): void {
    if (!this.extension) return;
    const params: FileParams = { uri: this.uris.uriOf(path) };
    this.fetches.add(this.extension.sendRequest<Answer>(method, params).then(store, () => []));
  }
}
