import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import type { Store } from '../database/index.ts';
import { log } from '../log/index.ts';
import type { Services } from './access.ts';
import { withAssignedReading } from './assigned-lesson.tsx';
import { keepCompressed } from './compressed-assets.ts';
import { answerError } from './errors.tsx';
import { ROUTES } from './routes/index.ts';
import { mount, patternOf } from './routing.ts';
import { type BuiltPage, builtPages, sendBuilt } from './site.ts';
import type { SingleSignOn } from './sso.ts';

const isClassroom = (path: string) => /^\/(classroom|api|lti)(\/|$)/.test(path);

/** The routes of `jointwise serve`: the classroom, and then the built site in `siteFolder`. */
export function createApp(siteFolder: string, store: Store, sso?: SingleSignOn): Hono {
  const pageAt = builtPages(siteFolder);
  const services: Services = { store, sso, pageAt, shell: () => pageAt('/classroom/') as BuiltPage };
  const app = new Hono();

  app.use(keepCompressed(siteFolder));
  app.use(compress(), async (c, next) => {
    const started = performance.now();
    await next();
    const { path, method } = c.req;
    // Only these files carry their content's hash in their name.
    const permanent = c.res.ok && path.startsWith('/_astro/');
    const otherwise = isClassroom(path) ? 'no-store' : (c.res.headers.get('Cache-Control') ?? 'no-cache');
    c.header('Cache-Control', permanent ? 'public, max-age=31536000, immutable' : otherwise);
    c.header('X-Content-Type-Options', 'nosniff');
    c.header('Referrer-Policy', 'same-origin');
    if (!isClassroom(path)) return;
    // A route that may be framed says by whom. A page that does not, such as one for a fault, may be framed by nobody.
    const namesFramers = c.res.headers.get('Content-Security-Policy')?.includes('frame-ancestors');
    if (!namesFramers && !c.res.headers.has('Location')) c.header('X-Frame-Options', 'DENY');
    const milliseconds = Math.round(performance.now() - started);
    // The route is logged by its pattern, since a path may hold a sign-in link.
    log.info({ method, route: patternOf(c), status: c.res.status, milliseconds }, 'request');
  });
  for (const route of ROUTES) mount(app, route, services);

  app.use(
    async (c, next) => {
      const page = ['GET', 'HEAD'].includes(c.req.method) && pageAt(c.req.path);
      return page ? sendBuilt(c, await withAssignedReading(c, store.db, page)) : next();
    },
    serveStatic({ root: siteFolder }),
  );
  app.notFound((c) => sendBuilt(c, pageAt('/404.html') as BuiltPage, 404));
  app.onError((error, c) => answerError(error, c, services));
  return app;
}
