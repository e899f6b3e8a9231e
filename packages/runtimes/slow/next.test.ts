import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findBrowser, openBrowser } from '../../core/test/browser.ts';
import { multiUserApi } from '../../core/test/rotating-api.ts';
import { serve } from '../../core/test/servers.ts';
import { startApi } from '../test/api.ts';
import { installedProject, ROOT, run } from '../test/app.ts';

const project = installedProject(['next@16', 'react@19', 'react-dom@19']);
const [folder, next] = ['next', 'node_modules/next/dist/bin/next'].map((path) => join(project, path));
const executable = findBrowser('The suite for Next');

/** Builds an app for production, and starts it. */
async function startNext(cwd, bundler, more) {
  const env = { ...more, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  rmSync(join(cwd, '.next'), { recursive: true, force: true });
  const output = await run(cwd, 'node', [next, 'build', bundler], env);
  const server = spawn('node', [next, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd,
    env: { ...process.env, ...env },
  });
  let log = '';
  while (!/Ready/.test(log)) log += await once(server.stdout, 'data');
  return { output, server, url: /http:\/\/127[\d.:]+/.exec(log)[0] };
}

test('the example refreshes once for each cookie, also for a late request, and deletes a dead one', async () => {
  const { handler, refreshes, revoked } = multiUserApi();
  const example = join(project, 'example');
  cpSync(join(ROOT, 'packages/examples/next'), example, { recursive: true });
  const { server, url } = await startNext(example, '--turbopack', { API_URL: (await serve(handler)).url });
  onTestFinished(() => void server.kill());

  const cookieOf = (response) => response.headers.get('set-cookie')?.split(';')[0];
  const signIn = async (username) =>
    cookieOf(
      await fetch(`${url}/sign-in`, {
        method: 'POST',
        body: new URLSearchParams({ username }),
        redirect: 'manual',
      }),
    );
  const visit = async (cookie) => {
    const response = await fetch(url, { headers: { cookie } });
    return { text: /Hello, \w+|Sign in/.exec(await response.text())?.[0], cookie: cookieOf(response) };
  };
  const [ada, bob, eve] = await Promise.all(['ada', 'bob', 'eve'].map(signIn));
  revoked.add('eve');
  const renewed = (user) => ({
    text: `Hello, ${user}`,
    cookie: expect.stringContaining(`refresh-${user}-1`),
  });

  const pages = await Promise.all([ada, ada, ada, bob, eve].map(visit));
  expect(pages).toEqual([
    ...['ada', 'ada', 'ada', 'bob'].map(renewed),
    { text: 'Sign in', cookie: 'session=' },
  ]);
  expect([await visit(ada), await visit(pages[0].cookie)]).toEqual([renewed('ada'), { text: 'Hello, ada' }]);
  expect(Object.fromEntries(refreshes)).toEqual({ ada: 1, bob: 1 });
});

describe.each(['--turbopack', '--webpack'])('a Next app that was built for production with %s', (bundler) => {
  let [api, server, url, output] = [];
  beforeAll(async () => {
    api = await startApi();
    ({ output, server, url } = await startNext(folder, bundler, { NEXT_PUBLIC_API: api.url }));
  });
  afterAll(() => {
    server?.kill();
    api.close();
  });
  const get = async (path) => (await fetch(url + path)).text();

  test('builds with no word about Stopline', () => {
    expect(output).not.toMatch(/stopline[\\/]dist|not supported/i);
  });

  test('refreshes once, in a server component and on the edge runtime', async () => {
    for (const path of ['/me', '/edge']) {
      for (const text of await Promise.all([path, path, path].map(get))) expect(text).toContain('ada');
    }
    expect([api.refreshes.get('server'), api.refreshes.get('edge')]).toEqual([1, 1]);
  });

  test('caches by the option next, keeps users and bodies apart, and revalidates by a tag', async () => {
    const cached = async (user) => JSON.parse(await get(`/cached/${user}`));
    const of = (user, count) => [...Array(3).fill({ count, user: `Bearer ${user}` }), ['1', '2']];
    expect([await cached('ada'), await cached('bob'), await cached('ada')]).toEqual([
      of('ada', 1),
      of('bob', 2),
      of('ada', 1),
    ]);
    await fetch(`${url}/revalidate`, { method: 'POST' });
    await expect.poll(() => cached('ada')).toEqual(of('ada', 3));
  });

  test('renders a page once at build time, or for each request with no-store', async () => {
    const countOf = async (path) => Number(/count (\d+)/.exec(await get(path))[1]);
    expect((await countOf('/')) - (await countOf('/'))).toBe(0);
    expect((await countOf('/fresh')) - (await countOf('/fresh'))).toBe(-1);
  });

  test('lets a plugin call notFound', async () => {
    expect((await fetch(`${url}/gone`)).status).toBe(404);
  });

  test.runIf(executable)('refreshes in a client component', async () => {
    const page = await (await openBrowser(executable)).newPage();
    await page.goto(`${url}/client`);
    await expect.poll(() => page.textContent('p'), { timeout: 20_000 }).toBe('hello ada');
  });
});
