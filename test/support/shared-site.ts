import { serve } from './processes.ts';

/** Vitest runs this once. The server is for every browser test that only reads the site. */
export default async function setup(project) {
  const server = await serve();
  project.provide('siteUrl', server.url);
  return () => server.stop();
}
