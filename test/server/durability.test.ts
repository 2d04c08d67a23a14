import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test, vi } from 'vitest';
import { kinematics } from '../support/answers.ts';
import { firstInstructor, graded, newCourse, setAssignment, submit, visitor } from '../support/classroom.ts';
import { jointwise, scratch, serve } from '../support/cli.ts';
import { audit, intact, underLoad } from '../support/load.ts';
import { freePort } from '../support/processes.ts';

const { folder, file } = scratch();
const until = (isDone) => vi.waitUntil(isDone, { timeout: 60_000, interval: 10 });

async function classOf(count, options) {
  const server = await serve(options);
  const teacher = await firstInstructor(server);
  const { course, students } = await newCourse(teacher, count);
  return { server, teacher, course, students, assignment: await setAssignment(teacher, course) };
}

test('killed 20 times under load, it loses no acknowledged submission, and grades none twice', {
  timeout: 600_000,
}, async () => {
  const options = { data: join(folder, 'killed'), port: await freePort() };
  let { server, students, assignment } = await classOf(40, options);
  const load = underLoad([server.url], students, assignment);
  const logs = [];
  for (let round = 0; round < 20; round++) {
    const target = load.acknowledged.size + 5 + (round % 4);
    // Every third time, it is also in the middle of recording results.
    await until(
      () => load.acknowledged.size >= target && (round % 3 > 0 || server.log().some(({ msg }) => msg === 'graded')),
    );
    await server.stop('SIGKILL');
    logs.push(...server.log());
    server = await serve(options);
  }
  await load.stop();
  await graded(server.url, 250);
  expect(await server.stop()).toBe(0);
  expect(await audit(options.data, '', [...logs, ...server.log()])).toEqual(intact(load.acknowledged));
});

// A limit on the size of a file fails a write just as a full disk does, needs no privilege, and can be lifted.
test.skipIf(spawnSync('prlimit', ['--version']).status !== 0)(
  'with a full disk, it says so and acknowledges nothing that it lacks, and it recovers',
  async () => {
    const data = join(folder, 'full');
    const { server, students, assignment, teacher, course } = await classOf(10, { data });
    const limit = (bytes) => execFileSync('prlimit', ['--pid', String(server.pid), `--fsize=${bytes}:`]);
    limit(statSync(join(data, 'classroom.sqlite-wal')).size + 300_000);
    const [patient, ...others] = students;
    const load = underLoad([server.url], others, assignment);
    await until(() => server.log().filter(({ status }) => status === 503).length > 10);
    const large = `${kinematics()}//${'x'.repeat(90_000)}`;
    const refused = await submit(patient, assignment, 'forward-kinematics', large);
    expect([refused.status, refused.error]).toEqual([503, expect.stringContaining('cannot write to its disk')]);
    expect([(await teacher.get(`${course}/gradebook`)).status, (await teacher.get('/lessons/frames/')).status]).toEqual(
      [200, 200],
    );

    expect((await teacher.get('/healthz')).status).toBe(503);
    expect((await teacher.get('/metrics')).text).toMatch(
      /^jointwise_storage_failing 1$.*^jointwise_request_failures_total [1-9]/ms,
    );

    const refusedBy = new Date().toISOString();
    const before = load.acknowledged.size;
    limit('unlimited');
    await until(() => before > 0 && load.acknowledged.size > before + 5);
    await load.stop();
    expect((await teacher.get('/healthz')).status).toBe(200);
    const { json } = await submit(patient, assignment, 'forward-kinematics', large);
    load.acknowledged.set(large, json.id);
    expect(json.handedInAt < refusedBy).toBe(true);
    await graded(server.url);
    await server.stop();
    expect(await audit(data, '', server.log())).toEqual(intact(load.acknowledged));
  },
);

test('a backup made while serving is restored whole, and never over a classroom', async () => {
  const [data, backup, restored] = ['live', 'backup.sqlite', 'restored'].map((name) => join(folder, name));
  const { server, students, assignment, teacher, course } = await classOf(10, { data });
  const load = underLoad([server.url], students, assignment);
  await until(() => load.acknowledged.size > 10);
  const before = [...load.acknowledged];
  expect(jointwise('backup', backup, '--data', data)).toMatchObject({ status: 0 });
  await load.stop();
  await server.stop();

  const refusals = [
    jointwise('restore', backup, '--data', data),
    jointwise('backup', backup, '--data', data),
    jointwise('restore', file('notes.txt', 'x'.repeat(999)), '--data', restored),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([2, 2, 2]);
  expect(jointwise('restore', backup, '--data', restored)).toMatchObject({ status: 0 });
  const again = await serve({ data: restored });
  await graded(again.url);
  expect(await visitor(again.url, teacher.session()).read(`${course}/gradebook`)).toContain(
    'Sample Student 10 00010 10',
  );
  await again.stop();
  const { stored, statuses } = await audit(restored, '', []);
  expect([[...stored], statuses]).toEqual([expect.arrayContaining(before), new Set(['correct'])]);
});

test('a newer database, and a file that is none, are refused untouched', async () => {
  const data = join(folder, 'newer');
  await (await serve({ data })).stop();
  const path = join(data, 'classroom.sqlite');
  const database = new DatabaseSync(path);
  database.exec("update settings set value = '99' where name = 'format'");
  database.close();
  for (const reason of ['format 99, from a newer Jointwise', 'not a database']) {
    const before = readFileSync(path);
    expect(jointwise('serve', '--port', '0', '--data', data)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
    });
    expect([readFileSync(path).equals(before), readdirSync(data)]).toEqual([true, ['classroom.sqlite']]);
    writeFileSync(path, 'Sample text. '.repeat(99));
  }
});
