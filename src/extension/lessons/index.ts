import * as vscode from 'vscode';
import firstExample from '../../../examples/01-lost-points.cpp';
import { exerciseText, lessonNamed, LESSONS, type Lesson } from '../../lessons';
import { LESSON_COMMANDS } from '../../protocol/lessons';
import { SIMULATOR_COMMANDS } from '../../protocol/panel';
import type { ServerConnection } from '../server-connection';
import { Exercises, lessonOf } from './exercises';
import { createLessonList } from './lesson-list';
import { LessonPage } from './lesson-page';
import { ProgressStore } from './progress-store';

/** Registers the Lessons view, the lesson page, the check of exercises and their commands. */
export function registerLessons(context: vscode.ExtensionContext, server: ServerConnection): void {
  const progress = new ProgressStore(context.globalState);
  const page = new LessonPage(context.extensionUri, progress);
  const forLesson = (command: string, action: (lesson: Lesson) => Promise<unknown>): vscode.Disposable =>
    vscode.commands.registerCommand(command, async (id?: unknown) => {
      const lesson = lessonNamed(id) ?? (await pickLesson());
      if (lesson) await action(lesson);
    });
  context.subscriptions.push(
    progress,
    page,
    progress.onDidChange(() => page.refresh()),
    createLessonList(progress),
    new Exercises(server, progress),
    forLesson(LESSON_COMMANDS.open, (lesson) => page.show(lesson)),
    forLesson(LESSON_COMMANDS.openProgram, (lesson) => openProgram(lesson, page.columnBeside)),
    forLesson(LESSON_COMMANDS.startExercise, (lesson) => openExercise(lesson, progress, page.columnBeside)),
    forLesson(LESSON_COMMANDS.restartExercise, async (lesson) => restart(lesson, await openExercise(lesson, progress))),
    forLesson(LESSON_COMMANDS.showHint, (lesson) => showHint(lesson, progress)),
    vscode.commands.registerCommand(LESSON_COMMANDS.openExample, () => openCpp(firstExample, vscode.ViewColumn.Beside)),
    vscode.commands.registerCommand(LESSON_COMMANDS.reset, () => reset(progress)),
  );
}

async function pickLesson(): Promise<Lesson | undefined> {
  const items = LESSONS.map((lesson) => ({ label: lesson.title, detail: lesson.question.replaceAll('`', ''), lesson }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Choose a lesson', matchOnDetail: true }))?.lesson;
}

/** A document that is open already, and still wanted, is shown again. */
async function openCpp(
  content: string,
  viewColumn?: vscode.ViewColumn,
  isWanted = (document: vscode.TextDocument): boolean => document.isUntitled && document.getText() === content,
): Promise<vscode.TextEditor> {
  const document =
    vscode.workspace.textDocuments.find(isWanted) ??
    (await vscode.workspace.openTextDocument({ language: 'cpp', content }));
  return vscode.window.showTextDocument(document, { viewColumn, preview: false });
}

async function openProgram({ program, output }: Lesson, column: vscode.ViewColumn): Promise<void> {
  const { document } = await openCpp(program, column);
  if (output !== undefined) await vscode.commands.executeCommand(SIMULATOR_COMMANDS.run, document.uri);
}

function openExercise(lesson: Lesson, progress: ProgressStore, column?: vscode.ViewColumn): Promise<vscode.TextEditor> {
  return openCpp(
    progress.of(lesson.id).draft ?? exerciseText(lesson),
    column,
    (document) => lessonOf(document) === lesson,
  );
}

/** As one edit, which Undo takes back. */
async function restart(lesson: Lesson, editor: vscode.TextEditor): Promise<void> {
  const everything = editor.document.validateRange(new vscode.Range(0, 0, editor.document.lineCount, 0));
  await editor.edit((edit) => edit.replace(everything, exerciseText(lesson)));
}

/** After the last hint it starts again at the first. */
async function showHint({ id, hints }: Lesson, progress: ProgressStore): Promise<void> {
  const index = (progress.of(id).hintsShown ?? 0) % hints.length;
  await progress.update(id, { hintsShown: index + 1 });
  void vscode.window.showInformationMessage(
    `Hint ${index + 1} of ${hints.length}: ${hints[index]?.replaceAll('`', '') ?? ''}`,
  );
}

async function reset(progress: ProgressStore): Promise<void> {
  const answer = await vscode.window.showWarningMessage(
    'Forget the solved lessons and your drafts?',
    { modal: true },
    'Forget',
  );
  if (answer) await progress.reset();
}
