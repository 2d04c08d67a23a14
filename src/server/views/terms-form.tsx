/** @jsxImportSource hono/jsx */

import { editionOf, LARGEST_TEAM, type Terms, termsOf, zoneText } from '../../classroom/index.ts';
import type { Course } from '../../database/index.ts';
import { EXERCISES, kindOf, personalExercises, rubricExerciseOf, withRubricKept } from '../../kinds/index.ts';
import { type Criterion, withCarriedIds } from '../../marking/index.ts';
import { listOf, withArticle } from '../../text/index.ts';
import { asking } from '../confirming.tsx';
import type { Fields } from '../forms.ts';
import { Checkbox, Field, Form, Select } from './controls.tsx';
import { EditionField, withChosenEditions } from './edition-field.tsx';

const FEWEST_ROWS = 3;
const MOST_CRITERIA = 12;
const POINTS: [number, number] = [0, 10_000];

export function TermsForm({ to, button, terms, course }: { to: string; button: string; terms: Terms; course: Course }) {
  const { title, exercises, rubric, opensAt, dueAt, lateDays, latePercent, attempts, counts } = terms;
  const { teamSize = 1, studentsChoose = 1 } = terms;
  const spare = Array(Math.max(1, FEWEST_ROWS - rubric.length)).fill({ title: '', description: '', points: 5 });
  const criteria = [...rubric, ...spare].slice(0, MOST_CRITERIA);
  const writtenFor = rubric.length > 0 ? rubricExerciseOf(terms) : undefined;
  const offered = EXERCISES.filter(({ slug, hidden }) => !hidden || exercises.some((one) => one.slug === slug));
  const ownFirst = offered.toSorted(
    (a, b) => Number(b.slug === writtenFor?.slug) - Number(a.slug === writtenFor?.slug),
  );
  const markable = ownFirst.flatMap(({ slug, title }) => {
    const { rubric } = kindOf(slug, editionOf(terms, slug));
    return rubric ? `the ${rubric.subject} of "${title}"` : [];
  });
  const chooser = (chosen: boolean) =>
    offered
      .filter(({ slug }) => exercises.some((one) => one.slug === slug) === chosen)
      .map(({ slug, title, taughtIn }) => [
        <div class="jw-exercise-choice" data-has-rubric={slug === writtenFor?.slug ? '' : undefined}>
          <Checkbox name="exercise" value={slug} checked={chosen} label={`${taughtIn.number}. ${title}`} />
          <input
            name={`points ${slug}`}
            aria-label={`Points for ${title}`}
            inputmode="decimal"
            value={String(exercises.find((one) => one.slug === slug)?.points ?? kindOf(slug).defaultPoints)}
          />
          <span>points</span>
        </div>,
        <EditionField slug={slug} terms={terms} />,
      ]);
  return (
    <Form to={to} button={button} fields={asking(termsOf(terms))} primary>
      <Field label="Title" name="title" value={title} required maxlength={200} />
      <fieldset hidden={course.road === 'lms'}>
        <legend>When, in {zoneText(course.zone)}</legend>
        <div class="jw-row">
          <Field label="Opens" type="datetime-local" name="opensAt" value={opensAt} hint="Empty opens it now." />
          <Field label="Due" type="datetime-local" name="dueAt" value={dueAt} hint="Empty is no deadline." />
        </div>
        <div class="jw-row">
          <Field label="Late days allowed" type="number" min={0} max={365} name="lateDays" value={lateDays} />
          <Field label="Percent lost each day" inputmode="decimal" name="latePercent" value={latePercent} />
        </div>
        <div class="jw-row">
          <Field
            label="Attempts at each exercise"
            type="number"
            min={1}
            max={100}
            name="attempts"
            value={attempts}
            hint="Empty is no limit."
          />
          <Select
            label="The attempt that counts"
            name="counts"
            value={counts}
            options={[
              ['best', 'The best'],
              ['last', 'The last'],
            ]}
          />
        </div>
      </fieldset>
      <fieldset>
        <legend>Teams</legend>
        <div class="jw-row">
          <Field
            label="Students in a team"
            type="number"
            min={1}
            max={LARGEST_TEAM}
            name="teamSize"
            value={teamSize}
            hint="1 is alone, and 2 is in pairs."
          />
          {course.road === 'server' && (
            <Select
              label="Who makes the teams"
              name="teamsMadeBy"
              value={studentsChoose || teamSize === 1 ? 'students' : 'staff'}
              options={[
                ['students', 'Students, by invitation, or you'],
                ['staff', 'Only you'],
              ]}
            />
          )}
        </div>
      </fieldset>
      <fieldset>
        <legend>Exercises</legend>
        {chooser(true)}
        <details open={exercises.length === 0}>
          <summary>Add others</summary>
          {chooser(false)}
        </details>
        <small>
          The solutions of the code exercises are public, so keep their stakes low.
          {personalExercises(offered).map(
            ({ title, personal }) => ` In ${title}, each student has ${withArticle(personal.noun)} of their own.`,
          )}
        </small>
      </fieldset>
      <fieldset data-rubric>
        <legend>Rubric</legend>
        {writtenFor && (
          <div data-keep-rubric>
            <input type="hidden" name="rubricFor" value={writtenFor.slug} />
            <Checkbox
              name="keepRubric"
              label="Mark these exercises by a rubric"
              hint={`Its criteria were written for the ${writtenFor.subject}, so reword them.`}
            />
          </div>
        )}
        {criteria.map((criterion, n) => (
          <div class="jw-criterion">
            <input
              name={`criterion ${n}`}
              aria-label={`Criterion ${n + 1}`}
              placeholder="Another criterion"
              value={criterion.title}
            />
            <input
              name={`description ${n}`}
              aria-label={`What criterion ${n + 1} looks for`}
              placeholder="What it looks for"
              value={criterion.description}
            />
            <input
              name={`worth ${n}`}
              aria-label={`Points for criterion ${n + 1}`}
              inputmode="decimal"
              value={String(criterion.points)}
            />
          </div>
        ))}
        <small>
          A renamed criterion keeps its scores. Empty its name to remove it. With none, nothing is left for a person to
          score. The rubric is for the first of these that is set: {listOf(markable, { or: true })}. With none of them,
          it is for all of a student's answers together.
        </small>
      </fieldset>
    </Form>
  );
}

