import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../support/cli.ts';
import { SITE } from '../support/site.ts';

test('a style sheet is the same each time, to clients that take gzip and to those that do not', async () => {
  const { url, stop } = await serve();
  const [name] = globSync('_astro/middleware*.css', { cwd: SITE });
  const text = readFileSync(join(SITE, name), 'utf8');
  async function get(headers) {
    const reply = await fetch(new URL(name, url), { headers });
    const [encoding, cache, vary] = ['Content-Encoding', 'Cache-Control', 'Vary'].map((one) => reply.headers.get(one));
    return { status: reply.status, encoding, cache, vary, text: await reply.text() };
  }
  const browser = { 'Accept-Encoding': 'gzip, deflate, br' };
  const whole = { status: 200, cache: expect.stringContaining('immutable'), vary: 'Accept-Encoding', text };
  for (let round = 0; round < 2; round++)
    expect(await Promise.all([get(browser), get(browser)])).toEqual(Array(2).fill({ ...whole, encoding: 'gzip' }));
  for (const refusing of ['identity', 'gzip;q=0'])
    expect(await get({ 'Accept-Encoding': refusing })).toEqual({ ...whole, encoding: null });
  expect(await get({ ...browser, Range: 'bytes=0-9' })).toMatchObject({ status: 206, text: text.slice(0, 10) });
  await stop();
});
