// Makes the classroom's teams agree with a download's groups. Work stays with the team that handed it in.
import { changeAssignment, changeTeams, LARGEST_TEAM, reread, studentsOf } from '../../classroom/index.ts';
import type { Member, Store } from '../../database/index.ts';
import type { ListedGroup } from './parties.ts';
import type { CollectedAnswer, CollectedWork } from './reading.ts';
import { type AssignmentScope, type HandInRecord, withdrawWork } from './records.ts';
import { sharedKey } from './submitting.ts';
import { isSameLine, standingWork } from './succession.ts';

/** The work that now stands for each student in a download. A group's members all get the same. */
export function standingWorks(kept: ReadonlyMap<string, CollectedWork>, brought: CollectedWork[]): CollectedWork[] {
  const byGroup = Map.groupBy(kept.values(), ({ group }) => group?.lmsId);
  return [...Map.groupBy(brought, (work) => work.group?.lmsId ?? work).values()].flatMap((members) => {
    const [first] = members;
    const earlier = members.flatMap(({ lmsId }) => kept.get(lmsId) ?? []);
    const shared =
      (first.group && byGroup.get(first.group.lmsId)?.[0]) ??
      earlier.find(({ digest }) => digest === first.digest) ??
      earlier.find((work) => isSameLine(work, first)) ??
      earlier[0];
    return members.map((work) => {
      const { lmsId, group, mayBeGroup, to } = work;
      const was = kept.get(lmsId);
      const isStill = was?.group?.lmsId === group?.lmsId;
      const standing = standingWork(withIdsSettled(isStill && was ? was : shared, work), work);
      const hasMoved = was?.group && !isSameLine(was, work) && was.digest !== work.digest;
      const movedFrom = hasMoved ? was.group?.name : was?.movedFrom;
      return {
        ...standing,
        lmsId,
        group,
        mayBeGroup,
        movedFrom,
        to: (standing.passedOver && isStill && was?.to) || to,
      };
    });
  });
}

/** A case about a file's id lists the members' ids, so its words change with them. What was chosen for that file still holds. */
function withIdsSettled(kept: CollectedWork | undefined, { group, digest, answers }: CollectedWork) {
  if (!kept || !group || kept.digest !== digest) return kept;
  const isAboutId = (answer?: CollectedAnswer) => answer && 'why' in answer && answer.why === 'id';
  const settled = Object.entries(kept.answers).map(([slug, was]): [string, CollectedAnswer] => [
    slug,
    isAboutId(was) && isAboutId(answers[slug]) ? { ...was, content: answers[slug].content } : was,
  ]);
  return { ...kept, answers: Object.fromEntries(settled) };
}

/** The work of each student whose group is in the download without them. */
export function leftBehind(kept: ReadonlyMap<string, CollectedWork>, brought: CollectedWork[]): CollectedWork[] {
  const broughtFor = new Map(brought.map((work) => [work.lmsId, work]));
  const carriedOn = new Set(brought.flatMap(({ group }) => group?.lmsId ?? []));
  for (const was of kept.values()) {
    const now = broughtFor.get(was.lmsId);
    const hasSameName = now?.name === was.name || (Boolean(now?.group?.name) && now?.group?.name === was.group?.name);
    if (was.group && now && (now.digest === was.digest || hasSameName)) carriedOn.add(was.group.lmsId);
  }
  return [...kept.values()].filter(({ lmsId, group }) => group && carriedOn.has(group.lmsId) && !broughtFor.has(lmsId));
}

interface Regrouping {
  /** By member. Each is given its team's id, and a group with no name is given its team's. */
  works: ReadonlyMap<string, CollectedWork>;
  handIns: ReadonlyMap<string, HandInRecord>;
  /** Members whose group's work no longer counts for them. */
  leavers?: string[];
  /** Groups that have no work in the download. */
  idle?: ListedGroup[];
}

/** It gives the scope again, since an assignment that was done alone becomes one for teams. */
export async function regroup(store: Store, scope: AssignmentScope, regrouping: Regrouping): Promise<AssignmentScope> {
  const { works, handIns, leavers = [], idle = [] } = regrouping;
  const students = new Map((await studentsOf(store.db, scope.course.id)).map((student) => [student.id, student]));
  const membersFor = (ids: (string | undefined)[]) => ids.flatMap((id) => students.get(id ?? '') ?? []);
  const memberOf = new Map([...handIns.values()].map(({ lmsId, memberId }) => [lmsId, memberId]));
  const sharing = Map.groupBy(works.keys(), (id) => sharedKey(works.get(id)));
  const groups = [
    ...[...sharing].flatMap(([key, ids]) =>
      key ? { name: works.get(ids[0])?.group?.name, students: membersFor(ids) } : [],
    ),
    ...idle.map(({ name, lmsIds }) => ({ name, students: membersFor(lmsIds.map((id) => memberOf.get(id))) })),
  ].filter((group) => group.students.length > 0);
  const teamSize = usualSize(groups.map((group) => group.students.length));
  if (scope.assignment.teamSize === 1 && teamSize === 1 && leavers.length === 0) return scope;

  return store.db.transaction().execute(async (trx) => {
    let assignment = await reread(trx, scope.assignment);
    if (assignment.teamSize === 1 && teamSize > 1) {
      const { id, courseId, key, seed, extendedTo, released, createdAt, ...terms } = assignment;
      await changeAssignment(trx, scope.me, assignment, { ...terms, teamSize });
      assignment = { ...assignment, teamSize };
    }
    for (const id of leavers) await withdrawWork(trx, assignment, id);
    if (assignment.teamSize === 1) return scope;
    const grouped = groups.flatMap((group) => group.students);
    const alone = membersFor([...leavers, ...(sharing.get(undefined) ?? [])]);
    const named = new Set([...grouped, ...alone].map(({ id }) => id));
    const staysPut = ({ id }: Member) => !named.has(id) && handIns.get(id)?.work;
    const placing = { store, trx, actor: scope.me, assignment, reason: "As in the LMS's files" };
    await changeTeams(placing, async (lineup) => {
      for (const student of alone) await lineup.leave(student);
      // A download may have only some of the class, and must not take a team away from the rest.
      for (const student of grouped) if (lineup.teammatesOf(student).some(staysPut)) await lineup.leave(student);
      await lineup.place(groups);
      for (const [id, work] of works) {
        const team = membersFor([id]).map(lineup.teamOf)[0]?.author;
        work.teamId = team?.id;
        if (work.group && team) work.group = { ...work.group, name: team.name };
      }
    });
    return { ...scope, assignment };
  });
}

/** The commonest size of those groups that have more than one member. */
function usualSize(sizes: number[]): number {
  const bySize = [
    ...Map.groupBy(
      sizes.filter((size) => size > 1),
      (size) => size,
    ).values(),
  ];
  const [commonest = [1]] = bySize.sort((a, b) => b.length - a.length || a[0] - b[0]);
  return Math.min(commonest[0], LARGEST_TEAM);
}
