/** @jsxImportSource hono/jsx */
import type { Child } from 'hono/jsx';
import { type Assignment, awaitsRubric, type Mark, pointsOf, scoresOf } from '../../classroom/index.ts';
import { exerciseTitle, rubricSubjectOf } from '../../kinds/index.ts';
import { roundedPoints, rubricPoints, scoreFor, totalPoints } from '../../marking/index.ts';
import { counted, listOf } from '../../text/index.ts';
import { Table } from './lists.tsx';

const signed = (points: number) => `${points < 0 ? '−' : '+'}${Math.abs(roundedPoints(points))}`;

/** How a total comes about, in rows that add up to it. */
export function Breakdown({ assignment, mark }: { assignment: Assignment; mark: Mark }) {
  const { total, exercises, rubric, rubricAttempt, exception } = mark;
  if (total === null) return null;
  const rows: [Child, Child, string][] = [];
  const addPenalty = (what: string, daysLate: number, lost: number) => {
    if (roundedPoints(lost) > 0)
      rows.push(['Late penalty', `${what}, ${counted(daysLate, 'day')} late`, signed(-lost)]);
  };
  for (const { slug, outOf, counted: attempt } of exercises) {
    const source = attempt ? `Attempt no. ${attempt.number}` : 'Nothing counts';
    rows.push([exerciseTitle(slug), source, `${attempt?.earned ?? 0} of ${outOf}`]);
    if (attempt) addPenalty(exerciseTitle(slug), attempt.daysLate, attempt.earned - attempt.points);
  }
  const subject = `The ${rubricSubjectOf(assignment)}`;
  const scores = rubric ? scoresOf(rubric.given) : {};
  for (const criterion of assignment.rubric) {
    const score = scoreFor(scores, criterion);
    const unscored = rubricAttempt ? 'Not marked yet' : 'Nothing to mark';
    const source = score === undefined ? unscored : criterion.description;
    rows.push([`${subject}: ${criterion.title}`, source, `${score ?? 0} of ${criterion.points}`]);
  }
  if (rubric && rubricAttempt)
    addPenalty(subject, rubricAttempt.daysLate, rubricPoints(assignment.rubric, scores) - rubric.points);
  const isOverridden = typeof exception?.override === 'number';
  if (isOverridden || exception?.adjustment) {
    const earned = totalPoints([...exercises.flatMap(({ counted }) => counted ?? []), rubric ?? { points: 0 }]);
    const source = isOverridden ? 'The instructor set the total' : 'By the instructor, for this student alone';
    rows.push(['Adjustment', source, signed(total - earned)]);
  }
  const sum = [<strong>Total</strong>, '', <strong>{`${total} of ${pointsOf(assignment)}`}</strong>];
  return <Table name="How the mark adds up" headings={['Part', 'From', 'Points']} rows={[...rows, sum]} />;
}

/** What a student must know before they take their total for final. */
export function caveatsOf(mark: Mark, assignment: Assignment): string[] {
  if (mark.state !== 'handed in' || typeof mark.exception?.override === 'number') return [];
  const missing = mark.exercises.filter(({ counted }) => !counted);
  const subject = `Your ${rubricSubjectOf(assignment)}`;
  let marking = 'is still to be marked';
  if (mark.rubric) marking = mark.rubric.outdated ? 'is still to be marked again' : 'is only partly marked';
  const caveats = [
    missing.length > 0 &&
      `Nothing counts yet for ${listOf(missing.map(({ slug }) => exerciseTitle(slug)))}, so your total has 0 there.`,
    assignment.released && awaitsRubric(mark, assignment) && `${subject} ${marking}, so this total may change.`,
  ];
  return caveats.filter((caveat) => typeof caveat === 'string');
}
