// The page's script sends each edit as it is made, and gets back all that now stand, other markers' included.
import * as v from 'valibot';
import { addToBank, adoptedCopiesOf, bankOf, filesIn } from '../../classroom/index.ts';
import { COMMENT, commentForGroup, EDIT } from '../../lms/index.ts';
import { hasPlace } from '../../marking/index.ts';
import { Refusal } from '../../text/refusal.ts';
import { aboutSubmission, inAssignment } from '../access.ts';
import { ASSIGNMENT, SUBMISSION } from '../addresses.ts';
import { readJson } from '../forms.ts';
import { authorAt } from '../marking-queue.ts';
import { post } from '../routing.ts';
import { fileKey, servedAnswer } from '../views/marking/desk.tsx';

export default [
  post(`${SUBMISSION}/comments`, aboutSubmission('staff'), async (visit) => {
    const { c, db, me, assignment, submission } = visit;
    const edit = await readJson(c, v.omit(COMMENT, ['marker']));
    const files = filesIn(submission.slug, submission.source);
    const file = files.find(({ key }) => fileKey(key) === edit.file)?.key ?? edit.file;
    if (!hasPlace(files, { ...edit, file })) throw new Refusal(`This answer has no line ${edit.line} in such a file.`);
    // The marker's page may have been open since before a team took this work over.
    for (const id of [submission.id, ...(await adoptedCopiesOf(db, submission))])
      await commentForGroup(db, assignment, id, { ...edit, file, marker: me.name });
    return c.json((await servedAnswer(visit, await authorAt(visit), submission)).answer.comments);
  }),

  post(`${ASSIGNMENT}/bank`, inAssignment('staff'), async ({ c, db, assignment }) => {
    await addToBank(db, assignment, [await readJson(c, EDIT)]);
    return c.json(await bankOf(db, assignment));
  }),
];
