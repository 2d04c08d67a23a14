import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { problemBank } from '../../src/classroom/index.ts';
import { beat } from '../../src/classroom/quizzes/outages.ts';
import { log } from '../../src/log/index.ts';
import { csvRows, hiddenIn, newCourse } from '../support/classroom.ts';
import { inProcessOnEachEngine } from '../support/engines.ts';
import { agreementTo, hiddenFields, tableRows } from '../support/forms.ts';
import { dataIn, keysOf, memoryShelf, openTab, quizFields, setQuiz, typed } from '../support/quiz.ts';

const THREE = (await problemBank()).slice(0, 3);
const TERMS = {
  lesson: [],
  problem: THREE.map(({ id }) => id),
  opensAt: '2030-03-04T10:00',
  dueAt: '2030-03-04T10:30',
};
const DAY = '2030-03-04';

inProcessOnEachEngine((school) => {
  const at = (time) => vi.setSystemTime(`${DAY}T${time}Z`);
  beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${DAY}T10:00Z`) }));
  afterEach(async () => {
    vi.useRealTimers();
    vi.restoreAllMocks();
  });

  /** A quiz of 3 questions, 12 points and 20 minutes, open from 10:00 to 10:30. */
  async function quizFor(count, terms = {}) {
    const { teacher } = school;
    await school.store.db.updateTable('tokens').set({ expiresAt: '2099' }).execute();
    const { course, students } = await newCourse(teacher, count, { zone: 'UTC' });
    const quiz = await setQuiz(teacher, course, { ...TERMS, ...terms });
    const rows = async () => csvRows(await teacher.get(`${course}/gradebook.csv`));
    return {
      teacher,
      course,
      students,
      quiz,
      marks: async () => (await rows()).map((row) => Object.values(row).slice(4, 6)),
      work: (student) => `${quiz}/students/${student.id}`,
      release: () => teacher.do(`${quiz}/release`, { released: '1', accepted: 'yes' }),
    };
  }
  async function answerRightly(tab, ...positions) {
    const keys = await keysOf(school.store.db, tab);
    for (const position of positions) tab.sheet.type(position, typed(keys[position].right));
    return tab.send();
  }
  const savedIn = ({ json }, position = 0) => json.answers[position].entries[0][0];

  test('what was saved counts once time is up, and someone who never started has no mark', async () => {
    const { teacher, course, quiz, students, marks, work } = await quizFor(3);
    const [ann, bob] = [await openTab(students[0], quiz), await openTab(students[1], quiz)];
    expect(ann.questions).not.toEqual(bob.questions);
    await answerRightly(ann, 0, 2);
    expect((await marks())[0]).toEqual(['', 'sitting']);
    expect(await teacher.read(quiz)).toContain('2 sitting now, 0 done and 1 not started');
    at('10:20:05');
    expect(await marks()).toEqual([
      ['8', ''],
      ['0', ''],
      ['', 'not started'],
    ]);

    await teacher.do(`${work(students[1])}/exception`, { kind: 'override', points: 5, reason: 'Sample reason' });
    await teacher.do(`${work(students[2])}/exception`, { kind: 'excusal', excused: '1' });
    const doubled = quizFields({ ...TERMS, points: 24, accepted: '' });
    const question = await teacher.post(`${quiz}/settings`, doubled);
    expect(tableRows(question, 'Marks that change')[0]).toEqual(['Sample Student 1', '8 of 12', '16 of 24']);
    await teacher.do(`${quiz}/settings`, agreementTo(question));
    expect((await marks()).map(([mark]) => mark)).toEqual(['16', '5', 'EX']);
    expect(await teacher.read(`${course}/history`)).toContain('Changed the mark from 8 of 12 to 16 of 24');
  });

  test("its marks fill an LMS's gradebook, except those of students who are sitting", async () => {
    const { teacher, quiz, students } = await quizFor(3);
    const [ann, bob] = [await openTab(students[0], quiz), await openTab(students[1], quiz)];
    await Promise.all([answerRightly(ann, 1), answerRightly(bob, 1)]);
    await ann.finish();
    const rows = students.map(({ name }, n) => `${name},${n + 1},0000${n + 1},sample${n + 1},A,`);
    const csv = ['Student,ID,SIS User ID,SIS Login ID,Section,Sample quiz (7)', 'Points Possible,,,,,6', ...rows];
    await teacher.do(`${quiz}/lms/upload`, { gradebook: new File([csv.join('\n')], 'grades.csv') });
    expect(await teacher.read(`${quiz}/lms`)).toContain('1 still sitting and 1 who handed in nothing');
    const filled = csvRows(await teacher.do(`${quiz}/lms/gradebook`)).slice(1);
    expect(filled.map((row) => row['Sample quiz (7)'] && Number(row['Sample quiz (7)']))).toEqual([2, '', '']);
  });

  test('no question is sent before Start, and no key or score before the release', async () => {
    const { teacher, course, quiz, students, release, work } = await quizFor(2);
    const [ann, bob] = students;
    at('09:59:59');
    expect((await ann.post(`${quiz}/start`)).error).toBe('This quiz is not open yet.');
    at('10:00');
    expect(dataIn(await ann.get(quiz))).toBeUndefined();
    const [tab, bobs] = [await openTab(ann, quiz), await openTab(bob, quiz)];
    const [key] = await keysOf(school.store.db, tab);
    const [mistake] = key.mistakes;
    tab.sheet.type(0, typed(mistake.gives));
    await answerRightly(tab, 1);
    await tab.finish();
    await teacher.do(`${work(ann)}/exception`, { kind: 'override', points: 7.25, reason: 'Sample reason' });
    const exported = async () => (await teacher.get(`${course}/people/${ann.id}/data.json`)).text;
    const SECRETS = /working|tolerances|mistake|share|rightAnswer|judgement|7\.25|of 12/;
    const pages = [await ann.get(quiz), await ann.get(course), await ann.get('/api/assignments'), await tab.send()];
    for (const text of [...pages.map(({ text }) => text), await exported()]) expect(text).not.toMatch(SECRETS);
    expect((await teacher.get(`${work(ann)}/preview`)).text).not.toMatch(SECRETS);
    expect(pages[2].json.assignments).toEqual([]);

    const warning = await teacher.post(`${quiz}/release`, { released: '1', accepted: '' });
    expect([warning.status, warning.text]).toEqual([409, expect.stringContaining('not over for Sample Student 2')]);
    expect((await tab.send()).json.hasResults).toBe(false);
    await release();
    const { questions } = dataIn(await ann.get(quiz));
    expect(questions[0]).toMatchObject({ key, entries: typed(mistake.gives), judgement: { mistake } });
    expect(questions.slice(1).map(({ points }) => points)).toEqual(['4 of 4', '0 of 4']);
    expect(await ann.read(course)).toContain('7.25 of 12');
    expect(JSON.parse(await exported()).quizzes[0].questions[0].mistake).toBe(mistake.name);
    // His answers are taken for a few seconds more, so he must not see the key yet.
    at('10:20:04');
    expect((await bob.get(quiz)).text + (await bobs.send()).text).not.toMatch(SECRETS);

    const results = await teacher.read(`${quiz}/mistakes`);
    expect(results).toContain(`${mistake.name} 1 student Sample Student 1`);
    expect(results).toContain(`${THREE[1].title} 1 of 1 student got it right`);
    expect(await teacher.read(`${quiz}/mistakes?projector`)).not.toContain('Sample Student');
    const reopening = await teacher.post(`${work(ann)}/give-time`, { minutes: 5, accepted: '' });
    expect(reopening.text).toContain('may have seen their solutions');
    await teacher.do(`${quiz}/release`, { released: '0', accepted: 'yes' });
    const onceHidden = await teacher.post(`${work(ann)}/give-time`, { minutes: 5, accepted: '' });
    expect(onceHidden.text).toContain('may have seen their solutions');
  });

  test("a change of terms says what it does to anyone's own time", async () => {
    const { teacher, quiz, students, work } = await quizFor(3);
    const [ann, bob, cat] = students;
    await teacher.do(`${work(ann)}/exception`, { kind: 'extra time', factor: 2 });
    await teacher.do(`${work(bob)}/exception`, { kind: 'window', until: `${DAY}T12:00` });
    const change = async (terms) =>
      (await teacher.post(`${quiz}/settings`, { ...quizFields({ ...TERMS, ...terms }), accepted: '' })).text;
    expect(await change({ minutes: '' })).toContain('the factor of 1 student gives no extra time');
    expect(await change({ opensAt: `${DAY}T13:00`, dueAt: `${DAY}T14:00` })).toContain('For 1 student with a window');

    at('10:25');
    await openTab(cat, quiz);
    await teacher.do(`${work(cat)}/give-time`, { minutes: 2 });
    expect(await teacher.read(work(cat))).toContain('given this sitting a later end');
    const extending = await teacher.post(`${quiz}/extend`, { until: `${DAY}T18:00`, accepted: '' });
    expect(extending.text).toContain('also moves the end for 1 student');
  });

  test('a second Start, a new seed and new questions leave a paper as it was', async () => {
    const { teacher, quiz, students, marks } = await quizFor(2);
    const [first, second] = await Promise.all([openTab(students[0], quiz), openTab(students[0], quiz)]);
    expect(second.id).toBe(first.id);
    at('10:10');
    await school.store.db.updateTable('assignments').set({ seed: 'another' }).execute();
    const shorter = quizFields({ ...TERMS, problem: THREE[0].id, accepted: '' });
    const question = await teacher.post(`${quiz}/settings`, shorter);
    expect(question.text).toContain('not for the 1 student who already started');
    await teacher.do(`${quiz}/settings`, agreementTo(question));
    const again = await openTab(students[0], quiz);
    expect([again.questions, again.sheet.state.endsAt]).toEqual([first.questions, Date.parse(`${DAY}T10:20Z`)]);
    expect((await openTab(students[1], quiz)).questions).toHaveLength(1);
    await answerRightly(again, 2);
    await again.finish();
    expect((await marks())[0][0]).toBe('4');
    expect((await teacher.post(`${quiz}/delete`)).error).toContain('cannot be deleted');
  });

  test('delayed requests, lost replies, reloads and second tabs overwrite nothing', async () => {
    const { quiz, students } = await quizFor(2);
    const [ann, bob] = students;
    const shelf = memoryShelf();
    const [tab, other] = [await openTab(ann, quiz, shelf), await openTab(ann, quiz)];
    tab.fill(0, '1');
    const delayed = tab.sheet.sending();
    tab.fill(0, '12');
    await tab.send();
    expect(savedIn(await tab.send(delayed))).toBe('12');

    tab.fill(0, '123');
    await ann.send(tab.url, tab.sheet.sending());
    tab.fill(0, '1234');
    const reloaded = await openTab(ann, quiz, shelf);
    expect([savedIn(await reloaded.send()), shelf.all()]).toEqual(['1234', []]);

    other.fill(0, '9');
    other.fill(1, '8');
    const reply = await other.finish();
    expect([savedIn(reply), savedIn(reply, 1), reply.json.isFinished]).toEqual(['1234', '8', false]);
    expect([other.sheet.standingAt(0), other.sheet.entriesAt(0)[0][0]]).toEqual(['disputed', '9']);
    other.sheet.settle(0, 'mine');
    expect(savedIn(await other.send())).toBe('9');

    other.fill(2, '7');
    expect((await bob.post(`${quiz}/start`, { member: ann.id })).status).toBe(409);
    const bobs = await openTab(bob, quiz);
    expect((await bob.send(tab.url, other.sheet.sending())).error).toContain('not the paper of Sample Student 2');
    expect(savedIn(await bobs.send(), 2)).toBe('');
    const misfit = { sitting: bobs.id, edits: [{ position: 0, id: 'a', replaces: [''], entries: [] }] };
    expect((await bobs.send(misfit)).error).toBe('This answer does not fit the boxes of question 1.');
  });

  test('an answer is late by when it reached us, and not by when we could store it', async () => {
    const { quiz, students } = await quizFor(1);
    const tab = await openTab(students[0], quiz);
    at('10:19:59');
    tab.fill(0, '1');
    vi.spyOn(log, 'error').mockImplementation(() => {});
    vi.spyOn(school.store, 'write').mockRejectedValueOnce(new Error('database or disk is full'));
    expect((await tab.send()).status).toBe(503);
    // One that is refused for its own fault keeps no time.
    tab.fill(1, '2');
    const { edits } = tab.sheet.sending();
    expect((await tab.send({ sitting: 'another', edits: edits.slice(1) })).status).toBe(409);
    at('10:22');
    tab.fill(2, '3');
    const reply = await tab.send();
    expect([0, 1, 2].map((position) => savedIn(reply, position))).toEqual(['1', '', '']);
  });

  test('extra time and a personal window apply at once, and a sitting can be reopened', async () => {
    const { teacher, quiz, students, work, marks } = await quizFor(4);
    const [ann, bob, cat, dan] = students;
    const endOf = async (tab) => new Date((await tab.send()).json.endsAt).toISOString().slice(11, 19);
    await teacher.do(`${work(dan)}/exception`, { kind: 'window', from: `${DAY}T14:00`, until: `${DAY}T14:09` });
    expect((await dan.post(`${quiz}/start`)).error).toContain('not open yet');
    const anns = await openTab(ann, quiz);
    at('10:15');
    const bobs = await openTab(bob, quiz);
    expect([await endOf(anns), await endOf(bobs)]).toEqual(['10:20:00', '10:31:00']);
    await teacher.do(`${work(ann)}/exception`, { kind: 'extra time', factor: '1.5' });
    await teacher.do(`${work(bob)}/exception`, { kind: 'extra time', minutes: 7 });
    expect([await endOf(anns), await endOf(bobs)]).toEqual(['10:30:00', '10:38:00']);
    const cut = await teacher.post(`${quiz}/settings`, quizFields({ ...TERMS, minutes: 18, accepted: '' }));
    expect(cut.text).toContain('takes time from 1 student now sitting');

    await bobs.finish();
    bobs.fill(0, '5');
    expect(savedIn(await bobs.send())).toBe('');
    at('10:31');
    expect((await cat.post(`${quiz}/start`)).error).toBe('This quiz has closed.');
    await teacher.do(`${work(ann)}/exception`, { kind: 'extra time', minutes: 15 });
    expect([await endOf(anns), (await marks())[0]]).toEqual(['10:35:00', ['', 'sitting; extra time']]);
    const form = { ...hiddenIn(await teacher.get(work(bob)), 'give-time'), minutes: 3 };
    const agreement = agreementTo(await teacher.post(`${work(bob)}/give-time`, form));
    await teacher.do(`${work(bob)}/give-time`, agreement);
    expect((await teacher.post(`${work(bob)}/give-time`, agreement)).status).toBe(409);
    expect([await endOf(bobs), savedIn(await bobs.send())]).toEqual(['10:34:00', '5']);
    at('14:00');
    expect(await endOf(await openTab(dan, quiz))).toBe('14:10:00');
  });

  test('an outage is shown, and its time can be given back to those whom it cut off', async () => {
    const { teacher, quiz, students, marks } = await quizFor(3);
    const tabs = [await openTab(students[0], quiz), await openTab(students[1], quiz)];
    await tabs[1].finish();
    for (const time of ['10:17:00', '10:17:03']) {
      at(time);
      await beat(school.store.db);
    }
    expect(await teacher.read(quiz)).not.toContain('could take no answers');
    const keys = await keysOf(school.store.db, tabs[0]);
    tabs[0].sheet.type(0, typed(keys[0].right));
    at('10:21:03');
    await beat(school.store.db);
    await tabs[0].send();
    expect((await marks())[0][0]).toBe('0');
    expect(await teacher.read(quiz)).toMatch(/for up to 4 minutes, from .*10:17:03\. That cut off 1 student/);
    const form = hiddenFields(await teacher.get(quiz), 'name="outage"');
    await teacher.do(`${quiz}/give-time`, { ...form, minutes: 4, accepted: 'any' });
    await tabs[0].send();
    expect((await marks()).slice(0, 2)).toEqual([
      ['', 'sitting'],
      ['0', ''],
    ]);
    at('10:25:08');
    expect((await marks())[0][0]).toBe('4');
  });

  test('a box that cannot be read is pointed out to the staff', async () => {
    const { teacher, quiz, students, marks, work } = await quizFor(1);
    const tab = await openTab(students[0], quiz);
    tab.fill(0, 'a half');
    await tab.finish();
    expect(await marks()).toEqual([['0', 'a box could not be read']]);
    expect(await teacher.read(work(students[0]))).toContain('could not be read in 1 question');
  });

  test('staff try it at any time, for no mark', async () => {
    const { teacher, course, quiz, marks } = await quizFor(1);
    at('08:00');
    const trial = await openTab(teacher, quiz);
    await answerRightly(trial, 0);
    await trial.finish();
    expect(dataIn(await teacher.get(`${quiz}/try`)).questions[0].points).toBe('4 of 4');
    await teacher.do(`${quiz}/start`, { discard: trial.id });
    expect((await openTab(teacher, quiz)).questions).not.toEqual(trial.questions);
    expect(await marks()).toEqual([['', 'not started']]);
    const sample = dataIn(await teacher.get(`${course}/sample-quiz?problem=${THREE[2].id}`));
    expect(sample.questions.map(({ question }) => question.id)).toEqual([THREE[2].id]);
    await teacher.do(`${quiz}/delete`);
  });

  test('a student cannot discard their own sitting', async () => {
    const { quiz, students } = await quizFor(1);
    const { id } = await openTab(students[0], quiz);
    await students[0].do(`${quiz}/start`, { discard: id });
    expect((await openTab(students[0], quiz)).id).toBe(id);
  });

  test.for([
    [{ problem: [] }, 'Choose at least one lesson or kind of problem.'],
    [{ problem: 'zzzz' }, 'There is no problem named "zzzz".'],
    [{ dueAt: '' }, 'The closing time is needed.'],
    [{ dueAt: `${DAY}T09:00` }, 'The quiz must close after it opens.'],
    [{ minutes: 0 }, 'The time limit must be a whole number from 1 to 1440.'],
  ])('%j is refused', async ([terms, message]) => {
    const { teacher, course } = await quizFor(0);
    expect((await teacher.post(`${course}/new-quiz`, quizFields({ ...TERMS, ...terms }))).error).toBe(message);
  });

  test('a copy has the quiz with another seed, and erasure and deletion leave no paper', async () => {
    const { teacher, course, quiz, students } = await quizFor(2);
    const { db } = school.store;
    const tabs = [await openTab(students[0], quiz), await openTab(students[1], quiz)];
    const { go: copy } = await teacher.do(`${course}/copy`, { title: 'Sample copy', weeks: 1 });
    const quizIn = (url) =>
      db.selectFrom('assignments').selectAll().where('courseId', '=', url.split('/').at(-1)).executeTakeFirst();
    const [old, fresh] = [await quizIn(course), await quizIn(copy)];
    expect([fresh.quiz, fresh.opensAt, fresh.seed === old.seed]).toEqual([old.quiz, '2030-03-11T10:00', false]);

    const rowsOf = async ({ id }) => [
      ...(await keysOf(db, { id })),
      ...(await db.selectFrom('answers').selectAll().where('sittingId', '=', id).execute()),
    ];
    await teacher.do(`${course}/people/${students[0].id}/erase`, { confirm: '00001' });
    expect([(await rowsOf(tabs[0])).length, (await rowsOf(tabs[1])).length]).toEqual([0, 6]);
    const question = await teacher.post(`${course}/delete`, { confirm: 'Sample course' });
    expect(question.text).toContain('1 quiz paper');
    await teacher.do(`${course}/delete`, agreementTo(question));
    expect(await rowsOf(tabs[1])).toEqual([]);
  });
});
