import type { Course, Db } from '../database/index.ts';
import { rubricExerciseOf, rubricSubjectOf } from '../kinds/index.ts';
import { type Criterion, criterionId, scoreFor } from '../marking/index.ts';
import { counted } from '../text/index.ts';
import type { Assignment, Terms } from './assignments.ts';
import { classMarks, oneForEachAuthor } from './marks.ts';
import { scoresOf } from './policy.ts';

/** What new terms do to the scores that markers have given, which a list of totals does not show. */
export async function rubricWarnings(trx: Db, course: Course, was: Assignment, terms: Terms): Promise<string[]> {
  const marks = oneForEachAuthor(await classMarks(trx, course, was));
  const given = marks.flatMap(({ mark }) => (mark.rubric ? [scoresOf(mark.rubric.given)] : []));
  const ofCriteria = [...Map.groupBy([...was.rubric, ...terms.rubric], criterionId)].flatMap(([id, [either]]) => {
    const { length } = given.filter((scores) => scoreFor(scores, either) !== undefined);
    const [old, now] = [was, terms].map(({ rubric }) => rubric.find((criterion) => criterionId(criterion) === id));
    return length > 0 ? criterionWarnings(old, now, `the ${counted(length, 'score')}`) : [];
  });
  const isMoved = rubricExerciseOf(was)?.slug !== rubricExerciseOf(terms)?.slug;
  if (!isMoved || given.length === 0 || terms.rubric.length === 0) return ofCriteria;
  const moved = `The rubric will be for the ${rubricSubjectOf(terms)}, and no longer for the ${rubricSubjectOf(was)}. The scores already given go with it, until a marker replaces them.`;
  return [moved, ...ofCriteria];
}

function criterionWarnings(old: Criterion | undefined, now: Criterion | undefined, scores: string): string[] {
  if (!old) return [`"${now?.title}" takes back ${scores} given before it was removed.`];
  if (!now) return [`"${old.title}" is removed, so ${scores} given for it will not count.`];
  return [
    now.title !== old.title && `"${old.title}" becomes "${now.title}", and keeps ${scores} given for it.`,
    now.points !== old.points &&
      `"${now.title}" goes from ${old.points} to ${now.points}. Scores are not scaled${now.points < old.points ? `, and any above ${now.points} counts as ${now.points}` : ''}.`,
  ].filter((warning) => typeof warning === 'string');
}
