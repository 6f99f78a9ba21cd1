import * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import { CPP_FILES_GLOB, decodeFile } from '../host';
import { LESSON_COMMANDS } from '../protocol/lessons';
import { LIST_FILES, READ_FILE, type FileParams, type InitializationOptions } from '../protocol/server';

/** Also the prefix of the `trace.server` setting. */
export const CLIENT_ID = 'stlLens';
export const CLIENT_NAME = 'STL Lens';

export type ClientFactory = (options: LanguageClientOptions) => Promise<BaseLanguageClient>;

/** Other schemes, such as `git`, show old versions of a file, whose findings would only clutter the Problems view. */
const DOCUMENT_SCHEMES = ['file', 'untitled', 'vscode-remote', 'vscode-vfs', 'vscode-notebook-cell'];

/** The language client, started on first use. It restarts a server that crashes, up to four times in three minutes. */
export class ServerConnection {
  private client: BaseLanguageClient | undefined;
  private started: Promise<BaseLanguageClient> | undefined;

  constructor(private readonly createClient: ClientFactory) {}

  get isRunning(): boolean {
    return this.client?.isRunning() ?? false;
  }

  startInBackground(): void {
    // The client itself tells the user of a failure to start.
    this.start().catch(() => undefined);
  }

  async request<Result>(method: string, params: object): Promise<Result> {
    return (await this.start()).sendRequest<Result>(method, params);
  }

  /** Runs one of `SERVER_COMMANDS`. */
  execute<Result>(command: string, ...args: unknown[]): Promise<Result> {
    return this.request('workspace/executeCommand', { command, arguments: args });
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async stop(): Promise<void> {
    const { started } = this;
    this.started = undefined;
    // A server that has crashed or hangs does not answer the request to shut down, and is ended regardless.
    await started?.then((client) => client.dispose()).catch(() => undefined);
  }

  private start(): Promise<BaseLanguageClient> {
    return (this.started ??= this.launch());
  }

  private async launch(): Promise<BaseLanguageClient> {
    const client = await this.createClient(clientOptions());
    this.client = client;
    client.onRequest(READ_FILE, readFile);
    client.onRequest(LIST_FILES, listFiles);
    await client.start();
    return client;
  }
}

function clientOptions(): LanguageClientOptions {
  const folderSchemes = vscode.workspace.workspaceFolders?.map(({ uri }) => uri.scheme) ?? [];
  const schemes = [...new Set([...DOCUMENT_SCHEMES, ...folderSchemes])];
  return {
    documentSelector: schemes.flatMap((scheme) => ['cpp', 'markdown'].map((language) => ({ scheme, language }))),
    initializationOptions: { isExtension: true } satisfies InitializationOptions,
    markdown: { isTrusted: { enabledCommands: [LESSON_COMMANDS.open] }, supportThemeIcons: false },
  };
}

async function readFile({ uri }: FileParams): Promise<string | null> {
  try {
    return decodeFile(await vscode.workspace.fs.readFile(vscode.Uri.parse(uri)))?.text ?? null;
  } catch {
    return null;
  }
}

async function listFiles({ uri }: FileParams): Promise<string[]> {
  const pattern = new vscode.RelativePattern(vscode.Uri.parse(uri), CPP_FILES_GLOB);
  return (await vscode.workspace.findFiles(pattern)).map((file) => file.toString());
}
