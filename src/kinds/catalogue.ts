import { readExerciseFile } from '../course/paths.ts';
import { DEFAULT_KIND, loadFromKind } from '../grading/node/catalogue.ts';
import { courseExercises } from '../grading/node/course-exercises.ts';
import { isProject, projectStarter } from '../grading/node/project-files.ts';
import type { Pile } from '../grading/project/gather.ts';
import { Refusal } from '../text/refusal.ts';
import type { Kind } from './kind.ts';

/** Every exercise, in the course's order. The hidden ones are here too, since an assignment may already ask for them. */
export const EXERCISES = await courseExercises();

const KINDS = new Map<string, Kind>();
for (const name of new Set([DEFAULT_KIND, ...EXERCISES.map(({ kind }) => kind)]))
  KINDS.set(name, await loadFromKind(name, 'kind'));

const exerciseWithSlug = (slug: string) => EXERCISES.find((exercise) => exercise.slug === slug);

/** An exercise that has since been taken out of the course keeps its slug as its title. */
export const exerciseTitle = (slug: string) => exerciseWithSlug(slug)?.title ?? slug;

/** The name of its kind's folder. */
export const kindNameOf = (slug: string) => exerciseWithSlug(slug)?.kind ?? DEFAULT_KIND;

export function kindOf(slug: string, edition = 1): Kind {
  const kind = KINDS.get(kindNameOf(slug)) as Kind;
  return edition > 1 ? { ...kind, ...kind.laterEditions?.[edition - 2] } : kind;
}

export const editionsOf = (slug: string) => kindOf(slug).grader.editions ?? 1;

export function starterOf(slug: string): string {
  const exercise = exerciseWithSlug(slug);
  if (exercise && isProject(exercise)) return projectStarter(slug, exercise);
  return readExerciseFile(slug, `starter.${kindOf(slug).extensions[0]}`);
}

/** What to store of a file, a zip or a list of files that is handed in as an exercise's answer. */
export function storedAnswer<File extends string | Uint8Array>(slug: string, handed: File | Pile): File | string {
  const { severalFiles } = kindOf(slug);
  if (severalFiles) return severalFiles.store(handed, starterOf(slug));
  if (typeof handed === 'string' || handed instanceof Uint8Array) return handed as File;
  const [only, ...others] = handed as Pile;
  if (only && 'text' in only && others.length === 0) return only.text;
  throw new Refusal(`An answer to "${exerciseTitle(slug)}" is one file, but this is ${handed.length}.`);
}

/** Every exercise with its kind and its starter, which is what it takes to tell which one a file answers. */
export const recognisableExercises = () =>
  EXERCISES.map(({ slug }) => ({ slug, kind: kindOf(slug), starter: starterOf(slug) }));

/** Of the exercises that are listed, those that give each student a task of their own. */
export function personalExercises<Entry extends { slug: string; edition?: number }>(exercises: readonly Entry[]) {
  return exercises.flatMap((exercise) => {
    const { personal } = kindOf(exercise.slug, exercise.edition);
    return personal ? [{ ...exercise, personal }] : [];
  });
}

/** An assignment has one rubric. It is for the first of its exercises whose kind leaves something to a marker. */
export function rubricExerciseOf({ exercises }: { exercises: readonly { slug: string; edition?: number }[] }) {
  for (const { slug, edition } of exercises) {
    const { rubric } = kindOf(slug, edition);
    if (rubric) return { slug, kind: kindNameOf(slug), ...rubric };
  }
  return undefined;
}

/** The same exercises, in an order that keeps the rubric with the one that it was written for. */
export function withRubricKept<Entry extends { slug: string }>(exercises: Entry[], writtenFor?: string): Entry[] {
  const own = exercises.findIndex(({ slug }) => slug === writtenFor);
  const first = exercises.findIndex(({ slug }) => kindOf(slug).rubric);
  return first >= 0 && first < own ? exercises.toSpliced(own, 1).toSpliced(first, 0, exercises[own]) : exercises;
}

/** What an assignment's rubric marks, in its kind's word. */
export const rubricSubjectOf = (plan: { exercises: readonly { slug: string }[] }) =>
  rubricExerciseOf(plan)?.subject ?? 'answer';
