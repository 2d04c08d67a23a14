// Courses, people, assignments, submissions and marks. It knows no HTTP and no LMS.
export {
  type Assignment,
  assignmentsOf,
  assignmentWithId,
  changeAssignment,
  createAssignment,
  deleteAssignment,
  extendForAll,
  isListed,
  isOpen,
  isQuiz,
  type Quiz,
  reread,
  setReleased,
  type Terms,
  termsOf,
  withTeamsAsIn,
} from './assignments.ts';
export { addComments, addToBank, bankOf, commentCounts, commentsOn } from './comments.ts';
export { comparisonOf, countedIds, similarityReport } from './comparison.ts';
export { connectByLink, connectedAccounts, disconnect, membershipsOf, saveConnection } from './connections.ts';
export {
  type CourseSettings,
  changeCourse,
  contentsOf,
  copyCourse,
  coursesOf,
  courseWithId,
  createCourse,
  deleteCourse,
  holdCourse,
  settingsOf,
} from './courses.ts';
export { editionOf } from './editions.ts';
export { type Enrolment, enrol, enrolmentVersion, planEnrolment, renameStudents } from './enrolment.ts';
export { deadlineFor, type ExceptionChange, exceptionFor, makeException, NO_EXCEPTION } from './exceptions.ts';
export { consentOf, giveConsent, latestToShow, setTakedown, withdrawConsent } from './gallery/consents.ts';
export { exhibitIn, galleryExerciseOf, type Offer, offersTo } from './gallery/showing.ts';
export { gradebookCells, gradebookOf, remarksOn } from './gradebook.ts';
export { fingerprint, secret, sha256, tokenFrom } from './hashes.ts';
export { type Actor, historyOf, recordHistory } from './history.ts';
export { accountOfIdentity, saveIdentity, type Vouched, waysIn } from './identities.ts';
export { addStaff, linkHolders, makeLinks, renewLink, revokeLink } from './links.ts';
export {
  ANY_OUTCOME,
  type Change,
  changeMarks,
  type MarkChange,
  outcomeKey,
  Unconfirmed,
} from './mark-changes.ts';
export { classMarks, markFor, oneForEachAuthor, type StudentMark, studentMarkFor } from './marks.ts';
export {
  addMembers,
  byName,
  isEnrolled,
  membersOf,
  memberWithId,
  setDropped,
  studentsOf,
} from './members.ts';
export { type Mistake, mistakesOf, mistakeTitle } from './mistakes.ts';
export { eraseStudent, exportStudent } from './personal-data.ts';
export { LARGEST_TEAM, newPlan, PLAN_FILE, type Plan, pointsOf, readPlan, rubricOf, writePlan } from './plan.ts';
export {
  attemptsOf,
  awaitsRubric,
  deadlineOf,
  type ExerciseMark,
  isOverrideOutdated,
  lateness,
  type Mark,
  scoresOf,
  seenIn,
  seenOf,
  type WeighedAttempt,
} from './policy.ts';
export { PROOF_PATH, proofOf, publicAddress, requirePublicAddress, setPublicAddress } from './public-address.ts';
export { startGrading } from './queue/graders.ts';
export { failingJobs, queueState } from './queue/jobs.ts';
export { saveAnswers, stateOf } from './quizzes/answers.ts';
export { drawPaper, missingProblems, problemBank } from './quizzes/bank.ts';
export { problemResults } from './quizzes/class-results.ts';
export { type Allowance, allowanceOf, MINUTE } from './quizzes/clock.ts';
export { canStillSit, giveTime } from './quizzes/extending-sittings.ts';
export { outagesSince, watchForOutages } from './quizzes/outages.ts';
export { ASKABLE, questionCount } from './quizzes/own-work.ts';
export { allowanceFor, discardTrial, paperOf, type Seat, sittingAt, startSitting } from './quizzes/sittings.ts';
export { timeWarnings } from './quizzes/time-warnings.ts';
export { hasMistakeNamed } from './readings/mistake-names.ts';
export { type NewTry, type Progress, progressOf, recordTries, triesNeeded } from './readings/progress.ts';
export { deleteReading, readingsOf, readingWithId, setReadings } from './readings/readings.ts';
export { READY_MADE, usualTerms } from './ready-made.ts';
export {
  answerRequest,
  askForRegrade,
  isAskedAfter,
  openRequests,
  ownRequests,
  requestAbout,
} from './regrade-requests.ts';
export { applyRegrade, discardRegrade, previewRegrade, startRegrade } from './regrading.ts';
export { courseShares, type RubricEntry, saveRubricMark, storeRubricMark } from './rubric-marks.ts';
export { answersToMark, judgedIn, rubricSlugsOf } from './rubric-scope.ts';
export { rubricWarnings } from './rubric-warnings.ts';
export { claimForm, settleForm, twinOf } from './sent-forms.ts';
export { aliasOf, filesIn, identityOf, shownAnswer, starterFor } from './shown-answers.ts';
export {
  accountFor,
  ensureOwner,
  holderOf,
  invite,
  inviteInstructor,
  inviteOwner,
  isStaff,
  LIFETIMES,
  linkAt,
  makeOwnLink,
  ownLinkOf,
  signIn,
  signInBySso,
  signOut,
  startSession,
} from './sign-in.ts';
export { withoutHiddenCases } from './student-report.ts';
export {
  checkedSource,
  type GradedSubmission,
  handInFor,
  latestHashes,
  saveSubmission,
  sourceOf,
  submissionWithId,
  submit,
  variantOfStudent,
} from './submissions.ts';
export { adoptedCopiesOf } from './teams/adopting.ts';
export { dealTeams } from './teams/dealing.ts';
export { keepRosterTeams, rosterTeamsOf } from './teams/from-roster.ts';
export { type Choosing, dropInvitation, leaveTeam, mayChooseTeams, prospectsOf, teamUp } from './teams/invitations.ts';
export { changeTeams, dissolveTeams, type Group, type Lineup } from './teams/placing.ts';
export {
  abandonedTeams,
  authorOf,
  byStudent,
  earlierWork,
  enrolledIn,
  everOn,
  sendersOf,
  type Team,
  teamsOf,
  teamText,
  teamWithId,
} from './teams/teams.ts';
export {
  checkedWallClock,
  daysAfter,
  deadlineText,
  instantText,
  lateFrom,
  momentOf,
  wallClockAt,
  wallClockNow,
  zoneText,
} from './time.ts';
export { checkVersion, versionOf } from './versions.ts';
