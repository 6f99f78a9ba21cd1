import * as vscode from 'vscode';
import { LESSONS, type Lesson } from '../../lessons';
import { LESSON_COMMANDS } from '../../protocol/lessons';
import type { ProgressStore } from './progress-store';

const VIEW_ID = 'stlLens.lessons';

function itemOf(lesson: Lesson, progress: ProgressStore): vscode.TreeItem {
  const { isSolved, draft } = progress.of(lesson.id);
  const label = `${LESSONS.indexOf(lesson) + 1}. ${lesson.title}`;
  const unsolvedIcon = new vscode.ThemeIcon(draft === undefined ? 'circle-large-outline' : 'edit');
  return {
    id: lesson.id,
    label,
    tooltip: new vscode.MarkdownString(lesson.question),
    iconPath: isSolved
      ? new vscode.ThemeIcon('pass-filled', new vscode.ThemeColor('testing.iconPassed'))
      : unsolvedIcon,
    accessibilityInformation: { label: isSolved ? `${label}, solved` : label },
    command: { command: LESSON_COMMANDS.open, title: 'Open Lesson', arguments: [lesson.id] },
  };
}

export function createLessonList(progress: ProgressStore): vscode.Disposable {
  const treeDataProvider: vscode.TreeDataProvider<Lesson> = {
    onDidChangeTreeData: progress.onDidChange,
    getChildren: (parent) => (parent ? [] : [...LESSONS]),
    getTreeItem: (lesson) => itemOf(lesson, progress),
  };
  const view = vscode.window.createTreeView(VIEW_ID, { treeDataProvider });
  const showCount = (): void => {
    view.description = `${LESSONS.filter(({ id }) => progress.of(id).isSolved).length} of ${LESSONS.length} solved`;
  };
  showCount();
  return vscode.Disposable.from(view, progress.onDidChange(showCount));
}
