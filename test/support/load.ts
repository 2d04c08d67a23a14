import { setTimeout } from 'node:timers/promises';
import { openStore } from '../../src/database/open.ts';
import { kinematics } from './answers.ts';
import { submit, visitor } from './classroom.ts';

/** Students who hand in new work over and over, each sending again until it is acknowledged, as their browsers do. */
export function underLoad(urls, students, assignment, pause = 30) {
  const acknowledged = new Map();
  let [sent, stopping] = [0, false];
  async function sender() {
    while (!stopping) {
      const n = sent++;
      const source = `${kinematics()}// ${n}`;
      for (let attempt = 0; !acknowledged.has(source); attempt++) {
        const student = visitor(urls[(n + attempt) % urls.length], students[n % students.length].session());
        const { json } = await submit(student, assignment, 'forward-kinematics', source, `key-${n}`).catch(() => ({}));
        if (json?.id) acknowledged.set(source, json.id);
        await setTimeout(pause);
      }
    }
  }
  const senders = [sender(), sender(), sender()];
  return {
    acknowledged,
    stop() {
      stopping = true;
      return Promise.all(senders);
    },
  };
}

/** What the database holds, and how often the logs say that a result was recorded, to set beside what was acknowledged. */
export async function audit(data, url, logs) {
  const store = await openStore(data, { url });
  const rows = await store.db
    .selectFrom('submissions')
    .leftJoin('results', 'submissionId', 'id')
    .select(['id', 'source', 'status'])
    .execute();
  await store.close();
  const recorded = logs.flatMap(({ msg, submissionId }) => (msg === 'graded' ? submissionId : []));
  return {
    count: rows.length,
    stored: new Map(rows.map(({ source, id }) => [source, id])),
    statuses: new Set(rows.map(({ status }) => status)),
    gradedTwice: recorded.length - new Set(recorded).size,
  };
}

export const intact = (acknowledged) => ({
  count: acknowledged.size,
  stored: acknowledged,
  statuses: new Set(['correct']),
  gradedTwice: 0,
});
