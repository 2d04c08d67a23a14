/** @jsxImportSource hono/jsx */
import {
  type Allowance,
  allowanceOf,
  deadlineText,
  instantText,
  type Mark,
  MINUTE,
  type Quiz,
  questionCount,
  type StudentMark,
  wallClockAt,
} from '../../../classroom/index.ts';
import type { Course, Outage } from '../../../database/index.ts';
import { counted, formatNumber, pointsText } from '../../../text/index.ts';
import { asking } from '../../confirming.tsx';
import { Field, Form } from '../controls.tsx';

export const MOST_MINUTES = 1440;

export const minutesText = (milliseconds: number) => {
  const minutes = formatNumber(milliseconds / MINUTE, 1);
  return `${minutes} ${minutes === '1' ? 'minute' : 'minutes'}`;
};

export const momentText = (moment: number, { zone }: Course) => instantText(new Date(moment).toISOString(), zone);

/** Like any deadline, it names the last minute that is inside the window. */
export function windowText({ opensAt, closesAt }: Allowance, { zone }: Course): string {
  const closes = deadlineText(wallClockAt(closesAt - MINUTE, zone), zone);
  if (opensAt === -Infinity) return `Open until ${closes}`;
  const opens = deadlineText(wallClockAt(opensAt, zone), zone).replace(/ \(.*/, '');
  const [day] = opens.split(/\d\d:\d\d/);
  return `Open from ${opens} to ${closes.replace(day, '')}`;
}

/** A quiz's terms, for the class or with one student's allowance and sitting. */
export function quizTermsText(
  quiz: Quiz,
  course: Course,
  allowance = allowanceOf(quiz, course.zone),
  sitting?: Mark['sitting'],
): string {
  const { limit, extra } = allowance;
  return [
    `${counted(sitting?.questions ?? questionCount(quiz.quiz), 'question')}, for ${pointsText(quiz.quiz.points)}.`,
    `${windowText(allowance, course)}.`,
    limit < Infinity && `The time limit is ${minutesText(limit)}.`,
    extra > 0 && `That includes ${minutesText(extra)} of extra time.`,
    Boolean(sitting?.givenSeconds) && 'The staff have given this sitting a later end.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Someone who pressed Finish afterwards did not need the time. */
export function wasCutOffBy(outage: Outage, { startedAt, finishedAt, endsAt }: NonNullable<Mark['sitting']>): boolean {
  return !finishedAt && startedAt < outage.endedAt && endsAt > Date.parse(outage.startedAt);
}

/** Giving time changes this, so a form that is sent twice gives it once. */
export const timeGivenIn = (marks: StudentMark[]) =>
  marks.flatMap(({ mark: { sitting } }) => (sitting?.givenSeconds ? [[sitting.id, sitting.givenSeconds]] : []));

interface Props {
  to: string;
  button: string;
  marks: StudentMark[];
  outage?: Outage;
}

export function GiveTime({ to, button, marks, outage }: Props) {
  const lost = outage && Math.ceil((Date.parse(outage.endedAt) - Date.parse(outage.startedAt)) / MINUTE);
  const fields = { ...asking(timeGivenIn(marks)), ...(outage && { outage: outage.startedAt }) };
  return (
    <Form to={`${to}/give-time`} button={button} fields={fields} row>
      <Field label="Minutes" type="number" name="minutes" min={1} max={MOST_MINUTES} value={lost} required />
      <Field label="Reason" name="reason" maxlength={2000} value={outage && 'The server was down'} />
    </Form>
  );
}
