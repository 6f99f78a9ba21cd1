import * as vscode from 'vscode';
import { cppBlocks } from '../host';
import { registerCommands } from './commands';
import { registerLessons } from './lessons';
import { ServerConnection, type ClientFactory } from './server-connection';
import { registerSimulator } from './simulator';

/** What tests and benchmarks can ask of the running extension. */
export interface ExtensionApi {
  readonly entry: 'node' | 'web';
  isServerRunning(): boolean;
}

let connection: ServerConnection | undefined;

/** Only registers things. The language client is loaded, and the server started, when there is C++ to look at. */
export function activateWith(
  context: vscode.ExtensionContext,
  entry: ExtensionApi['entry'],
  createClient: ClientFactory,
): ExtensionApi {
  const server = new ServerConnection(createClient);
  connection = server;
  registerCommands(context, server);
  registerLessons(context, server);
  registerSimulator(context, (method, params) => server.request(method, params));
  context.subscriptions.push(whenCppIsOpen(() => server.startInBackground()));
  return { entry, isServerRunning: () => server.isRunning };
}

export async function deactivate(): Promise<void> {
  await connection?.stop();
}

function whenCppIsOpen(action: () => void): vscode.Disposable {
  const consider = (document: vscode.TextDocument): void => {
    if (!holdsCpp(document)) return;
    listeners.dispose();
    action();
  };
  const listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(consider),
    vscode.workspace.onDidChangeTextDocument(({ document }) => consider(document)),
  );
  vscode.workspace.textDocuments.forEach(consider);
  return listeners;
}

function holdsCpp(document: vscode.TextDocument): boolean {
  return document.languageId === 'markdown' ? cppBlocks(document.getText()).length > 0 : document.languageId === 'cpp';
}
