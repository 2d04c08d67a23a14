// All that a person should know of a class's results, apart from the cases that they can settle.
import { type Assignment, isOverrideOutdated, pointsOf, scoresOf } from '../../classroom/index.ts';
import { WRONG_EDITION } from '../../grading/editions.ts';
import { CHANGED, criterionId, type PageData, scoringText } from '../../marking/index.ts';
import { capitalized, listOf } from '../../text/index.ts';
import { LMS_FORMATS } from '../formats/systems.ts';
import { changesOf, changeText } from './changes.ts';
import { whyUnsent } from './feedback-zip.ts';
import { doubtsAboutNames } from './names.ts';
import type { CollectedWork } from './reading.ts';
import type { AssignmentScope } from './records.ts';
import { type ClassResults, isLate, nameOf, type Standing } from './results.ts';
import { lacksTeammate } from './succession.ts';
import { NEEDS_GROUPS, teamNotices } from './team-notices.ts';

export const PASSED_OVER = 'Files that were not taken, as they seem older than those we have';

export function noticesOf(scope: AssignmentScope, results: ClassResults): PageData['notices'] {
  const { assignment } = scope;
  const { collection, gradebook, students, filled, outOf } = results;
  const format = LMS_FORMATS[gradebook.lms];
  const each = (lines: (result: Standing) => (string | false | undefined)[]) =>
    students.flatMap((result) =>
      lines(result).flatMap((line) => (typeof line === 'string' ? nameOf(result) + (line && `: ${line}`) : [])),
    );
  const those = (test: (result: Standing) => boolean) => each((result) => [test(result) && '']);
  const kept = new Map(filled.kept.map(({ lmsId, message }) => [lmsId, message]));
  const unsent = whyUnsent(results);
  return Object.entries({
    [CHANGED]: changesOf(results).map(changeText),
    [PASSED_OVER]: each(({ handIn: { work } }) => [work?.passedOver && olderText(work, work.passedOver)]),
    'Students whose work could not be traced': [...Map.groupBy(students, ({ untraced }) => untraced)].flatMap(
      ([why, same]) => (why ? `${listOf(same.map(nameOf))}: ${why}` : []),
    ),
    ...teamNotices(scope, results),
    'Marks that staff set before newer work came in': those(({ mark }) => isOverrideOutdated(mark)),
    'Work for another edition than the one that was set, and marked against the set one': those(({ mark }) =>
      mark.exercises.some(({ counted }) => counted?.mistakes?.split(' ').includes(WRONG_EDITION)),
    ),
    'Check the names': doubtsAboutNames(gradebook),
    'The column': columnNotices(assignment, results),
    'Marks above the maximum': each(({ cell }) => [
      cell !== null && cell > outOf && `The mark is ${cell}, but the assignment is out of ${outOf}. Is that meant?`,
    ]),
    "Scores above their criterion's points, which have been lowered": each((result) =>
      loweredScores(assignment, result),
    ),
    [`${capitalized(results.rubricSubject)}s whose markers disagree`]: each(({ rubricTask }) => [
      rubricTask?.disputed && rubricTask.decisions.map((one) => scoringText(one, assignment.rubric)).join(' '),
    ]),
    "Work that may be a group's": each(({ handIn: { work } }) => [
      work?.mayBeGroup && `The files have their id, but the name "${work.name}".`,
    ]),
    'Cells that we may not change': each(({ handIn }) => [kept.get(handIn.lmsId)]),
    'Rows of the gradebook that were left out': collection.problems,
    'Files that belong to no row': collection.strays,
    'Files that could not be read': each(({ handIn }) => handIn.work?.unread ?? []),
    [`Feedback that ${format.title} cannot take, which you can copy from the marking page`]: each((result) => [
      unsent(result),
    ]),
    [`Handed in nothing, unless through a group${collection.hasStrangers ? ' or under another name' : ''}`]: those(
      ({ state, untraced }) => state === 'work not traced' && !untraced,
    ),
    'Handed in nothing': those(({ state }) => state === 'nothing handed in'),
    'Several attempts': each(({ handIn: { work } }) => [work?.attempts && attemptsText(work.attempts)]),
    Late: those(isLate),
  }).flatMap(([title, lines]) => (lines.length > 0 ? { title, lines } : []));
}

const attemptsText = ({ count, last }: NonNullable<CollectedWork['attempts']>) =>
  last
    ? `The last of ${count} was taken, from ${last}.`
    : `The order of the ${count} cannot be told from their dates, so you choose between any answers that differ.`;

export function olderText(kept: CollectedWork, older: CollectedWork): string {
  if (lacksTeammate(older, kept))
    return "The last download lacks the files of a teammate, and those still count. To choose between them, give a download with the whole team's.";
  const isReplaced = kept.replaced?.some(({ digest }) => digest === older.digest);
  const what = isReplaced ? 'files that have since been replaced or mended' : 'an earlier hand-in';
  return `The last download has ${what}. The ${kept.late ? 'late ' : ''}work that we had already still counts.`;
}

function columnNotices(assignment: Assignment, { gradebook }: ClassResults): string[] {
  const { heading, isNew, outOf } = gradebook.column;
  const { title } = LMS_FORMATS[gradebook.lms];
  const points = pointsOf(assignment);
  const isPassFail = gradebook.rows.some(({ cell }) => /^(in)?complete$/i.test(cell));
  return [
    isNew && `The gradebook has no column "${heading}", so one is added. ${title} will offer to make it an assignment.`,
    outOf && outOf !== points && `"${heading}" is out of ${outOf}, so our ${points} points are scaled to that.`,
    (outOf === 0 || isPassFail) &&
      `"${heading}" ${isPassFail ? 'seems to be' : 'is out of 0, so it may be'} a Complete/Incomplete assignment, where ${title} would not keep these marks. Set it to show points, out of ${points}, and export the gradebook again.`,
  ].filter((line) => typeof line === 'string');
}

function loweredScores({ rubric }: Assignment, { mark, rubricTask }: Standing): string[] {
  const scores = mark.rubric && rubricTask?.open === false ? scoresOf(mark.rubric.given) : {};
  return rubric.flatMap((criterion) => {
    const { title, points } = criterion;
    const score = scores[criterionId(criterion)];
    return score > points ? `The ${score} for "${title}" counts as ${points}.` : [];
  });
}

/** What to know before giving the two files to the LMS. */
export function adviceOf({ gradebook, students, mayHaveGroups }: ClassResults): string[] {
  const { advice, isFoundByName } = LMS_FORMATS[gradebook.lms];
  const { upload, late, groups } = advice;
  const works = students.flatMap(({ handIn }) => handIn.work ?? []);
  const hasGroups = works.some(({ group }) => group);
  return [
    upload,
    works.some((work) => work.late || isFoundByName) && `Late work has its full mark here. ${late}`,
    mayHaveGroups && NEEDS_GROUPS,
    (hasGroups || works.some(({ mayBeGroup }) => mayBeGroup)) && groups,
  ].filter((line) => typeof line === 'string');
}
