import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLAN_FILE } from '../../src/classroom/plan.ts';
import { siteAddress } from '../../src/publish/address.ts';
import { filesIn, PLACEHOLDER_BASE, rebasedSite, settleBase } from '../../src/publish/base.ts';
import { jointwiseIn, scratch } from '../support/cli.ts';

const { folder, file } = scratch();
const at = (...parts) => join(folder, ...parts);
const read = (path) => readFileSync(at(path), 'utf8');
const publish = (...args) => jointwiseIn(folder, 'publish', ...args);
const ADDRESS = 'https://example.github.io/graphics';

test('the first run makes a plan, and publishes its key but never its seed', () => {
  mkdirSync(at('site/.git'), { recursive: true });
  const { status, stdout } = publish('site', '--url', ADDRESS);
  expect([status, stdout.trim().split('\n').length]).toEqual([0, 1]);
  expect(stdout).toContain(`Blobby Man (120 points). Go to ${ADDRESS}/exercises/blobby-man/ and`);
  const { key, seed } = JSON.parse(read(PLAN_FILE));
  const holding = (text) => [...filesIn(at('site'))].flatMap(([path, bytes]) => (bytes.includes(text) ? path : []));
  expect([holding(seed), holding(key), holding('"/_astro/'), existsSync(at('site/.nojekyll'))]).toEqual([
    [],
    ['exercises/blobby-man/index.html', 'jointwise-published.json'],
    [],
    true,
  ]);
});

test("a rerun keeps the key, the seed, edited points, the address and others' files, and drops its own stale ones", () => {
  const before = JSON.parse(read(PLAN_FILE));
  file(PLAN_FILE, read(PLAN_FILE).replace('"points": 100', '"points": 30'));
  file('site/CNAME', 'mine');
  mkdirSync(at('site/old'));
  file('site/old/page.html', '');
  file(
    'site/jointwise-published.json',
    read('site/jointwise-published.json').replace('"files": [', '$&"old/page.html",'),
  );
  const { json } = publish('site', '--title', 'Week 9', '--exercises', 'blobby-man', 'slerp', '--json');
  expect(json.paragraph).toMatch(/^Week 9 \(60 points\).*graphics\/exercises\/slerp\/ \(10 points\).*slerp\.ts/);
  expect(JSON.parse(read(PLAN_FILE))).toMatchObject({ key: before.key, seed: before.seed, rubric: before.rubric });
  expect(['CNAME', '.git', 'old'].map((name) => existsSync(at('site', name)))).toEqual([true, true, false]);
});

test('a project that is added does not take the rubric, and a rubric that goes is told of', () => {
  const before = read(PLAN_FILE);
  publish('site', '--exercises', 'bvh-player', 'blobby-man');
  const { exercises, rubric } = JSON.parse(read(PLAN_FILE));
  expect([exercises[0].slug, rubric]).toEqual(['blobby-man', JSON.parse(before).rubric]);
  expect(publish('site', '--exercises', 'bvh-player').stderr).toContain('rubric for the animation has gone');
  file(PLAN_FILE, before);
});

test('what would lose files, change creatures or publish the seed is refused', () => {
  const refusal = (...args) => {
    const { status, stderr } = publish(...args);
    return status === 2 ? stderr : `status ${status}`;
  };
  mkdirSync(at('notes'));
  file('notes/index.html', 'mine');
  expect(refusal('notes')).toContain('Jointwise did not write it');
  expect([readdirSync(at('notes')), read('notes/index.html')]).toEqual([['index.html'], 'mine']);
  expect(refusal('site', '--assignment', 'other.json')).toContain("change every student's creature");
  expect(refusal('new', '--assignment', 'new/plan.json')).toContain('must lie outside');
  expect(refusal('new', '--assignment', 'other.json', '--exercises', 'slurp')).toContain('Did you mean slerp?');
  expect(jointwiseIn(folder, 'gradescope', 'slerp', '--out', 'site/staff/a.zip').stderr).toContain('published folder');
  expect(['new', 'other.json', 'site/staff'].filter((name) => existsSync(at(name)))).toEqual([]);

  rmSync(at('site/viewer'), { recursive: true });
  symlinkSync(at('notes'), at('site/viewer'), 'junction');
  expect([refusal('site'), read('notes/index.html')]).toEqual([expect.stringContaining('This is a link'), 'mine']);
  copyFileSync(at(PLAN_FILE), at('site/copy.json'));
  expect(refusal('site')).toContain('copy.json holds the seed');
});

test('an address is tidied, or refused with a reason', () => {
  expect(siteAddress(' https://example.org//a b/index.html').href).toBe('https://example.org/a%20b/');
  expect(() => siteAddress('example.org/a')).toThrow('does not begin with https://');
  expect(() => siteAddress('https://example.org/?a')).toThrow('has a ?');
});

test.for(['', 'course', '/a/longer/path/than/the/placeholder/itself/'])(
  'a site built for "%s" moves to any base',
  (base) => {
    const page = (root) => `<a href="${root}">é/</a><img src="${root}a/course/b.png">`;
    const site = at(`built-${base.length}`);
    mkdirSync(site);
    writeFileSync(join(site, 'index.html'), page(PLACEHOLDER_BASE));
    settleBase(site, base);
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe(page(`/${base}/`.replace(/\/+/g, '/')));
    const moved = [...rebasedSite(site, "/ü('x')")].map(([path, bytes]) => [path, String(bytes)]);
    expect(moved).toEqual([['index.html', page('/%C3%BC%28%27x%27%29/')]]);
  },
);
