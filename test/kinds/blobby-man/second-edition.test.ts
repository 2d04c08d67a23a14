import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { posedCentre } from '../../../src/kinds/blobby-man/creature.ts';
import grader from '../../../src/kinds/blobby-man/grader.ts';
import { handoutPage, handoutText, solutionOf, starterOf, variantOf } from '../../../src/kinds/blobby-man/index.ts';
import { markHomework } from '../../../src/kinds/blobby-man/marking/mark.ts';
import { readPracticeFile, titleOf, writePracticeFile } from '../../../src/kinds/blobby-man/practice-file.ts';
import { AIMED } from '../../../src/kinds/blobby-man/second/anatomy.ts';
import { draggedPose } from '../../../src/kinds/blobby-man/second/dragging.ts';
import { secondVariantOf } from '../../../src/kinds/blobby-man/second/variant.ts';
import { add, length, scale, subtract } from '../../../src/math/index.ts';
import { parseScene, runScene } from '../../../src/scene/index.ts';
import { longhandAnswer, readSecondHandout, workedPose } from '../../support/second-edition.ts';
import pinned from './pinned-second-edition.json' with { type: 'json' };

const COUNT = Number(process.env.JOINTWISE_VARIANTS ?? 12);
const variants = Array.from({ length: COUNT }, (_, n) => secondVariantOf(`sample ${n}`));
const reports = (answerFor) =>
  variants.map((variant, n) => markHomework(variant.creature, answerFor(variant, n), `seed ${n}`));
const scores = (answerFor) => reports(answerFor).map(({ score }) => score);
const failures = ({ checks }) => checks.flatMap(({ name, passed }) => (passed ? [] : name));

describe(`over ${COUNT} variants`, { timeout: 10_000 * COUNT }, () => {
  test('its own solution earns 100', () => expect(new Set(scores(solutionOf))).toEqual(new Set([100])));

  test("so does a longhand answer, worked out from the handout's text and posed by its method", () => {
    const answer = ({ creature }) => {
      const read = readSecondHandout(handoutText(creature));
      return longhandAnswer(read, workedPose(read));
    };
    expect(new Set(scores(answer))).toEqual(new Set([100]));
  });

  test("another's solution earns at most 50", () => {
    expect(Math.max(...scores((_, n) => solutionOf(variants.at(n - 1))))).toBeLessThanOrEqual(50);
  });

  test('the starter earns 0, and each planted fault gets its own clue, with no line', () => {
    for (const [n, report] of reports(({ creature }) => starterOf(creature)).entries()) {
      const clues = report.checks.filter(({ stage }) => stage === 'Mend').flatMap(({ diagnoses }) => diagnoses);
      expect(report).toMatchObject({ status: 'incorrect', score: 0, notes: [] });
      expect(clues.map(({ id }) => id)).toEqual(Object.values(variants[n].faults));
      expect(JSON.stringify([report.diagnoses, report.checks])).not.toMatch(/\blines?\b/);
    }
  });

  test('with all else right, the four faults cost their 20 marks and no more', () => {
    const unmended = ({ creature, pose }) =>
      solutionOf({ creature, pose }).replace(/DEF HEAD.*/s, creature.blueprint.supplied);
    expect(new Set(scores(unmended))).toEqual(new Set([80]));
  });

  test('no target is free, and a drag that passes near one reaches it, from any side', () => {
    for (const { creature } of variants) {
      for (const [n, { part, at }] of creature.targets.entries()) {
        const centreAt = (pose) => posedCentre(creature, part, pose);
        expect(length(subtract(centreAt({}), at))).toBeGreaterThan(0.18);
        const sight = [Math.cos(n), Math.sin(n), -0.3];
        const from = Object.fromEntries(AIMED[n].variables.map((variable) => [variable, -100]));
        const to = add(at, add(scale(sight, 0.7), [0, 0, 0.08]));
        expect(length(subtract(centreAt(draggedPose(centreAt, from, { to, sight, target: at })), at))).toBeLessThan(
          0.06,
        );
      }
    }
  });
});

// Students are marked against these. If this fails, mend the generator: never the file.
test.for(Object.entries(pinned))('the variant %j is what it has always been', ([name, { title, digest }]) => {
  const { creature } = secondVariantOf(name);
  expect(titleOf(creature)).toBe(title);
  expect(createHash('sha256').update(writePracticeFile(creature)).digest('hex')).toBe(digest);
});

