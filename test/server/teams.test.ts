import { afterAll, expect, test, vi } from 'vitest';
import {
  assignmentWithId,
  classMarks,
  comparisonOf,
  courseWithId,
  similarityReport,
} from '../../src/classroom/index.ts';
import { questionBefore } from '../../src/handing-in/question.ts';
import { csvRows, importRoster, newCourse, setAssignment, submit, termFields } from '../support/classroom.ts';
import { gradeAsStated, inProcessOnEachEngine } from '../support/engines.ts';
import { agreementTo, hiddenFields, tableRows } from '../support/forms.ts';

const SLUG = 'forward-kinematics';
const TERMS = { exercises: { [SLUG]: 100 }, teamSize: 2, dueAt: '2027-03-10T23:59', lateDays: 3, latePercent: 10 };
const onDay = (day) => vi.setSystemTime(`2027-03-${day}T12:00Z`);

vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-03-01T12:00Z') });
afterAll(() => vi.useRealTimers());

inProcessOnEachEngine((school) => {
  async function classOf(count, terms = {}) {
    onDay('01');
    const { teacher } = school;
    const { course, students } = await newCourse(teacher, count, { zone: 'UTC' });
    const url = await setAssignment(teacher, course, { ...TERMS, ...terms });
    return {
      teacher,
      course,
      students,
      url,
      ask: (from, deed, to) => from.post(`${url}/team/${deed}`, { student: to.id }),
      async pair(a, b) {
        await a.do(`${url}/team/invite`, { student: b.id });
        await b.do(`${url}/team/accept`, { student: a.id });
      },
      async handIn(student, source) {
        const reply = await submit(student, url, SLUG, source);
        await school.grade(gradeAsStated);
        return reply;
      },
      marks: async () => csvRows(await teacher.get(`${course}/gradebook.csv`)).map((row) => Object.values(row)[4]),
      teams: async () =>
        tableRows(await teacher.get(`${url}/teams`), 'Teams').map((row) => row[1].match(/\d+/g)?.join('')),
      move: (student, to) =>
        teacher.post(`${url}/teams/move`, { student: student.id, with: to.id ?? to, accepted: '' }),
    };
  }

  test('a pair shares its attempts, its receipts and its mark, and nobody else can read them', async () => {
    const { students, url, pair, handIn, marks } = await classOf(3, { attempts: 2 });
    const [a, b, c] = students;
    await pair(a, b);
    const { json: receipt } = await handIn(a, '70');
    expect(tableRows(await b.get(url), 'Submissions').map((row) => row[2])).toEqual([a.name]);
    expect((await b.get(receipt.url)).status).toBe(200);
    const [[own], [told]] = await Promise.all(
      [a, b].map(async (one) => (await one.get('/api/assignments')).json.assignments),
    );
    expect(told).toMatchObject({ teammates: [a.name], exercises: [{ last: { by: a.name, url: receipt.url } }] });
    const replacing = (assignment) =>
      questionBefore({ ...assignment, counts: 'last' }, assignment.exercises[0], { share: 1 });
    expect([replacing(own), replacing(told)]).toEqual([
      'This is your last attempt. Hand it in?',
      expect.stringContaining(`what ${a.name} handed in`),
    ]);
    expect((await c.get(receipt.url)).status).toBe(404);
    expect((await handIn(b, '70')).json).toMatchObject({ id: receipt.id, repeat: true });
    expect((await handIn(b, '90')).json.number).toBe(2);
    expect((await handIn(a, '100')).error).toContain('Your team has used all');
    expect(await marks()).toEqual(['90', '90', '']);
  });

  test('teammates who press Submit together cannot both take the last attempt', async () => {
    const { students, url, pair } = await classOf(2, { attempts: 1 });
    await pair(...students);
    const replies = await Promise.all(students.map((one, n) => submit(one, url, SLUG, `${50 + n}`)));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
    await school.grade(gradeAsStated);
  });

  test('a team has the creature of whoever invited', async () => {
    const { students, url, pair } = await classOf(2, { exercises: { 'blobby-man': 100 } });
    const creatures = () =>
      Promise.all(students.map(async (one) => (await one.get(`${url}/students/${one.id}/handout.json`)).text));
    const before = await creatures();
    expect(before[0]).not.toBe(before[1]);
    await pair(students[1], students[0]);
    expect(await creatures()).toEqual([before[1], before[1]]);
    const { assignments } = (await students[0].get('/api/assignments')).json;
    expect(assignments[0].exercises[0].practice).toBe(before[1]);
  });

  test('invitations survive repeats, crossings and stale pages', async () => {
    const { students, url, ask, teams } = await classOf(6);
    const [a, b, c, d, e] = students;
    expect((await ask(b, 'accept', a)).error).toContain('taken that invitation back');
    for (const to of [b, b, c]) await ask(a, 'invite', to);
    const replies = await Promise.all([ask(b, 'accept', a), ask(c, 'accept', a)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    const winner = replies[0].status === 200 ? b : c;
    expect((await ask(winner, 'accept', a)).status).toBe(200);
    await ask(d, 'invite', e);
    await ask(e, 'invite', d);
    expect(await teams()).toEqual([winner === b ? '12' : '13', '45']);
    expect((await ask(a, 'invite', d)).error).toContain('each have a team');
    expect((await ask(a, 'invite', a)).error).toContain('yourself');
    await e.do(`${url}/team/leave`, hiddenFields(await e.get(url), 'Leave the team'));
    expect((await teams())[1]).toBe('4');
    onDay('11');
    expect((await ask(e, 'invite', d)).error).toContain('Only your instructor');
  });

  test('only someone left over may make a three', async () => {
    const { students, ask, pair, teams } = await classOf(5);
    const [a, b, c, d, e] = students;
    await pair(a, b);
    expect((await ask(e, 'invite', a)).error).toContain('is full');
    await pair(c, d);
    await pair(e, a);
    expect(await teams()).toEqual(['125', '34']);
  });

  test('work handed in alone goes with its author into a team, even before it is graded', async () => {
    const { students, url, ask, pair, handIn, marks } = await classOf(4);
    const [a, b, c, d] = students;
    await submit(b, url, SLUG, '70');
    await pair(a, b);
    await handIn(c, '30');
    await handIn(d, '40');
    expect((await ask(c, 'invite', d)).error).toContain('only your instructor');
    expect(await marks()).toEqual(['70', '70', '30', '40']);
    expect((await a.post(`${url}/team/leave`, { team: 'stale' })).error).toContain('has changed');
    expect(await b.read(url)).not.toContain('before a change of team');
  });

  test("a move asks first, leaves the work with its team, and shows the mover nothing of the team's later work", async () => {
    const { teacher, students, url, pair, handIn, move, marks } = await classOf(3);
    const [a, b, c] = students;
    await pair(a, b);
    const { json: shared } = await handIn(b, '70');
    await handIn(c, '30');
    const question = await move(b, c);
    expect(tableRows(question, 'Marks that change')).toEqual([[b.name, '70 of 100', '30 of 100']]);
    expect(await marks()).toEqual(['70', '70', '30']);
    await teacher.do(`${url}/teams/move`, agreementTo(question));
    onDay('02');
    const { json: later } = await handIn(a, '90');
    expect(await marks()).toEqual(['90', '30', '30']);
    expect((await b.get(url)).text).toContain(shared.url);
    expect([(await b.get(shared.url)).status, (await b.get(later.url)).status]).toEqual([200, 404]);
    await teacher.do(`${url}/release`, { released: '1' });
    expect((await b.post(`${shared.url}/request`, { question: 'Why?' })).status).toBe(404);
    expect(await teacher.read(`${url}/students/${b.id}`)).toMatch(/Left Team 1/);
  });

  test('a request for a regrade is read only by those who shared the work when it was made', async () => {
    const { teacher, course, students, url, pair, handIn, move } = await classOf(4);
    const [a, b, c, d] = students;
    await pair(a, b);
    const [{ json: shared }, { json: own }] = [await handIn(a, '70'), await handIn(c, '30')];
    await teacher.do(`${url}/release`, { released: '1' });
    await c.do(`${own.url}/request`, { question: 'I was ill.' });
    await teacher.do(`${url}/teams/move`, agreementTo(await move(d, c)));
    await teacher.do(`${url}/teams/move`, agreementTo(await move(b, 'alone')));
    expect(await b.read(shared.url)).not.toContain('Ask for a regrade');
    onDay('02');
    await a.do(`${shared.url}/request`, { question: 'I was ill.' });
    await teacher.do(`${own.url}/answer`, { answer: 'Get well.' });

    expect([await a.read(shared.url), await b.read(shared.url)].map((page) => page.includes('was ill'))).toEqual([
      true,
      false,
    ]);
    const exported = async ({ id }) => (await teacher.get(`${course}/people/${id}/data.json`)).text.includes('was ill');
    expect(await Promise.all(students.map(exported))).toEqual([true, false, true, false]);
    expect(await c.read(url)).toMatch(/A request for a regrade of .* has been answered/);
    expect([(await c.get(url)).text.includes(own.url), (await d.get(url)).text.includes(own.url)]).toEqual([
      true,
      false,
    ]);
  });

  test('one who left before a team took work over has no part in it, and later comments follow it', async () => {
    const { teacher, students, url, pair, handIn } = await classOf(3);
    const [a, b, c] = students;
    const { json: own } = await handIn(a, '70 # mine');
    onDay('02');
    await pair(b, c);
    await c.do(`${url}/team/leave`, hiddenFields(await c.get(url), 'Leave the team'));
    await pair(b, a);
    const copy = (await b.get('/api/assignments')).json.assignments[0].exercises[0].last.url;
    expect([(await b.get(copy)).status, (await c.get(copy)).status]).toEqual([200, 404]);
    expect(await c.read(url)).not.toContain('before a change of team');

    await teacher.send(`${own.url}/comments`, { id: 'a', text: 'Well named', file: '', line: 1, replaces: [] });
    await teacher.do(`${url}/release`, { released: '1' });
    expect(await b.read(copy)).toContain('Well named');
  });

  test("erasing a student takes a team's work too, if the others had left before it came", async () => {
    const { teacher, course, students, url, pair, handIn } = await classOf(2);
    const [a, b] = students;
    await pair(a, b);
    await b.do(`${url}/team/leave`, hiddenFields(await b.get(url), 'Leave the team'));
    onDay('02');
    const { json } = await handIn(a, '70');
    await teacher.do(`${course}/people/${a.id}/erase`, { confirm: '00001' });
    expect((await teacher.get(json.url)).status).toBe(404);
  });

  test("one member's extension is the team's, and outlasts their dropping the course and their erasure", async () => {
    const { teacher, course, students, url, pair, handIn, marks } = await classOf(2);
    const [a, b] = students;
    await pair(a, b);
    onDay('12');
    await handIn(a, '100');
    expect(await marks()).toEqual(['80', '80']);
    const exception = `${url}/students/${a.id}/exception`;
    const question = await teacher.post(exception, { kind: 'extension', until: '2027-03-11T23:59', accepted: '' });
    expect(tableRows(question, 'Marks that change').map(([name]) => name)).toEqual([a.name, b.name]);
    await teacher.do(exception, agreementTo(question));
    expect((await handIn(b, '100 # again')).json.daysLate).toBe(1);
    await teacher.do(`${course}/people/${a.id}/place`, { dropped: '1' });
    expect(await marks()).toEqual(['90']);
    expect((await teacher.get(`${course}/people/${a.id}/data.json`)).json.submissions).toHaveLength(2);
    await teacher.do(`${course}/people/${a.id}/erase`, { confirm: '00001' });
    expect(await marks()).toEqual(['90']);
    for (const page of [`${course}/history`, url, `${url}/teams`])
      expect(await teacher.read(page)).not.toContain(a.name);
    await teacher.do(`${course}/people/${b.id}/erase`, { confirm: '00002' });
    const left = school.store.db.selectFrom('submissions').where('assignmentId', '=', url.split('/').at(-1));
    expect(await left.select('id').execute()).toEqual([]);
  });

  test("an adjustment is one member's, follows the team's mark, and waits for the release", async () => {
    const { teacher, students, url, pair, handIn, marks } = await classOf(2);
    const [a, b] = students;
    await pair(a, b);
    await handIn(a, '10');
    await teacher.do(`${url}/students/${b.id}/exception`, {
      kind: 'adjustment',
      points: '−15',
      reason: 'A sample reason',
    });
    expect(await marks()).toEqual(['10', '0']);
    await handIn(a, '90');
    expect(await marks()).toEqual(['90', '75']);
    expect(await b.read(url)).not.toContain('Adjustment');
    await teacher.do(`${url}/release`, { released: '1' });
    expect(tableRows(await b.get(url), 'How the mark adds up').map((row) => row[2])).toEqual([
      '90 of 100',
      '−15',
      '75 of 100',
    ]);
    expect(await a.read(url)).not.toContain('Adjustment');
  });

  test('the similarity report compares teams, and passes over those who were teammates', async () => {
    const { teacher, course, students, url, pair, handIn, move } = await classOf(4);
    const [a, b, c] = students;
    const copied = `70 # ${Array.from({ length: 60 }, (_, n) => `x = f(${n}) ${'+-*/%<>&|^'[(n * n) % 10]} [${'y,'.repeat(n % 7)}];`).join('\n')}`;
    await pair(a, b);
    for (const student of [a, c]) await handIn(student, copied);
    await teacher.do(`${url}/teams/move`, agreementTo(await move(b, 'alone')));
    await handIn(b, copied);
    const id = (path) => path.split('/').at(-1);
    const { db } = school.store;
    const assignment = await assignmentWithId(db, id(course), id(url));
    const marks = await classMarks(db, await courseWithId(db, id(course)), assignment);
    const report = similarityReport(await comparisonOf(db, assignment, marks));
    const pairs = [...report.matchAll(/<summary>(.*?)<span/g)].map(([, names]) =>
      names
        .match(/(?<=Student )\d/g)
        .sort()
        .join(''),
    );
    expect(pairs.sort()).toEqual(['13', '23']);
    expect(report).toContain('Team 1 (Sample Student 1)');
  });

  test.for([
    [{ 'leftovers join': 'on' }, [2, 2, 3]],
    [{}, [2, 2, 2]],
    [{ 'by section': 'on', 'leftovers join': 'on' }, [2, 2, 3]],
  ])('seven students are dealt with %j into %j, once', async ([fields, sizes]) => {
    const { teacher, url, teams } = await classOf(7);
    await teacher.do(`${url}/teams/deal`, fields);
    const dealt = await teams();
    await teacher.do(`${url}/teams/deal`, fields);
    expect(await teams()).toEqual(dealt);
    expect(dealt.map(({ length }) => length).sort()).toEqual(sizes);
    if (fields['by section']) for (const team of dealt) expect(team).toMatch(/^([1357]+|[246]+)$/);
  });

  test("an assignment takes another's teams, and a team is never a person of the course", async () => {
    const { teacher, course, students, url, pair } = await classOf(3);
    await pair(students[0], students[2]);
    const next = await setAssignment(teacher, course, { ...TERMS, title: 'Next' });
    const preview = await teacher.do(`${next}/teams/preview`, { source: url.split('/').at(-1) });
    for (const _ of [1, 2]) await teacher.do(`${next}/teams`, hiddenFields(preview, 'name="groups"'));
    expect(tableRows(await teacher.get(`${next}/teams`), 'Teams')).toEqual([
      ['Team 1', 'Sample Student 1, Sample Student 3', ''],
    ]);
    expect(await teacher.read(`${course}/people`)).not.toContain('Team');
    await teacher.do(`${next}/delete`);
    const teams = school.store.db
      .selectFrom('members')
      .where('role', '=', 'team')
      .where('courseId', '=', course.split('/').at(-1));
    expect(await teams.select('id').execute()).toHaveLength(1);
  });

  test('teams come from the roster, and a later list keeps each piece of work with the team most like its own', async () => {
    const { teacher, course, students, url, handIn, teams, marks } = await classOf(5);
    const use = async (fields) => {
      const preview = await teacher.do(`${url}/teams/preview`, fields);
      return { preview, reply: await teacher.post(`${url}/teams`, hiddenFields(preview, 'name="groups"')) };
    };
    await importRoster(teacher, course, 'Student id,Team\n00001,<Red>\n00002,<Red>\n00003,Blue\n00004,Blue\n00005,');
    await use({ source: 'roster' });
    expect(tableRows(await teacher.get(`${url}/teams`), 'Teams').map(([name]) => name)).toEqual(['<Red>', 'Blue']);
    await handIn(students[0], '70');
    const { preview, reply } = await use({
      text: 'Student id,Team\n00005,<Red>\n00002,<Red>\n00001,Green\n00009,Green',
    });
    expect(preview.text).toContain('Row 5: 00009 matches no student.');
    expect(tableRows(reply, 'Marks that change').map(([name]) => name.at(-1))).toEqual(['1', '5']);
    await teacher.do(`${url}/teams`, agreementTo(reply));
    expect(await teams()).toEqual(['25', '34', '1']);
    expect(await marks()).toEqual(['', '70', '', '', '70']);
  });

  test('settings that say nothing of teams keep them, and teams with work cannot be switched off', async () => {
    const { teacher, students, url, pair, handIn, marks } = await classOf(2);
    await pair(...students);
    await handIn(students[0], '70');
    const { teamSize, ...silent } = TERMS;
    await teacher.do(`${url}/settings`, termFields({ ...silent, title: 'Renamed' }));
    expect((await teacher.post(`${url}/settings`, termFields({ ...TERMS, teamSize: 1 }))).error).toContain('must stay');
    expect(await marks()).toEqual(['70', '70']);
  });
});
