import { WRONG_EDITION } from '../../../grading/editions.ts';
import type { Diagnosis } from '../../../grading/report.ts';
import type { Program } from '../../../scene/index.ts';
import { VARIABLES } from '../anatomy.ts';
import { variablesOf } from '../creature.ts';
import { SECOND_VARIABLES } from '../second/anatomy.ts';
import { type AnyCreature, isSecond } from '../second/creature.ts';

/** Says so if a program has most of the other edition's variables, and few of this one's. */
export function otherEdition(creature: AnyCreature, { variables }: Program): Diagnosis[] {
  const hasMostOf = (names: string[]) => 2 * names.filter((name) => variables.has(name)).length > names.length;
  const [theirs, ours, others] = isSecond(creature)
    ? (['first', 'second', VARIABLES] as const)
    : (['second', 'first', SECOND_VARIABLES] as const);
  if (!hasMostOf(others) || hasMostOf(variablesOf(creature))) return [];
  const message = `This program has the variables of the homework's ${theirs} edition, but it was marked against the ${ours}. Check which edition was set.`;
  return [{ id: WRONG_EDITION, message }];
}