const [{ creature, pose }] = variants;
const solution = solutionOf({ creature, pose });
const handout = readSecondHandout(handoutText(creature));
const withEdits = (edits) => markHomework(creature, longhandAnswer(handout, workedPose(handout), edits));
const reversed = ({ turn }) => ({
  turn: turn.map((line) => line.replace(/ROT (-?)/, (_, minus) => (minus ? 'ROT ' : 'ROT -'))),
});
const inEachLeg = (piece, edit) =>
  Object.fromEntries(['left', 'right'].flatMap((side) => [0, 1, 2].map((n) => [`${side} ${n} ${piece}`, edit])));
const inBoth = (piece, edit) => ({ [`left ${piece}`]: edit, [`right ${piece}`]: edit });
const doubled = ({ shape }) => ({ shape: [`${shape}, SCAL,2,2,2`] });

test.for([
  ['every knee bends the wrong way', inEachLeg('shin', reversed), ['Joints: knee'], 'wrong-sign'],
  ['one knee does', { 'right 2 shin': reversed }, ['Repeats: six legs'], 'wrong-sign'],
  ['every thigh is twice too large', inEachLeg('thigh', doubled), ['Build: thigh'], 'size-for-radius'],
  ['a leg is missing', { 'left 1 thigh': () => ({ shape: [], children: [] }) }, ['Repeats: six legs'], undefined],
  ['the left elbow is not mirrored', { 'left forearm': reversed }, ['Repeats: two arms'], 'not-mirrored'],
  [
    'the elbows turn at the shoulders',
    inBoth('forearm', () => ({ move: [], back: [] })),
    ['Joints: elbow'],
    'wrong-pivot',
  ],
  [
    'the shoulders turn in the other order',
    inBoth('upper arm', ({ turn }) => ({ turn: turn.toReversed() })),
    ['Joints: shoulder'],
    'wrong-order',
  ],
  [
    'the last joint of the tail is stiff',
    { '3 tail segment': () => ({ turn: [] }) },
    ['Repeats: three tail segments'],
    undefined,
  ],
])('a fault is charged once: %s', ([, edits, failing, id]) => {
  const report = withEdits(edits);
  expect(failures(report)).toEqual(failing);
  expect(report.diagnoses[0]?.id).toBe(id);
});

test('a limb that is not there is charged to its own rows, and only one side of it earns them', () => {
  const gone = () => ({ shape: [], children: [] });
  expect(failures(withEdits({ 'left upper arm': gone }))).toEqual(['Repeats: two arms', 'Pose: left hand']);
});

const LEFT_ARM = /SCAL,-1,1,1, (TRAN\S+)(?= ROT)/;
const TURNED = (name) => new RegExp(`(?<=DRAW ${name}, )(\\S+), (\\S+)$`, 'gm');

test.for([
  ['a reflection after its move', LEFT_ARM, '$1 SCAL,-1,1,1,', 'two arms', 'not-mirrored', 'DRAW ARM'],
  ['legs turned the wrong way', /ROT,(-?\d+),3/g, (_, by) => `ROT,${-by},3`, 'six legs', 'wrong-sign', 'DRAW LEG'],
  ['legs turned after the move', TURNED('LEG'), '$2, $1', 'six legs', 'wrong-order', 'DRAW LEG'],
  ['fingers turned before the move', TURNED('FINGER'), '$2, $1', 'each hand', 'wrong-order', 'DRAW FINGER'],
  [
    'a sting moved twice',
    'DRAW SEGMENT\n  DRAW SPHERE',
    `DRAW SEGMENT\nTRAN ${handout.mounts.link.toArray()}\nDRAW SPHERE`,
    'sting',
    'measured-from-origin',
    'DRAW SPHERE',
  ],
])('a slip in placing a copy is named at its line: %s', ([, from, to, check, id, line]) => {
  const answer = solution.replace(from, to);
  const report = markHomework(creature, answer);
  expect(failures(report)).toEqual([expect.stringContaining(check)]);
  expect(report.diagnoses.map((one) => one.id)).toEqual([id]);
  expect(answer.split('\n')[report.diagnoses[0].line - 1]).toContain(line);
});

test.for([
  ['arms at the wrong origin', /(DRAW ARM, .*?TRAN,)[\d.]+/g, '$10.9', 'check its origin'],
  ['a pose that is only in a key', /CURL = (\S+)(.*)/s, '$2KEY 0, CURL = $1', 'set CURL on a line without KEY'],
])('a failed check says what to look at: %s', ([, from, to, advice]) => {
  const { checks } = markHomework(creature, solution.replace(from, to));
  expect(checks.find(({ passed }) => !passed).message).toContain(advice);
});

const withOwn = (body, more = '') =>
  `${solution.replace('  DRAW GPLANE', '  DRAW OWN')}DEF OWN\n${body}\n----\n${more}`;

