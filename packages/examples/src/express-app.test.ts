import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequestManager } from 'stopline';
import { cookieJar } from 'stopline/node';
import { expect, onTestFinished, test } from 'vitest';
import { findRedis, startRedis } from '../../core/test/redis.ts';
import { multiUserApi } from '../../core/test/rotating-api.ts';
import { serve } from '../../core/test/servers.ts';

const redis = findRedis('The Express example');

async function startApp(env) {
  const app = spawn(process.execPath, ['--import', 'tsx', 'express-app.ts'], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...env, SESSION_SECRET: 'secret', PORT: '0' },
  });
  onTestFinished(() => void app.kill('SIGKILL'));
  return `${await once(app.stdout, 'data')}`.trim();
}

test.runIf(redis)(
  'two processes refresh once for each user, and a dead sign-in ends only its own',
  async () => {
    const { handler, refreshes, revoked } = multiUserApi();
    const env = { API_URL: (await serve(handler)).url, REDIS_URL: (await startRedis(redis)).url };
    const apps = await Promise.all([startApp(env), startApp(env)]);
    const names = ['ada', 'bob', 'eve'];
    const browsers = names.map(() => createRequestManager({ plugins: [cookieJar()] }));
    await Promise.all(
      browsers.map((browser, n) => browser.void.post(`${apps[0]}/sign-in`, { json: { username: names[n] } })),
    );
    const visit = (browser) =>
      Promise.all(
        [...apps, ...apps].map((app) => browser.json.get(`${app}/me`).catch(({ status }) => status)),
      );

    revoked.add('eve');
    expect(await Promise.all(browsers.map(visit))).toEqual(
      [{ name: 'ada' }, { name: 'bob' }, 401].map((one) => Array(4).fill(one)),
    );
    expect(Object.fromEntries(refreshes)).toEqual({ ada: 1, bob: 1 });
    await browsers[0].void.post(`${apps[1]}/sign-out`);
    expect(await visit(browsers[0])).toEqual(Array(4).fill(401));
  },
);
