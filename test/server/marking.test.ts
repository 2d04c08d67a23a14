import { afterAll, expect, test, vi } from 'vitest';
import { kindOf } from '../../src/kinds/index.ts';
import { exerciseFile } from '../support/answers.ts';
import { csvRows, linkIn, newCourse, setAssignment, signedIn, submit, termFields } from '../support/classroom.ts';
import { ANGLES, pageData, savedMarks, textsIn } from '../support/collecting.ts';
import { gradeAsStated, inProcessOnEachEngine } from '../support/engines.ts';
import { agreementTo, hiddenFields, tableRows } from '../support/forms.ts';
import { canvasDownload, canvasGradebook, STUDENTS } from '../support/lms.ts';

const [FK, ANGLE] = ['forward-kinematics', 'signed-angle'];
const TERMS = {
  exercises: { [FK]: 100 },
  rubric: { Style: 10 },
  dueAt: '2027-03-10T23:59',
  lateDays: 3,
  latePercent: 10,
};
const onDay = (day) => vi.setSystemTime(`2027-03-${day}T12:00Z`);
const edit = (id, text, line = 1, ...replaces) => ({ id, text, file: '', line, replaces });
const ticksIn = ({ text }) => [...text.matchAll(/name="ticked" value="(.*?)"/g)].map(([, tick]) => tick);

vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-03-01T12:00Z') });
afterAll(() => vi.useRealTimers());

