import { globSync } from 'node:fs';
import type { MiddlewareHandler } from 'hono';

/** As every browser words it. Other clients are answered afresh. */
const PREFERS_GZIP = /^gzip\s*(,|$)/;

/**
 * Keeps each of the site's scripts and style sheets once it has been compressed, since a whole class asks for the same ones,
 * and the type checker alone is several megabytes. Their names hold a hash of their contents, so none goes stale.
 */
export function keepCompressed(siteFolder: string): MiddlewareHandler {
  const names = globSync('_astro/*.{js,css,wasm}', { cwd: siteFolder });
  const paths = new Set(names.map((name) => `/${name.replaceAll('\\', '/')}`));
  const kept = new Map<string, { body: ArrayBuffer; headers: [string, string][] }>();
  return async (c, next) => {
    const { method, path } = c.req;
    const isPlain =
      method === 'GET' && !c.req.header('Range') && PREFERS_GZIP.test(c.req.header('Accept-Encoding') ?? '');
    if (!isPlain || !paths.has(path)) return next();
    const known = kept.get(path);
    if (known) return new Response(known.body, { headers: known.headers });
    await next();
    if (c.res.status !== 200) return undefined;
    const fresh = { headers: [...c.res.headers], body: await c.res.arrayBuffer() };
    kept.set(path, fresh);
    c.res = new Response(fresh.body, { headers: fresh.headers });
    return undefined;
  };
}
