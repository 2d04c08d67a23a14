import { describe, expect, test } from 'vitest';
import { changeTeams } from '../../src/classroom/index.ts';
import { ANGLES, creatureFile } from '../support/collecting.ts';
import { collectors } from '../support/collecting-in-process.ts';
import { canvasGradebook, moodleWorksheet, STUDENTS } from '../support/lms.ts';
import { canvasGroups } from '../support/lms-others.ts';

const newFolder = collectors();
const { right: RIGHT, partial: PARTIAL } = ANGLES;
const [NOTHING, UNTRACED] = ['nothing handed in', 'work not traced'];
const inGroups = (...groups) => STUDENTS.map((one, n) => ({ ...one, group: groups[n] }));
const PAIRS = inGroups('Red', 'Red', 'Blue', 'Blue', undefined);
const stored = ({ db }) => db.selectFrom('submissions').selectAll().orderBy('receivedAt').orderBy('id').execute();
const CHANGED = 'Marks that have changed';

describe('Canvas', () => {
  const sheet = canvasGradebook();
  const byGroup = { 'red_101_7_a.ts': RIGHT, 'blue_104_8_a.ts': PARTIAL };

  test('teammates wait for a list, and then have the mark of the one member whose id the files have', async () => {
    const { collect, store } = await newFolder();
    expect((await collect(byGroup, sheet)).marks).toEqual([100, UNTRACED, UNTRACED, 44, UNTRACED]);
    const listed = await collect(byGroup, sheet, canvasGroups(PAIRS));
    expect(listed.marks).toEqual([100, 100, 44, 44, NOTHING]);
    expect(listed.notices[CHANGED]).toBeUndefined();
    expect(Object.keys(listed.feedback).sort()).toEqual(['blue_104_8_feedback.txt', 'red_101_7_feedback.txt']);

    const before = await stored(store);
    expect((await collect(byGroup, sheet)).marks).toEqual(listed.marks);
    expect(await stored(store)).toEqual(before);
  });

  test('members who have the same attachments need no list, are graded once and get one file', async () => {
    const { collect, store } = await newFolder();
    const files = { 'núñezjosé_101_7_a.ts': RIGHT, 'leesam_102_7_a.ts': RIGHT, 'leesam_103_8_a.ts': RIGHT };
    const { marks, feedback, students } = await collect(files, sheet);
    expect(marks).toEqual([100, 100, 100, NOTHING, NOTHING]);
    expect(students.map(({ team }) => team?.author.name).slice(0, 3)).toEqual(['Team 1', 'Team 1', undefined]);
    expect([(await stored(store)).length, Object.keys(feedback).length]).toEqual([2, 2]);
  });

  test('teammates who each upload get a file each, and a person chooses once between copies that differ', async () => {
    const { collect, settle } = await newFolder();
    const files = {
      'núñezjosé_101_7_a.ts': RIGHT,
      'leesam_LATE_102_9_a.ts': RIGHT,
      'leesam_103_5_a.ts': RIGHT,
      '李明_104_6_a.ts': PARTIAL,
    };
    const first = await collect(files, sheet, '00417, 00520\n00521, X7731');
    expect([first.marks, first.notices.Late]).toEqual([[100, 100, 'to settle', 'to settle', NOTHING], undefined]);
    const { marks, feedback } = await settle(first.students[2], /X7731\/a.ts/);
    expect(marks).toEqual([100, 100, 44, 44, NOTHING]);
    expect(
      Object.keys(feedback)
        .map((name) => name.match(/\d+_\d+/)[0])
        .sort(),
    ).toEqual(['101_7', '102_9', '103_5', '104_6']);
  });

  test("a download with one member's upload does not replace the other's", async () => {
    const { collect } = await newFolder();
    const [first, second] = [{ 'núñezjosé_101_7_a.ts': RIGHT }, { 'leesam_LATE_102_9_a.ts': PARTIAL }];
    await collect(first, sheet, '00417, 00520');
    const { marks, notices } = await collect(second, sheet);
    expect([marks.slice(0, 2), JSON.stringify(notices)]).toEqual([
      [100, 100],
      expect.stringContaining('lacks the files of a teammate'),
    ]);
    expect((await collect({ ...first, ...second }, sheet)).marks[0]).toBe('to settle');
  });

  test("a creature is its author's though the gradebook has lost the zeros of their id", async () => {
    const { collect, plan } = await newFolder({ exercises: [{ slug: 'blobby-man', points: 100 }] });
    const files = { 'núñezjosé_101_7_a.scene': creatureFile(plan.key, '00417', '00417') };
    expect((await collect(files, canvasGradebook([{ ...STUDENTS[0], studentId: '417' }]))).marks).toEqual([100]);
  });

  test('a team that hands in later is still known, and its older download is not taken', async () => {
    const { collect } = await newFolder();
    await collect({ 'red_101_7_a.ts': RIGHT }, sheet, canvasGroups(PAIRS));
    expect((await collect({ 'blue_104_9_a.ts': RIGHT }, sheet)).marks).toEqual([100, 100, 100, 100, NOTHING]);
    expect((await collect(byGroup, sheet)).marks).toEqual([100, 100, 100, 100, NOTHING]);
  });

  test('a list that the download contradicts gives no one a mark on its word', async () => {
    const { collect } = await newFolder();
    const { marks, notices } = await collect(
      { 'red_101_7_a.ts': RIGHT, 'blue_102_8_a.ts': PARTIAL },
      sheet,
      canvasGroups(PAIRS),
    );
    expect(marks).toEqual([UNTRACED, UNTRACED, UNTRACED, UNTRACED, NOTHING]);
    expect(notices['Students whose work could not be traced'][0]).toMatch(
      /"blue" have the id of Lee, Sam.*not in Blue/,
    );
  });

  test('a corrected list takes a mark from one student and gives it to another, and says so', async () => {
    const { collect } = await newFolder();
    await collect(byGroup, sheet, canvasGroups(PAIRS));
    const { marks, notices } = await collect(byGroup, sheet, canvasGroups(inGroups('Red', '', 'Blue', 'Blue', 'Red')));
    expect(marks).toEqual([100, UNTRACED, 44, 44, 100]);
    expect(notices[CHANGED]).toEqual([expect.stringMatching(/00520\): from 100 to no mark/)]);
  });

  test('with a team size and no groups, no one is said to have handed in nothing', async () => {
    const { collect } = await newFolder({ teamSize: 2 });
    expect((await collect({ 'leesam_102_7_a.ts': RIGHT }, sheet)).marks).toEqual([
      UNTRACED,
      100,
      UNTRACED,
      UNTRACED,
      UNTRACED,
    ]);
  });

  test('those whom staff move after an upload get no zero, and their marks once it is given again', async () => {
    const { collect, outputs, store } = await newFolder();
    const { scope, students } = await collect(byGroup, sheet, canvasGroups(PAIRS));
    const placing = { store, trx: store.db, actor: scope.me, assignment: scope.assignment };
    await changeTeams(placing, async (lineup) => {
      await lineup.join(students[1].student, lineup.teamOf(students[3].student));
      await lineup.join(students[4].student, lineup.teamOf(students[0].student));
    });
    expect((await outputs()).marks).toEqual([100, 'to settle', 44, 44, UNTRACED]);
    expect((await collect(byGroup, sheet)).marks).toEqual([100, 44, 44, 44, 100]);
  });
});