/** `was` is the rubric that the form showed. */
export function readTerms(form: Fields, was: Criterion[] = []): Terms {
  const edited = Array.from({ length: MOST_CRITERIA }, (_, n) => {
    const title = form.optionalText(`criterion ${n}`, "A criterion's name", 60);
    if (!title) return undefined;
    const description = form.optionalText(`description ${n}`, `The description of "${title}"`, 500);
    return { title, description, points: form.number(`worth ${n}`, `The points for "${title}"`, POINTS) };
  });
  // Criteria that were written for one exercise go with it, unless they are asked for.
  const isOrphaned = form.has('rubricFor') && !form.all('exercise').includes(form.raw('rubricFor'));
  const chosen = EXERCISES.filter(({ slug }) => form.all('exercise').includes(slug));
  return withChosenEditions(form, {
    title: form.text('title', 'A title'),
    exercises: withRubricKept(chosen, form.raw('rubricFor')).map(({ slug, title }) => ({
      slug,
      points: form.number(`points ${slug}`, `The points for "${title}"`, POINTS),
    })),
    rubric: isOrphaned && !form.has('keepRubric') ? [] : withCarriedIds(was, edited),
    opensAt: form.optionalTime('opensAt', 'The opening time'),
    dueAt: form.optionalTime('dueAt', 'The deadline'),
    lateDays: form.optionalNumber('lateDays', 'The late days', [0, 365], true) ?? 0,
    latePercent: form.optionalNumber('latePercent', 'The percent lost each day', [0, 100]) ?? 0,
    attempts: form.optionalNumber('attempts', 'The attempt limit', [1, 100], true),
    counts: form.choice('counts', 'The attempt that counts', ['best', 'last']),
    ...readTeamTerms(form),
  });
}

function readTeamTerms(form: Fields): Pick<Terms, 'teamSize' | 'studentsChoose'> {
  if (!form.has('teamSize')) return {};
  const teamSize = form.optionalNumber('teamSize', 'The size of a team', [1, LARGEST_TEAM], true) ?? 1;
  return { teamSize, studentsChoose: teamSize > 1 && form.raw('teamsMadeBy') !== 'staff' ? 1 : 0 };
}