test.for([
  ['shapes', 'DRAW CUBE, TRAN,0,0,3\nDRAW SPHERE, ROT,FLAP,1'],
  ['a transform that leaks', 'TRAN 0, 0, 5\nPUSH'],
  ['a POP too many', 'POP'],
  ['a slip', 'DRAW SPEHRE\nTRAN 1'],
  ['a copy of the head', 'DRAW HEAD'],
  ['hundreds of shapes', 'DRAW TEN\n'.repeat(30), `DEF TEN\n${'DRAW SPHERE\n'.repeat(10)}----`],
  ['a second definition of it', '', 'def own\nDRAW CUBE\n----'],
  ["a setting of the pose's variables", 'CURL = 170'],
])("the student's own part costs nothing, with %s", ([, body, more]) => {
  const report = markHomework(creature, withOwn(body, more));
  expect(report.score).toBe(100);
  expect(String(report.notes)).not.toContain('ASIDE');
});

test('a report points at the draws of the whole file, past those of the own part', () => {
  const answer = withOwn('DRAW CUBE\nDRAW CUBE');
  const { draws } = runScene(parseScene(answer));
  const sting = creature.parts.findIndex(({ name }) => name === 'sting');
  expect(draws[markHomework(creature, answer).drawOf[sting]].path.at(-1)).toBe('TAIL');
});

test('the edition comes only from the option or the practice file, and a mix-up is named', () => {
  const first = solutionOf(variantOf('sample 0'));
  const grade = (answer, options) => grader.grade(answer, { variant: 'sample 0', ...options });
  const practice = writePracticeFile(creature);
  expect([grade(first).score, grade(solution, { edition: 2 }).score, grade(solution, { practice }).score]).toEqual([
    100, 100, 100,
  ]);
  for (const report of [grade(solution), grade(first, { edition: 2 })])
    expect(report.diagnoses[0].id).toBe('wrong-edition');
  expect(() => grade(solution, { practice, edition: 1 })).toThrow('is of edition 2, and not of edition 1');
});

test('a practice file is of a version that the first release refuses, and cannot be edited', () => {
  const file = writePracticeFile(creature);
  expect(JSON.parse(file).version).toBe(2);
  expect(starterOf(readPracticeFile(file))).toBe(starterOf(creature));
  for (const [from, to] of [
    ['"sign":1', '"sign":-1'],
    ['DEF STALK', 'DEF STORK'],
    ['"version":2', '"version":1'],
    ['"STEP"', 'null'],
  ])
    expect(() => readPracticeFile(file.replace(from, to))).toThrow('has been changed');
});

test('a handout has its starter, and tells neither the variant nor the turns of a pictured joint', () => {
  const { creature: secret } = secondVariantOf('<b>a secret</b>');
  const [page, text] = [handoutPage(secret), handoutText(secret)];
  expect(text).toContain(starterOf(secret));
  expect(page + text + writePracticeFile(secret)).not.toMatch(/secret|NaN|undefined|Infinity|false/);
  expect(text).not.toMatch(/(STEP|ELBOW|POINT|WAVE) about/);
});

const STEP = /(?<=DEF SEGMENT.*)TRAN 0, ([\d.]+), 0\n/s;
test.for([
  ['no step', STEP, () => '', 'wrong-step', 'are 0 apart'],
  ['half a step', STEP, (_, step) => `TRAN 0, ${step / 2}, 0\n`, 'wrong-step', 'apart'],
  ['a double step', STEP, (_, step) => `TRAN 0, ${step * 2}, 0\n`, 'wrong-step', 'apart'],
  ['two segments', 'DRAW SEGMENT\n', () => '', 'wrong-count', 'has 2 segments'],
  ['four segments', 'DRAW SEGMENT\n', (line) => line + line, 'wrong-count', 'has 4 segments'],
])('a tail with %s is told so, and each of its shapes is taken for what it is', ([, old, change, id, words]) => {
  for (const variant of variants.slice(0, 4)) {
    const answer = solutionOf(variant).replace(old, change);
    const { diagnoses, drawOf } = markHomework(variant.creature, answer);
    expect(diagnoses).toMatchObject([{ id, message: expect.stringContaining(words) }]);
    const tail = variant.creature.parts.flatMap(({ name }, n) => (/tail|sting/.test(name) ? (drawOf[n] ?? []) : []));
    expect(tail).toEqual(tail.toSorted((a, b) => a - b));
    expect(runScene(parseScene(answer)).draws[tail.at(-1)].path.at(-1)).toBe('TAIL');
  }
});
