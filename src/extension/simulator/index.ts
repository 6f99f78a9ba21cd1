import * as vscode from 'vscode';
import type { SimulatorMode, SimulatorRequester } from '../../protocol/panel';
import { SIMULATOR_COMMANDS } from '../../protocol/panel';
import { EDITOR_TYPE, Placement, VIEW_ID } from './placement';
import { activeDocument, Session } from './session';

/** Registers the simulator's view, its editor panel and its commands. */
export function registerSimulator(context: vscode.ExtensionContext, request: SimulatorRequester): void {
  const session = new Session(context, request);
  const placement = new Placement(session, vscode.Uri.joinPath(context.extensionUri, 'media', 'icon.png'));

  const opener = (mode: SimulatorMode) => async (uri?: unknown, position?: unknown) => {
    const target = await targetOf(uri, position);
    session.open({ type: 'open', mode, ...target });
    await placement.show();
  };

  context.subscriptions.push(
    session,
    vscode.window.registerWebviewViewProvider(VIEW_ID, placement, {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    vscode.window.registerWebviewPanelSerializer(EDITOR_TYPE, placement),
    vscode.commands.registerCommand(SIMULATOR_COMMANDS.showCounterexample, opener('counterexample')),
    vscode.commands.registerCommand(SIMULATOR_COMMANDS.run, opener('run')),
    vscode.commands.registerCommand(SIMULATOR_COMMANDS.openPlayground, opener('playground')),
    vscode.commands.registerCommand(SIMULATOR_COMMANDS.moveToEditor, () => placement.moveToEditor()),
    vscode.commands.registerCommand(SIMULATOR_COMMANDS.moveToSideBar, () => placement.moveToSideBar()),
  );
}

/** A code action passes a URI as text and a position, a menu passes a `Uri`, and the palette passes nothing. */
async function targetOf(uri: unknown, position: unknown): Promise<{ uri?: string; offset?: number }> {
  const given = typeof uri === 'string' ? vscode.Uri.parse(uri) : uri;
  const document = given instanceof vscode.Uri ? await vscode.workspace.openTextDocument(given) : activeDocument();
  if (!document) return {};
  const editor = vscode.window.activeTextEditor;
  const cursor = editor?.document === document ? editor.selection.active : undefined;
  const at = isPosition(position) ? new vscode.Position(position.line, position.character) : cursor;
  return { uri: document.uri.toString(), offset: at && document.offsetAt(at) };
}

function isPosition(value: unknown): value is { line: number; character: number } {
  return typeof value === 'object' && value !== null && 'line' in value && 'character' in value;
}
