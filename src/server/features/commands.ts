import { ErrorCodes, ResponseError, type ExecuteCommandParams } from 'vscode-languageserver';
import { SERVER_COMMANDS, type DocumentPosition, type FieldChoice } from '../../protocol/server';
import type { Project } from '../project';
import { checkWorkspace } from './check-workspace';
import type { Diagnostics } from './diagnostics';
import { plainText } from './wording';

export function executeCommand(
  project: Project,
  diagnostics: Diagnostics,
  params: ExecuteCommandParams,
): Promise<unknown> {
  const argument: unknown = params.arguments?.[0];
  switch (params.command) {
    case SERVER_COMMANDS.checkWorkspace:
      return checkWorkspace(project, diagnostics);
    case SERVER_COMMANDS.refactor:
      return refactor(project, argument as FieldChoice);
    case SERVER_COMMANDS.counterexampleTest:
      return project.answer(() => counterexampleTest(project, argument as DocumentPosition));
    default:
      throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${params.command}.`);
  }
}

async function refactor(project: Project, { uri, position, title, fields }: FieldChoice): Promise<boolean> {
  const cursor = project.locate(uri, position);
  const choices = cursor ? project.workspace.refactorings(cursor.source, cursor.offset, fields) : [];
  const chosen = choices.find((choice) => choice.title === title);
  if (!chosen) return false;
  const edit = project.workspaceEdit(chosen.edits);
  return (await project.connection.workspace.applyEdit({ label: plainText(title), edit })).applied;
}

/** Of the counterexample on the line, or else of the first one. */
function counterexampleTest(project: Project, { uri, position }: DocumentPosition): string | null {
  const source = project.locate(uri, position)?.source;
  if (source === undefined) return null;
  return project.workspace.repro(source, position.line + 1) ?? project.workspace.repro(source) ?? null;
}
