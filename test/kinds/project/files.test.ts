import * as fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseBvh } from '../../../src/bvh/index.ts';
import { filesIn, joinFiles } from '../../../src/grading/project/stored.ts';
import { answerFinder, guessAnswers, isUnlikelyAnswer, openZip, readHandedFiles } from '../../../src/intake/index.ts';
import { kindOf, recognisableExercises, starterOf, storedAnswer } from '../../../src/kinds/index.ts';
import { playable } from '../../../src/workbench/project/clips.ts';
import { sortedAgainst, withClips } from '../../../src/workbench/project/opening.ts';
import { exerciseFile } from '../../support/answers.ts';
import {
  ARM_CLIP,
  edited,
  FINISHED,
  listed,
  PLAYER,
  renamed,
  SOLVED,
  STARTER,
  stored,
  under,
  zipped,
} from '../../support/project.ts';
import { findSimilarity } from '../../support/similarity.ts';
import { OTHER_STYLES } from './other-styles.ts';

const CLEAN = stored(FINISHED);
const store = (files) => storedAnswer(PLAYER, zipped(files));
const namesIn = (source) => filesIn(source).map(({ name }) => name);
const eachText = (change) => Object.fromEntries(listed(FINISHED).map(({ name, text }) => [name, change(text)]));
const LONG_CLIP = ARM_CLIP + '0 0 0 0\n'.repeat(400_000);
const KIT = {
  'README.md': '# Your Jointwise answers\n',
  'vitest.config.js': 'export default {};',
  'node_modules/pose/pose.ts': SOLVED['pose.ts'],
  'jointwise-grader/library/pose.ts': SOLVED['pose.ts'],
  'exercises/slerp/answer.ts': exerciseFile('slerp', 'solution.ts'),
  [`exercises/${PLAYER}/answer.test.js`]: "import './pose.ts';",
  [`exercises/${PLAYER}/README.md`]: '<details><summary>Hint 1</summary>',
};

test('any files come back from the stored text as they went in', () => {
  const text = fc
    .array(fc.constantFrom('\n', '\\', '//// file: ', 'a', ' ', '\u2028', '\r'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      const files = texts.map((text, n) => ({ name: `${n}.ts`, text }));
      expect(filesIn(joinFiles('a', files))).toEqual(files);
    }),
    { seed: 1 },
  );
});

