/** The entry on the desktop and on a remote machine: the server is a process of its own. */
import type { ExtensionContext } from 'vscode';
import { activateWith, type ExtensionApi } from './activation';
import { CLIENT_ID, CLIENT_NAME } from './server-connection';

export { deactivate } from './activation';

export function activate(context: ExtensionContext): ExtensionApi {
  return activateWith(context, 'node', async (options) => {
    const { LanguageClient, TransportKind } = await import('vscode-languageclient/node');
    const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
    return new LanguageClient(CLIENT_ID, CLIENT_NAME, server, options);
  });
}
