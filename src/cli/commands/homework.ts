import { join } from 'node:path';
import { readExerciseFile } from '../../course/paths.ts';
import { checkEdition, WRONG_EDITION } from '../../grading/editions.ts';
import {
  type AnyCreature,
  EDITIONS,
  fileNameOf,
  HOMEWORK,
  handoutPage,
  handoutText,
  isSecond,
  markHomework,
  PRACTICE_VARIANT,
  questionsAbout,
  questionsOf,
  questionsText,
  solutionOf,
  starterOf,
  titleOf,
  variantIn,
  writePracticeFile,
} from '../../kinds/blobby-man/index.ts';
import { SCENE_LIMITS } from '../../scene/program.ts';
import { printable } from '../../text/diagnostic.ts';
import { EXIT, printJson, readInput, writeOutput } from '../io.ts';

type Variant = ReturnType<typeof variantIn>;

type Options = { variant?: string; edition?: number; out?: string; json?: boolean } & {
  /** Only `questions` may name a file. */
  [Kind in keyof typeof OTHER_TEXTS]?: boolean | string;
};

const OTHER_TEXTS = {
  solution: solutionOf,
  starter: ({ creature }: Variant) =>
    isSecond(creature) ? starterOf(creature) : readExerciseFile(HOMEWORK, 'starter.scene'),
  questions: ({ creature }: Variant) => questionsText(creature, questionsOf(creature)),
  html: ({ creature }: Variant) => handoutPage(creature),
  practice: ({ creature }: Variant) => writePracticeFile(creature),
};

export function run({ variant: name = PRACTICE_VARIANT, edition = 1, out, json, ...wanted }: Options): number {
  checkEdition(HOMEWORK, edition, EDITIONS);
  const variant = variantIn(edition, name);
  const { creature } = variant;
  if (typeof wanted.questions === 'string') return askAbout(wanted.questions, creature, json);
  if (out !== undefined) {
    const files = ['html', 'json', ...(isSecond(creature) ? ['starter.scene'] : [])].map((ending) =>
      join(out, `${fileNameOf(creature)}.${ending}`),
    );
    const texts = [OTHER_TEXTS.html, OTHER_TEXTS.practice, OTHER_TEXTS.starter];
    for (const [n, file] of files.entries()) writeOutput(file, texts[n](variant));
    const starter = files[2] ? ` Its starter is ${files[2]}.` : '';
    if (json) printJson({ creature: titleOf(creature), files });
    else console.log(`The handout is ${files[0]}, and its practice file is ${files[1]}.${starter}`);
    return EXIT.fine;
  }
  const [, other] = Object.entries(OTHER_TEXTS).find(([kind]) => kind in wanted) ?? [];
  const text = other ? other(variant) : handoutText(creature);
  if (json) printJson({ creature: titleOf(creature), text });
  else process.stdout.write(text);
  return EXIT.fine;
}

function askAbout(file: string, creature: AnyCreature, json?: boolean): number {
  const source = readInput(file, 4 * SCENE_LIMITS.characters);
  const { status, score, maxScore, diagnoses } = markHomework(creature, source);
  const otherEdition = diagnoses.find(({ id }) => id === WRONG_EDITION);
  const questions = otherEdition ? [] : questionsAbout(creature, source);
  if (questions.length === 0) {
    const fault = otherEdition ?? (status === 'invalid' ? diagnoses[0] : undefined);
    const { line = 1, column = 1, message = `It draws too little of ${titleOf(creature)} to ask about.` } = fault ?? {};
    console.error(printable(`${file}:${line}:${column}: ${message}`));
    if (json) printJson({ errors: [{ message, line, column }] });
    return EXIT.wrongFile;
  }
  if (score <= maxScore / 2)
    console.error(
      printable(
        `${file} earns only ${score} as ${titleOf(creature)}, so its parts may be misnamed. Check the variant.`,
      ),
    );
  const text = questionsText(creature, questions);
  if (json) printJson({ creature: titleOf(creature), text, questions: questions.map(({ listing, ...rest }) => rest) });
  else process.stdout.write(printable(text));
  return EXIT.fine;
}
