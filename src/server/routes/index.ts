import type { Route } from '../routing.ts';
import api from './api.ts';
import assignmentSettings from './assignment-settings.tsx';
import assignments from './assignments.tsx';
import comments from './comments.ts';
import courseSettings from './course-settings.tsx';
import courses from './courses.tsx';
import gradebook from './gradebook.tsx';
import home from './home.tsx';
import lms from './lms.tsx';
import lti from './lti/index.ts';
import marking from './marking.tsx';
import mistakes from './mistakes.tsx';
import ownTeam from './own-team.ts';
import people from './people.tsx';
import quizzes from './quizzes.tsx';
import readings from './readings.tsx';
import regrading from './regrading.tsx';
import roster from './roster.tsx';
import server from './server.tsx';
import showcase from './showcase.tsx';
import signIn from './sign-in.tsx';
import similarity from './similarity.tsx';
import sittings from './sittings.ts';
import submissions from './submissions.tsx';
import teams from './teams.ts';
import together from './together.ts';
import work from './work.tsx';

export const ROUTES: Route[] = [
  server,
  signIn,
  home,
  courses,
  courseSettings,
  people,
  roster,
  assignments,
  assignmentSettings,
  work,
  teams,
  ownTeam,
  showcase,
  quizzes,
  sittings,
  readings,
  submissions,
  gradebook,
  marking,
  comments,
  together,
  mistakes,
  regrading,
  lms,
  lti,
  similarity,
  api,
].flat();
