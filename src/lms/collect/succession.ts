// Downloads come in any order, and staff mend files in them. This says which of a student's hand-ins stands.
import { fingerprint } from '../../classroom/index.ts';
import type { CollectedAnswer, CollectedWork } from './reading.ts';

/** The files of one download are not all written at once. */
const SAME_TIME = 60_000;

/** The work that stands, now that a download has brought this. */
export function standingWork(kept: CollectedWork | undefined, brought: CollectedWork): CollectedWork {
  if (!kept) return brought;
  if (isSame(kept, brought)) {
    // The files are as they were, but the LMS may since have lifted their lateness, or an exercise may have been added.
    const newer = orderOf(brought, kept) < 0 ? { ...kept, answers: { ...brought.answers, ...kept.answers } } : brought;
    const savedAt = Math.max(kept.savedAt ?? 0, brought.savedAt ?? 0) || undefined;
    return {
      ...brought,
      ...newer,
      savedAt,
      answers: tied(kept, newer),
      uploaders: brought.uploaders,
      replaced: kept.replaced,
      passedOver: undefined,
    };
  }
  return lacksTeammate(brought, kept) || seemsOlder(brought, kept)
    ? { ...kept, passedOver: brought }
    : inPlaceOf(kept, brought);
}

export function inPlaceOf(kept: CollectedWork, taken: CollectedWork): CollectedWork {
  const others = kept.replaced?.filter(({ digest }) => digest !== taken.digest) ?? [];
  return {
    ...taken,
    answers: tied(kept, taken),
    replaced: [...others, { digest: kept.digest, byStudent: orderOf(taken, kept) > 0 }],
  };
}

function isSame(kept: CollectedWork, brought: CollectedWork): boolean {
  if (kept.digest) return kept.digest === brought.digest;
  return Object.entries(kept.answers).every(([slug, { about }]) => about === brought.answers[slug]?.about);
}

/** Above 0 if the LMS says that the first came in later, below 0 if earlier, and 0 if it does not tell them apart. */
const orderOf = (a: Pick<CollectedWork, 'order'>, b: Pick<CollectedWork, 'order'>) =>
  Math.sign(Number(a.order) - Number(b.order)) || 0;

/** Whether the two are hand-ins of one student or one group. A group keeps its name in the download as its members change. */
export const isSameLine = (kept: CollectedWork, brought: CollectedWork) =>
  kept.group?.lmsId === brought.group?.lmsId || kept.name === brought.name;

/** A download may have only some of the class. One member's upload must not then replace what another handed in. */
export const lacksTeammate = (brought: CollectedWork, kept: CollectedWork) =>
  kept.group?.lmsId === brought.group?.lmsId &&
  Boolean(kept.uploaders?.some((id) => brought.uploaders?.includes(id) === false));

function seemsOlder(brought: CollectedWork, kept: CollectedWork): boolean {
  // A student who has moved to another group has that group's work, whenever it came in.
  if (!isSameLine(kept, brought)) return false;
  // Work that an earlier release stored has only its attachment's number.
  const order = orderOf(brought, { order: kept.order ?? Number(kept.attachmentId) });
  const wasSavedEarlier = Number(brought.savedAt) < Number(kept.savedAt) - SAME_TIME;
  // Canvas numbers the files themselves, but Moodle's time is in the worksheet, which may be fresher than the download.
  const isResubmitted = order > 0 && (Boolean(brought.attachmentId) || !wasSavedEarlier);
  // What staff have replaced stays replaced. A student may go back to a file that they replaced themselves.
  const before = kept.replaced?.find(({ digest }) => digest === brought.digest);
  if (before) return !(isResubmitted && before.byStudent);
  if (isResubmitted || (brought.late && !kept.late && !wasSavedEarlier)) return false;
  return order < 0 || wasSavedEarlier || (kept.late && !brought.late);
}

/** An unchanged answer keeps the choices made about it. Any other gets an `about` that no earlier choice can have. */
function tied(kept: CollectedWork, { answers }: CollectedWork): CollectedWork['answers'] {
  const aboutOf = (answer: CollectedAnswer, was?: CollectedAnswer) => {
    if (!was) return answer.about;
    const isUnchanged = was.content ? was.content === answer.content : was.about === answer.about;
    return isUnchanged ? was.about : fingerprint(was.about, answer.content);
  };
  return Object.fromEntries(
    Object.entries(answers).map(([slug, answer]) => [slug, { ...answer, about: aboutOf(answer, kept.answers[slug]) }]),
  );
}
