import type { Range } from 'vscode-languageserver-textdocument';

/** All but the last two take a lesson's id. */
export const LESSON_COMMANDS = {
  /** Without an id it asks which. */
  open: 'stlLens.openLesson',
  openProgram: 'stlLens.openLessonProgram',
  startExercise: 'stlLens.startExercise',
  restartExercise: 'stlLens.restartExercise',
  showHint: 'stlLens.showHint',
  /** The walkthrough's broken comparator. */
  openExample: 'stlLens.openExample',
  reset: 'stlLens.resetLessons',
} as const;

/** Takes `FileParams`, and gives an `ExerciseStatus`, or null for a document that is no exercise. */
export const CHECK_EXERCISE = 'stlLens/checkExercise';

export interface ExerciseStatus {
  readonly isSolved: boolean;
  /** Why not. */
  readonly message?: string;
  readonly range?: Range;
  /** One of the server's own diagnostics says the same. */
  readonly isReported?: boolean;
}
