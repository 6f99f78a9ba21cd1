export { LESSONS } from './all-lessons';
export { exerciseText, lessonForRule, lessonForUse, lessonNamed, lessonOfExercise } from './documents';
export { exerciseOf, type Lesson } from './lesson';
export { NO_PROGRESS, readProgress, withChange, type LessonProgress, type Progress } from './progress';
