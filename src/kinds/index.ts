// The kinds of work, and which one each exercise is. Importing more than types from here loads the whole course.
export {
  EXERCISES,
  editionsOf,
  exerciseTitle,
  kindNameOf,
  kindOf,
  personalExercises,
  recognisableExercises,
  rubricExerciseOf,
  rubricSubjectOf,
  starterOf,
  storedAnswer,
  withRubricKept,
} from './catalogue.ts';
export type { FoundFiles, Kind, PersonalTask, Recognition } from './kind.ts';
export type { OwnQuestion } from './own-question.ts';
export type { RubricViewProps, SubmissionProps } from './views.ts';