inProcessOnEachEngine((school) => {
  async function classOf(count, terms = {}) {
    onDay('01');
    const { teacher } = school;
    const { course, students } = await newCourse(teacher, count, { zone: 'UTC' });
    const url = await setAssignment(teacher, course, { ...TERMS, ...terms });
    const assistant = await signedIn(
      linkIn(await teacher.do(`${course}/staff`, { name: 'Helper', role: 'assistant' })),
    );
    const pageOf = ({ id }) => `${url}/students/${id}/rubric`;
    return {
      ...{ teacher, assistant, course, students, url, pageOf },
      async handIn(student, source, slug = FK) {
        const { json } = await submit(student, url, slug, source);
        await school.grade(gradeAsStated);
        return json.url;
      },
      /** Opens a student's page now, and gives a function that saves it. */
      async open(student, marker = teacher) {
        const fields = hiddenFields(await marker.get(pageOf(student)), 'name="comment"');
        return (score, comment = '') => marker.post(pageOf(student), { ...fields, 'score 0': score, comment });
      },
      marks: async () =>
        csvRows(await teacher.get(`${course}/gradebook.csv`)).map((row) => Object.values(row).slice(4)),
      exported: async ({ id }) => (await teacher.get(`${course}/people/${id}/data.json`)).json.comments,
    };
  }

  test('a rubric for several exercises scores all that count, and takes the penalty of the last to come in', async () => {
    const { teacher, students, handIn, open, marks, pageOf } = await classOf(1, {
      exercises: { [FK]: 100, [ANGLE]: 50 },
    });
    const [student] = students;
    await handIn(student, '80');
    expect(await teacher.read(pageOf(student))).toContain('Nothing counts for');
    await (await open(student))(6);
    expect(await marks()).toEqual([['86', 'part done, and the rest counts 0']]);

    const saveUnaware = await open(student);
    onDay('12');
    expect((await student.get('/api/assignments')).json.assignments[0].exercises).toMatchObject([
      { slug: ANGLE, sharesRubric: true },
      { slug: FK, sharesRubric: false },
    ]);
    await handIn(student, '100 # the second', ANGLE);
    await saveUnaware(5);
    // Two days late leaves 80% of 50, and of the rubric's 5.
    expect(await marks()).toEqual([['124', expect.stringContaining('mark the answer again')]]);
    expect(await teacher.read(pageOf(student))).toMatch(/the second.*80.*take off 20%/);
    await (await open(student))(10);
    await handIn(student, '10');
    expect(await marks()).toEqual([['128', 'late']]);
  });

  test("Blobby Man's draft rubric goes to code exercises only if it is asked for", async () => {
    const { teacher, course } = await classOf(0);
    const form = await teacher.get(`${course}/new-assignment?from=Blobby+Man`);
    const { rubricFor } = hiddenFields(form, 'name="title"');
    for (const [more, points] of [
      [{}, 10],
      [{ keepRubric: 'on' }, 15],
    ]) {
      const url = await setAssignment(teacher, course, { rubric: { Loop: 5 }, rubricFor, ...more });
      expect(await teacher.read(url)).toContain(`${points} points`);
    }
    expect((await teacher.get(`${course}/new-assignment`)).text).not.toContain('value="Loop"');
  });

  test('a rubric stays with its exercise when a project is added, and says when scores move or come back', async () => {
    const terms = {
      ...TERMS,
      exercises: { 'blobby-man': 100 },
      rubric: { Loop: 10, Action: 10 },
      rubricFor: 'blobby-man',
    };
    const { teacher, students, url, handIn, pageOf, marks } = await classOf(1, terms);
    await handIn(students[0], '100', 'blobby-man');
    const form = hiddenFields(await teacher.get(pageOf(students[0])), 'name="comment"');
    await teacher.do(pageOf(students[0]), { ...form, 'score 0': 8, 'score 1': 4 });
    const change = (more) => teacher.post(`${url}/settings`, { ...termFields({ ...terms, ...more }), accepted: '' });
    const agree = async (question) => teacher.do(`${url}/settings`, agreementTo(await question));

    await agree(change({ exercises: { 'bvh-player': 75, 'blobby-man': 100 } }));
    expect((await marks())[0][0]).toBe('112');
    const moved = await change({ exercises: { 'bvh-player': 75 }, keepRubric: 'on' });
    expect(moved.text).toContain('will be for the project, and no longer for the animation');
    await agree(change({ rubric: { Loop: 10 } }));
    expect((await change({})).text).toContain('takes back the 1 score');
  });

  test("a student's file is no repeat of one that staff dated before their last attempt", async () => {
    const { teacher, students, url, handIn, marks } = await classOf(1, { counts: 'last', rubric: {} });
    onDay('03');
    await handIn(students[0], '0');
    const file = new File(['100'], 'answer.ts');
    await teacher.do(`${url}/students/${students[0].id}/hand-in`, {
      slug: FK,
      time: '2027-03-02T12:00',
      reason: 'By email',
      file,
    });
    await handIn(students[0], '100');
    expect((await marks())[0][0]).toBe('100');
  });

  test('comments need no rubric, survive two markers, stay with their submission and wait for the release', async () => {
    const { teacher, assistant, students, url, handIn, exported } = await classOf(1, { rubric: {} });
    const [student] = students;
    const first = await handIn(student, '70 #\nconst a = 1;\n');
    const say = (marker, ...what) => marker.send(`${first}/comments`, edit(...what));
    await say(teacher, 'a', 'Draft', 2);
    await Promise.all([say(teacher, 'b', 'Use <b>', 2, 'a'), say(assistant, 'c', 'Name it', 2, 'a')]);
    expect((await say(teacher, 'a', 'Draft', 2)).json.map(({ text }) => text)).toEqual(['Use <b>', 'Name it']);
    expect((await say(teacher, 'd', 'Nowhere', 3)).text).toContain('no line 3');
    const second = await handIn(student, '90');

    for (const page of [url, first]) expect((await student.get(page)).text).not.toMatch(/Name it|2 comments/);
    expect(await exported(student)).toEqual([]);
    await teacher.do(`${url}/release`, { released: '1' });
    expect(await student.read(url)).toMatch(/Read 2 comments on .*, no. 1/);
    expect(await student.read(first)).toContain('2 const a = 1; Use &lt;b&gt; Sample Instructor Name it Helper');
    expect(await student.read(second)).not.toContain('Name it');
    expect((await exported(student))[1]).toMatchObject({ number: 1, line: 2, text: 'Name it', marker: 'Helper' });
  });

  test('a comment goes on any of several files, whose names are hidden too', async ({ onTestFinished }) => {
    const { assistant, teacher, students, url, handIn, exported } = await classOf(1);
    const files = [
      { name: 'a.ts', text: 'one' },
      { name: 'notes-00001.md', text: 'Authors: Sunny\ntwo' },
      { name: 'walk.bvh', text: 'HIERARCHY', isData: true },
    ];
    kindOf(FK).filesOf = () => files;
    onTestFinished(() => void delete kindOf(FK).filesOf);
    const submission = await handIn(students[0], '70');
    await assistant.do(`${url}/names`, { hide: '1' });
    const { text } = await assistant.get(submission);
    expect(text).not.toMatch(/notes-00001|Sunny|HIERARCHY/);
    const keys = [...text.matchAll(/key&quot;:&quot;(\w+)/g)].map(([, key]) => key);
    const say = (file) => assistant.send(`${submission}/comments`, { ...edit('a', 'Why two?', 2), file });
    expect([(await say(keys[0])).status, (await say(keys[1])).status]).toEqual([400, 200]);
    await teacher.do(`${url}/release`, { released: '1' });
    expect(await students[0].read(submission)).toContain('notes-00001.md 1 Authors: Sunny 2 two Why two?');
    expect(await exported(students[0])).toMatchObject([{ file: 'notes-00001.md', line: 2 }]);
  });

  test('the bank is shared and copied with the course, and its edits change no comment', async () => {
    const { teacher, assistant, students, course, url, handIn } = await classOf(1);
    const submission = await handIn(students[0], '70');
    await teacher.send(`${url}/bank`, edit('a', 'Too long'));
    await teacher.send(`${submission}/comments`, edit('b', 'Too long'));
    const { json: bank } = await assistant.send(`${url}/bank`, edit('c', 'Shorten it', 0, 'a'));
    expect(bank.map(({ text }) => text)).toEqual(['Shorten it']);
    expect(await teacher.read(submission)).toContain('Too long');
    const { go } = await teacher.do(`${course}/copy`, { title: 'Next term', weeks: 20 });
    const [copy] = /\/classroom\/courses\/\w+\/assignments\/\w+/.exec((await teacher.get(go)).text);
    const { json: copied } = await teacher.send(`${copy}/bank`, edit('d', 'New'));
    expect(copied.map(({ text }) => text)).toEqual(['Shorten it', 'New']);
  });

  test("a diagnosis is marked together, and nobody's scores are replaced unseen", async () => {
    const { teacher, assistant, students, url, handIn, open, marks, pageOf } = await classOf(4);
    for (const [n, source] of ['10 radians', '20 other', '30 other radians', '40 radians'].entries())
      await handIn(students[n], source);
    const query = `?diagnosis=${encodeURIComponent(`${FK}/radians`)}`;
    const next = await teacher.get(`${url}/next${query}&after=${students[0].id}`);
    expect(next.headers.get('Location')).toBe(pageOf(students[2]) + query);

    const together = `${url}/together${query}`;
    const give = (page, places, fields) =>
      teacher.post(together, {
        ...hiddenFields(page, 'name="ticked"'),
        ticked: places.map((n) => ticksIn(page)[n]),
        ...fields,
      });
    const totals = async () => (await marks()).map(([total]) => total);
    const stale = await teacher.get(together);
    await (await open(students[2], assistant))(9, 'Mine');
    const refused = await give(stale, [0, 1], { 'score 0': 2, replace: 'on', comment: 'Use degrees.' });
    expect([refused.status, refused.text]).toEqual([409, expect.stringMatching(/Helper gave Style 9.*Use degrees/s)]);
    expect(await totals()).toEqual(['10', '20', '39', '40']);
    await give(refused, [0, 1], { 'score 0': 2, comment: 'Use degrees.' });
    expect(await totals()).toEqual(['12', '20', '39', '40']);
    await give(await teacher.get(together), [1], { 'score 0': 3, replace: 'on', comment: 'Use degrees.' });
    expect(await totals()).toEqual(['12', '20', '33', '40']);
    expect(await teacher.read(pageOf(students[2]))).toContain('Mine');
    const progress = tableRows(await teacher.get(`${url}/gallery`), 'Answers').map(
      (row) => /\d comment/.exec(row[3])?.[0],
    );
    expect(progress).toEqual(['1 comment', undefined, '1 comment', undefined]);
  });

  test('while names are hidden, no page of the marking has a name or an id', async () => {
    const { assistant, teacher, students, url, handIn, open, pageOf } = await classOf(3);
    const sources = students.map((one, n) => `50 radians # ${one.name}, 0000${n + 1}, sample${n + 1}@example.edu`);
    const submissions = [];
    for (const [n, student] of students.entries()) submissions.push(await handIn(student, sources[n]));
    await (await open(students[0], assistant))(5, 'Well done, Sample');
    await assistant.do(`${url}/names`, { hide: '1' });
    const pages = [`${url}/gallery`, `${url}/together?diagnosis=${FK}/radians`, pageOf(students[0]), submissions[0]];
    const telltale = /Sample Student|done, Sample|\b0000\d\b|sample\d/;
    for (const page of pages) {
      expect((await teacher.get(page)).text).toMatch(telltale);
      const { status, text } = await assistant.get(page);
      expect([status, text]).toEqual([200, expect.not.stringMatching(telltale)]);
    }
    const aliases = tableRows(await assistant.get(pages[0]), 'Answers').map(([alias]) => alias);
    expect(aliases).toEqual([...new Set(aliases)].sort());
    const [, shown] = /<textarea[^>]*>\n(.*?)</.exec((await assistant.get(pageOf(students[0]))).text);
    const saved = await (await open(students[0], assistant))(6, shown);
    expect(saved.headers.get('Set-Cookie')).toContain('Saved%20the%20marks%20of%20Answer');
    expect(await teacher.read(pageOf(students[0]))).toMatch(/gave Style 6.*Well done, Sample/);
  });

  test('a team is listed and marked once, keeps what was marked before it formed, and all of it reads the comments', async () => {
    const { teacher, assistant, students, url, handIn, open, marks, exported } = await classOf(2, {
      teamSize: 2,
      exercises: { [FK]: 100, [ANGLE]: 50 },
    });
    const [a, b] = students;
    await teacher.send(`${await handIn(a, '70')}/comments`, edit('a', 'From before'));
    await (await open(a))(4);
    await teacher.do(`${url}/teams/move`, { student: b.id, with: a.id });
    expect(await marks()).toEqual(Array(2).fill(['74', expect.not.stringContaining('again')]));
    const submission = await handIn(b, `100 # ${a.name}`, ANGLE);
    await (await open(b))(8);
    expect((await marks()).map(([total]) => total)).toEqual(['128', '128']);
    expect(tableRows(await teacher.get(`${url}/gallery`), 'Answers')).toHaveLength(1);
    await teacher.do(`${url}/release`, { released: '1' });
    for (const student of students) {
      expect(await student.read(submission)).toContain(`By ${b.name}, for Team`);
      expect(await student.read(url)).toContain('Read 1 comment');
      expect((await exported(student))[0].text).toBe('From before');
    }
    await assistant.do(`${url}/names`, { hide: '1' });
    expect((await assistant.get(submission)).text).not.toMatch(/Sample Student|Team 1/);
  });

  // Reading a download starts threads, so this runs once.
  if (school.engine !== 'sqlite') return;
  test("offline, scores for several exercises, comments and the bank are merged, and reach the LMS's feedback", async () => {
    const { teacher } = school;
    const { course } = await newCourse(teacher, 0, { road: 'lms' });
    const url = await setAssignment(teacher, course, {
      title: 'Blobby Man',
      exercises: { [FK]: 40, [ANGLE]: 50 },
      rubric: { Style: 10 },
    });
    const upload = async (angles) => {
      const files = { 'fk.ts': exerciseFile(FK, 'solution.ts'), 'angles.ts': angles };
      const download = new File([canvasDownload([{ ...STUDENTS[0], files }])], 'a.zip');
      await teacher.do(`${url}/lms/upload`, { download, gradebook: new File([canvasGradebook()], 'a.csv') });
      await school.grade((job) => gradeAsStated({ ...job, source: '100' }));
    };
    const offline = async () => pageData((await teacher.get(`${url}/lms/page`)).text);
    const author = (data) => data.students.find(({ lmsId }) => lmsId === '101');
    await upload(ANGLES.partial);
    const data = await offline();
    const on = { lmsId: '101', about: author(data).answers.find(({ slug }) => slug === ANGLE).id, marker: 'A' };
    const marks = JSON.stringify({
      ...JSON.parse(savedMarks(data, 'A', [['101', 'animation', { Style: 7 }]])),
      comments: [edit('a', 'Always 0?', 3), edit('b', 'Off the end', 99)].map((one) => ({ ...one, ...on })),
      bank: [edit('c', 'Reusable')],
    });
    for (const _ of ['once', 'again']) {
      const reply = await teacher.post(`${url}/lms/marks`, { marks: new File([marks], 'mine.json') });
      expect(reply.text).toContain('fit no answer');
    }
    const merged = await offline();
    expect([author(merged).total, merged.bank.length]).toEqual([97, 1]);
    expect(merged.merged).toEqual(expect.arrayContaining(['a', 'c']));
    const [feedback] = Object.values(textsIn((await teacher.get(`${url}/lms/feedback`)).bytes));
    expect(feedback).toMatch(/Comments:\n +Line 3: export const signedAngle = \(\) => 0;\n +Always 0\? \(A\)\n\n/);

    await upload(ANGLES.right);
    const feedbackNow = expect.not.stringContaining('Always 0?');
    expect(author(await offline())).toMatchObject({ total: null, rubricTask: { open: true }, feedback: feedbackNow });
  });
});