describe('a zip', () => {
  test.for([
    ['in any order', Object.fromEntries(Object.entries(FINISHED).reverse())],
    [
      'from a Mac',
      {
        ...under('Our player', FINISHED),
        ...under('__MACOSX/Our player', { '._pose.ts': '\0\x05' }),
        '.DS_Store': '\0',
      },
    ],
    [
      'from Windows',
      renamed(
        eachText((text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`),
        (name) => `work\\${name}`,
      ),
    ],
    ['in UTF-16', eachText((text) => Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['of the whole kit', under('kit', { ...KIT, ...under(`exercises/${PLAYER}`, FINISHED) })],
    ['of a kit with the work beside it', { ...under(`exercises/${PLAYER}`, STARTER), ...under('final', FINISHED) }],
    [
      'with other endings and capitals',
      renamed(FINISHED, (name) => (name.endsWith('.ts') ? name.toUpperCase().replace('.TS', '.js') : name)),
    ],
    ['with .js files beside the starter’s', { ...STARTER, ...renamed(FINISHED, (name) => name.replace('.ts', '.js')) }],
    [
      'with the code in src/, and a build',
      {
        ...renamed(FINISHED, (name) => (name.endsWith('.ts') ? `src/${name}` : `data/${name}`)),
        'dist/pose.js': SOLVED['pose.ts'],
      },
    ],
    ['with a copy of a file', { ...FINISHED, 'pose copy.ts': edited('pose.ts', 'push', 'unshift')['pose.ts'] }],
    ['whose write-up is a README', renamed(FINISHED, (name) => name.replace('write-up', 'README'))],
    [
      'without the files that we gave',
      Object.fromEntries(Object.entries(FINISHED).filter(([name]) => !/player|types/.test(name))),
    ],
  ])('%s is stored as a clean one is', ([, files]) => {
    expect(store(files)).toBe(CLEAN);
  });

  test('keeps modules of their own, and is the same after a download', () => {
    const source = store({ ...FINISHED, 'lib/größe.ts': 'export {};', 'draw-2.ts': 'export const hat = 1;' });
    expect(namesIn(source).slice(-3)).toEqual(['draw-2.ts', 'lib/größe.ts', 'arm.bvh']);
    const { bytes } = kindOf(PLAYER).download(source);
    expect(strFromU8(unzipSync(bytes)[`${PLAYER}/pose.ts`])).toBe(SOLVED['pose.ts']);
    expect([storedAnswer(PLAYER, bytes), storedAnswer(PLAYER, source)]).toEqual([source, source]);
    expect(kindOf(PLAYER).filesOf(source).at(-1)).toEqual({ name: 'arm.bvh', text: ARM_CLIP, isData: true });
  });

  test('says what it could not keep', () => {
    expect(filesIn(store({ ...SOLVED, 'report.pdf': '%PDF' })).at(-1).text).toBe('report.pdf is not plain text.');
  });

  test.for([
    [/No project was found.*holds answer.ts/, () => store({ 'answer.ts': exerciseFile('slerp', 'solution.ts') })],
    [
      /different versions of the project, in new\/ and old\//,
      () => store({ ...under('new', FINISHED), ...under('old', SOLVED) }),
    ],
    [/long.bvh would take the clips past their limit of 3 MB/, () => store({ ...SOLVED, 'long.bvh': LONG_CLIP })],
    [/200,000 characters/, () => store({ ...SOLVED, 'own.ts': `${SOLVED['own.ts']}${'1+'.repeat(100_000)}1` })],
    [/damaged/, () => storedAnswer(PLAYER, zipped(SOLVED).slice(0, 500))],
    [/one file, but a project is several/, () => storedAnswer(PLAYER, SOLVED['pose.ts'])],
  ])('is refused: %s', ([words, attempt]) => {
    expect(attempt).toThrow(words);
  });
});

describe('among all that a student hands in', () => {
  const SET = [PLAYER, 'slerp', 'bvh-evaluation', 'bvh-rest-pose', 'atan2-decomposition'];
  const find = answerFinder(recognisableExercises(), SET);
  const outcomes = (files) => Object.entries(find(listed(files))).map(([slug, found]) => found.why ?? slug);
  const answered = (files) => outcomes(files).filter((outcome) => outcome !== 'missing');
  const SLERP = exerciseFile('slerp', 'solution.ts');
  const BORROWING = {
    ...FINISHED,
    'blend.ts': `export { slerp } from './slerp';\n${SOLVED['blend.ts']}`,
    'slerp.ts': SLERP,
  };

  test('it is found in a zip', async () => {
    const download = await openZip(
      zipped({ 'work.zip': zipped(under('kit', { ...KIT, ...under(`exercises/${PLAYER}`, FINISHED) })) }),
    );
    const found = find(await readHandedFiles(download.entries));
    expect([found[PLAYER].source, found.slerp.source]).toEqual([CLEAN, SLERP]);
  });

  test('it is found in loose files that the LMS has numbered, without the answers beside them', () => {
    const loose = renamed(FINISHED, (name) => (name.endsWith('.bvh') ? name : name.replace('.', '-1.')));
    const found = find(listed({ ...loose, 'answer.ts': SLERP }));
    expect([found[PLAYER].source, found.slerp.file]).toEqual([CLEAN, 'answer.ts']);
  });

  test('its files answer no small exercise, and theirs are no project', () => {
    expect(answered(under('work.zip', BORROWING))).toEqual([PLAYER]);
    expect(answered(BORROWING)).toEqual(['slerp', PLAYER]);
    const small = {
      'skeleton.ts': exerciseFile('bvh-rest-pose', 'solution.ts'),
      'pose.ts': exerciseFile('bvh-evaluation', 'solution.ts'),
      'blend.ts': SLERP,
    };
    expect(answered(small)).toEqual(['slerp', 'bvh-evaluation', 'bvh-rest-pose']);
  });

  test('a person is asked about a starter, and about two versions', () => {
    expect(answered(under('a.zip', STARTER))).toEqual(['untouched']);
    expect(answered({ ...under('a.zip', SOLVED), ...under('a-1.zip', FINISHED) })).toEqual(['several']);
    const twice = find(listed({ ...FINISHED, 'pose-1.ts': edited('pose.ts', 'push', 'unshift')['pose.ts'] }))[PLAYER];
    expect(twice).toMatchObject({ why: 'several', message: expect.stringMatching(/^pose.ts .* and pose-1.ts/) });
    expect(answered({ ...under('a.zip', FINISHED), ...FINISHED })).toEqual([PLAYER]);
  });

  test('a numbered twin in a zip is a second version, and a copy is not', () => {
    const withTwin = (name) => under('a.zip', { ...FINISHED, [name]: edited('pose.ts', 'push', 'unshift')['pose.ts'] });
    expect(find(listed(withTwin('pose (1).ts')))[PLAYER].message).toMatch(/^a.zip.pose.ts .* and a.zip.pose \(1\).ts/);
    expect(answered(withTwin('pose copy.ts'))).toEqual([PLAYER]);
  });

  test('work that lies beside what we gave is taken in its place', () => {
    const zip = { ...FINISHED, 'write-up.md': STARTER['write-up.md'] };
    expect(find(listed({ ...under('a.zip', zip), 'write-up.md': FINISHED['write-up.md'] }))[PLAYER].source).toBe(CLEAN);
    const files = filesIn(store({ ...FINISHED, 'blend.ts': STARTER['blend.ts'], 'mine.ts': SOLVED['blend.ts'] }));
    expect(files.filter(({ name }) => name === 'blend.ts')).toEqual([
      { name: 'blend.ts', text: "export * from './mine.ts';\n" },
    ]);
  });

  test('a clip that is too long does not keep the code from being graded', () => {
    const { source } = find(listed({ ...SOLVED, 'long.bvh': LONG_CLIP }))[PLAYER];
    expect(namesIn(source)).toEqual([...Object.keys(SOLVED), 'left-out.txt']);
  });

  test('on Gradescope, its clip and write-up are read, and its modules are not taken for a missing answer', () => {
    const files = listed(FINISHED).filter(({ name }) => !isUnlikelyAnswer(name, [kindOf(PLAYER)]));
    const guesses = guessAnswers(recognisableExercises(), [PLAYER, 'slerp'], files);
    expect([guesses[PLAYER].answer.source, guesses.slerp]).toEqual([CLEAN, { rivals: [] }]);
  });
});

test('the similarity report compares the code, and not the starter, the clips or the write-up', () => {
  const [byHand, oneModule] = Object.values(OTHER_STYLES);
  const shared = { 'write-up.md': SOLVED['draw.ts'], 'arm.bvh': ARM_CLIP };
  const answers = {
    a: store({ ...byHand, ...shared }),
    b: store({ ...byHand, 'pose.js': `// Ours\n${byHand['pose.js'].replaceAll('queue', 'values')}` }),
    c: store({ ...oneModule, ...shared }),
    d: starterOf(PLAYER),
    e: store({ ...STARTER, ...shared }),
    f: CLEAN,
  };
  const { pairs, solutions } = findSimilarity(
    Object.entries(answers).map(([id, source]) => ({ id, slug: PLAYER, source })),
  );
  expect([pairs.map(({ a, b }) => a.id + b.id), solutions.map(({ id }) => id)]).toEqual([['ab'], ['f']]);
  expect(answers.a.split('\n')[pairs[0].a.lines[0][0] - 1]).toBe('class Node {');
});

describe('on the page', () => {
  test("a partner's zip replaces no work unasked", () => {
    const mine = { ...STARTER, 'pose.ts': 'mine', 'clock.ts': 'mine' };
    const theirs = { ...STARTER, 'pose.ts': 'theirs', 'blend.ts': 'theirs', 'hat.ts': 'theirs' };
    expect(sortedAgainst(listed(theirs), listed(mine), listed(STARTER))).toEqual({
      free: listed({ 'blend.ts': 'theirs', 'hat.ts': 'theirs' }),
      contested: listed({ 'pose.ts': 'theirs' }),
    });
    expect(withClips(listed({ 'a.bvh': '1' }), listed({ 'a.bvh': '2', 'b.bvh': '1' }))).toEqual(
      listed({ 'a.bvh': '1', 'a 2.bvh': '2' }),
    );
  });

  test('a clip that adds its positions, scales or has no motion is played by the rules of the prompt', () => {
    const hierarchy = 'HIERARCHY ROOT A\n{ OFFSET 1 2 3 CHANNELS 3 Yposition Xscale Zrotation }\nMOTION\n';
    const moving = playable(parseBvh(`${hierarchy}Frames: 1\nFrame Time: 0.1\n5 2 30\n`, { positions: 'add' }));
    expect([moving.joints[0].channels, moving.rows]).toEqual([['Yposition', 'Zrotation'], [[7, 30]]]);
    expect(playable(parseBvh(`${hierarchy}Frames: 0\nFrame Time: 0.1\n`)).rows).toEqual([[2, 0]]);
  });
});