describe('Moodle', () => {
  const folder = (name) => `${name}_assignsubmission_file/a.ts`;
  const sheet = (...groups) => moodleWorksheet(inGroups(...groups));
  const files = { [folder('Red_7')]: RIGHT, [folder('Blue_8')]: PARTIAL };

  test('a student who changes group has the new work, and every submission stays as it was', async () => {
    const { collect, store } = await newFolder();
    await collect(files, sheet('Red', 'Red', 'Blue', 'Blue', 'Green'));
    const before = await stored(store);
    const moved = await collect(files, sheet('Red', 'Blue', 'Blue', 'Green', 'Green'));
    expect(moved.marks).toEqual([100, 44, 44, UNTRACED, NOTHING]);
    expect(moved.notices).toMatchObject({
      [CHANGED]: [
        expect.stringMatching(/00520\): from 100 to 44/),
        expect.stringMatching(/X7731\): from 44 to no mark/),
      ],
      'Students who have changed group': [expect.stringMatching(/00520.*of Red, and now have that of Blue/)],
      'Students whose work could not be traced': [expect.stringMatching(/X7731.*no longer in Blue/)],
    });
    expect([before.length, await stored(store)]).toEqual([2, before]);
  });

  test('a download of one group leaves the rest of a former team alone, and a newcomer shares what was settled', async () => {
    const { collect, settle } = await newFolder();
    const undone = { [folder('Blue_8')]: 'No answer yet.' };
    const first = await collect({ ...files, ...undone }, sheet('Red', 'Red', 'Blue', 'Blue', 'Red'));
    await settle(first.students[2], /Give 0/);
    expect((await collect(undone, sheet('Red', 'Blue', 'Blue', 'Blue', 'Red'))).marks).toEqual([100, 0, 0, 0, 100]);
    const green = { [folder('Green_9')]: PARTIAL };
    expect((await collect(green, sheet('Green', 'Blue', 'Blue', 'Blue', 'Red'))).marks).toEqual([44, 0, 0, 0, 100]);
  });

  test('an id that a person has accepted stays accepted when the members change', async () => {
    const { collect, settle, plan } = await newFolder({ exercises: [{ slug: 'blobby-man', points: 100 }] });
    const scene = { 'Red_7_assignsubmission_file/a.scene': creatureFile(plan.key, 'sample-typo') };
    await settle((await collect(scene, sheet('Red', 'Red', 'Blue', 'Blue', 'Blue'))).students[0], /Accept/);
    const { marks } = await collect(scene, sheet('Red', 'Red', 'Red', 'Blue', 'Blue'));
    expect(marks).toEqual([100, 100, 100, NOTHING, NOTHING]);
  });

  test("an older Moodle's copies are graded once, and each member gets a file", async () => {
    const { collect, store } = await newFolder();
    const copies = { [folder('Red-José Núñez_101')]: RIGHT, [folder('Red-Sam Lee_102')]: RIGHT };
    const { marks, feedback } = await collect(copies, sheet('Red', 'Red', 'Blue', 'Blue', 'Blue'));
    expect([marks.slice(0, 3), (await stored(store)).length]).toEqual([[100, 100, NOTHING], 1]);
    expect(
      Object.keys(feedback)
        .map((name) => name.split('_')[1])
        .sort(),
    ).toEqual(['101', '102']);
  });

  test('the default group is marked as Moodle shows it, and its members are listed', async () => {
    const { collect } = await newFolder({ teamSize: 2 });
    const rest = Array(3).fill('Default group');
    const { marks, notices } = await collect(
      { [folder('Red_7')]: PARTIAL, [folder('Default group')]: RIGHT },
      sheet('Red', 'Red', ...rest),
    );
    expect(marks).toEqual([44, 44, 100, 100, 100]);
    expect(notices["Students in Moodle's default group, who all share one hand-in"]).toHaveLength(3);
    expect(notices['Groups of more than 2, whose members all get the mark']).toEqual(['Default group has 3 members.']);
  });

  test('a list makes teams on an assignment that Moodle has as done alone', async () => {
    const { collect } = await newFolder();
    const { marks, feedback } = await collect({ [folder('Sam Lee_102')]: RIGHT }, moodleWorksheet(), 'jnunez, slee');
    expect(marks).toEqual([100, 100, NOTHING, NOTHING, NOTHING]);
    expect(
      Object.keys(feedback)
        .map((name) => name.split('_')[1])
        .sort(),
    ).toEqual(['101', '102']);
  });
});
