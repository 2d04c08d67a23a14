import { Refusal } from '../text/refusal.ts';

/** Refuses an edition that an exercise does not have. `editions` is how many it has. */
export function checkEdition(slug: string, edition: number, editions = 1): void {
  if (Number.isInteger(edition) && edition >= 1 && edition <= editions) return;
  const has = editions === 1 ? 'It has only the one.' : `Choose from 1 to ${editions}.`;
  throw new Refusal(`${slug} has no edition ${edition}. ${has}`);
}

/** The diagnosis of an answer that was written for another edition than the one that it is graded in. */
export const WRONG_EDITION = 'wrong-edition';
