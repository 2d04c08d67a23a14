import { existsSync } from 'node:fs';
import { editionOf, newPlan, PLAN_FILE, type Plan, writePlan } from '../../classroom/index.ts';
import { listLessons } from '../../course/lessons.ts';
import { courseTitle, SETTINGS_FILE } from '../../course/settings.ts';
import { requireExercise } from '../../grading/node/catalogue.ts';
import {
  EXERCISES,
  exerciseTitle,
  personalExercises,
  rubricExerciseOf,
  rubricSubjectOf,
  withRubricKept,
} from '../../kinds/index.ts';
import {
  fileWithSeed,
  isInside,
  lmsParagraph,
  NO_ADDRESS,
  publishedFiles,
  publishedIn,
  siteAddress,
  writeFolder,
} from '../../publish/index.ts';
import { printable } from '../../text/diagnostic.ts';
import { loadPlan } from '../assignment-file.ts';
import { checkEditionOption, checkPlannedEdition } from '../editions.ts';
import { EXIT, printJson, systemReason, UsageError, writeOutput } from '../io.ts';

interface Options {
  url?: string;
  title?: string;
  exercises?: string[];
  edition?: number;
  assignment?: string;
  json?: boolean;
}

const LONGEST_TITLE = 200;
const FIRST_ASSIGNMENT = ['blobby-man'];

export async function run(folder: string, { url, assignment = PLAN_FILE, json, ...changes }: Options): Promise<number> {
  if (isInside(folder, assignment)) {
    throw new UsageError(
      `${assignment} holds the seed of the hidden cases, so it must lie outside the folder that you publish. Choose another folder, or give --assignment.`,
    );
  }
  const earlier = inFolder(folder, () => publishedIn(folder));
  const kept = existsSync(assignment) ? loadPlan(assignment) : undefined;
  if (earlier && earlier.key !== kept?.key) {
    throw new UsageError(
      `${folder} was published from ${kept ? `another assignment than ${assignment}` : `an assignment, and there is no ${assignment}`}. Going on would change every student's ${personalNoun(kept)}. Give its own file with --assignment, or publish to a new folder.`,
    );
  }
  const wanted = url ?? earlier?.url;
  const address = wanted === undefined ? undefined : siteAddress(wanted);
  const plan = { ...revised(kept, changes), url: address?.href ?? kept?.url };
  const slugs = plan.exercises.map(({ slug }) => slug);
  if (kept) checkPlannedEdition(kept, assignment, changes.edition, slugs);
  const switched = slugs.find(
    (slug) => earlier && slug in earlier.editions && earlier.editions[slug] !== editionOf(plan, slug),
  );
  if (switched)
    throw new UsageError(
      `${folder} was published with edition ${earlier?.editions[switched]} of ${switched}, and students may have begun it, so that cannot change. Publish a new assignment, to a new folder.`,
    );
  const leak = inFolder(folder, () => fileWithSeed(folder, plan.seed, earlier?.files));
  if (leak) throw new UsageError(`${leak} holds the seed of the hidden cases. Move it out of ${folder}.`);

  const files = publishedFiles(plan, address);
  const paragraph = lmsParagraph(plan, address);
  // The plan goes first: a site whose plan was lost could not be graded.
  if (!kept || writePlan(kept) !== writePlan(plan)) writeOutput(assignment, writePlan(plan));
  inFolder(folder, () => writeFolder(folder, files));

  if (json) {
    printJson({ folder, url: address?.href ?? null, assignment, paragraph });
    return EXIT.fine;
  }
  const exposed = [...listLessons(), ...EXERCISES].filter((page) => page.isPrivate && !page.hidden);
  const lines = [
    address
      ? `The site is in ${folder}. Upload all of it, so that it is served at ${address}`
      : `The site is in ${folder}. It works only at the root of a host, which ${NO_ADDRESS} stands for below.\nOnce you know its address, run this again with --url.`,
    kept
      ? `The assignment is still ${assignment}, so every student's ${personalNoun(plan)} is as it was.`
      : `The assignment is in ${assignment}. Keep that file, and keep it private: you need it to grade.`,
    ...(kept ? rubricNews(kept, plan) : []),
    ...exposed.map(({ url }) => `It holds your private ${url}, which anyone who can reach the site can read.`),
    '\nPaste this into your LMS:\n',
  ];
  console.error(printable(lines.join('\n')));
  console.log(printable(paragraph));
  return EXIT.fine;
}

function rubricNews(kept: Plan, plan: Plan): string[] {
  if (kept.rubric.length === 0 || rubricExerciseOf(kept)?.slug === rubricExerciseOf(plan)?.slug) return [];
  return plan.rubric === kept.rubric
    ? [`Its rubric is now for the ${rubricSubjectOf(plan)} alone. Check that the criteria suit it.`]
    : [`The rubric for the ${rubricSubjectOf(kept)} has gone with its exercise.`];
}

const personalNoun = (plan?: Plan) =>
  personalExercises<{ slug: string }>(plan?.exercises ?? EXERCISES)[0]?.personal.noun ?? 'task';

/** A new plan, or the kept one with only what was asked for changed. Its key and its seed never are. */
function revised(kept: Plan | undefined, changes: Pick<Options, 'title' | 'exercises' | 'edition'>): Plan {
  const slugs = [...new Set(changes.exercises ?? kept?.exercises.map(({ slug }) => slug) ?? FIRST_ASSIGNMENT)];
  slugs.forEach(requireExercise);
  checkEditionOption(slugs, changes.edition);
  const isNew = (slug: string) => slugs.includes(slug) && !kept?.exercises.some((old) => old.slug === slug);
  const hidden = EXERCISES.find(({ slug, hidden }) => hidden && isNew(slug));
  if (hidden)
    throw new UsageError(
      `${SETTINGS_FILE} hides ${hidden.slug}, with its lesson ${hidden.lesson}. Show that, or choose others with --exercises.`,
    );
  const title =
    changes.title?.trim() ??
    kept?.title ??
    (slugs.length === 1 ? exerciseTitle(slugs[0]) : `${courseTitle()} exercises`);
  if (!title || title.length > LONGEST_TITLE)
    throw new UsageError(`--title needs from 1 to ${LONGEST_TITLE} characters.`);
  const fresh = newPlan(slugs, title, changes.edition);
  if (!kept) return fresh;
  const keptEntry = (wanted: string) => kept.exercises.find(({ slug }) => slug === wanted);
  // A rubric that was written for one exercise goes only with that exercise.
  const writtenFor = rubricExerciseOf(kept)?.slug;
  const keepsRubric = writtenFor ? slugs.includes(writtenFor) : kept.rubric.length > 0;
  const exercises = fresh.exercises.map((entry) => keptEntry(entry.slug) ?? entry);
  return {
    ...kept,
    title,
    exercises: withRubricKept(exercises, writtenFor),
    rubric: keepsRubric ? kept.rubric : fresh.rubric,
  };
}

function inFolder<Result>(folder: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { errno, path = folder } = error as NodeJS.ErrnoException;
    throw errno ? new UsageError(`${path}: Cannot publish here: ${systemReason(error)}.`) : error;
  }
}
