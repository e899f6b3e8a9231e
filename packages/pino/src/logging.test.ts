import { createRequestManager, createResponse, memoryTokenStore, retry, tokenRefresh } from '@stopline/core';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { closedPort, serve } from '../../core/test/servers.ts';
import { logging } from './index.ts';

function recorder() {
  const records = [];
  const logger = pino({ base: null, timestamp: false }, { write: (line) => records.push(JSON.parse(line)) });
  return { records, plugin: logging({ logger }) };
}

test('writes one record a call, with no secret', async () => {
  const { url, seen } = await serve((_, response) => response.writeHead(seen.length > 1 ? 200 : 503).end());
  const { records, plugin } = recorder();
  await createRequestManager({ plugins: [plugin, retry({ delay: 0 })] }).void.get(`${url}/%d?token=abc`);
  const shown = `${url}/%d?token=REDACTED`;
  expect(records).toEqual([
    {
      level: 30,
      id: expect.any(Number),
      method: 'GET',
      url: shown,
      status: 200,
      duration: expect.any(Number),
      attempts: 2,
      msg: `GET ${shown} 200`,
    },
  ]);
});

test('gives the kind of each failure, at a level that fits', async () => {
  const { url } = await serve((request, response) =>
    response.writeHead(Number(request.url.slice(1))).end('text'),
  );
  const { records, plugin } = recorder();
  const api = createRequestManager({ baseUrl: url, plugins: [plugin] });
  for (const path of ['/404', '/500', '/200', await closedPort()]) await api.json.get(path).result();
  const { error } = await api.json.get('/200', { signal: AbortSignal.abort() }).result();
  expect(records.map(({ level, errorKind, status }) => [level, errorKind, status])).toEqual([
    [40, 'status', 404],
    [50, 'status', 500],
    [50, 'decoding', 200],
    [50, 'network', undefined],
    [30, 'cancelled', undefined],
  ]);
  expect(records.at(-1)).toMatchObject({ id: error.callId, msg: error.message, attempts: 0 });
});

test('writes each stop of the line once', async () => {
  const { url } = await serve(({ headers }, response) =>
    response.writeHead(headers.authorization === 'Bearer new' ? 200 : 401).end(),
  );
  const { records, plugin } = recorder();
  const auth = tokenRefresh({
    store: memoryTokenStore({ accessToken: 'old' }),
    refresh: async () => ({ accessToken: 'new' }),
  });
  const api = createRequestManager({ baseUrl: url, plugins: [plugin, auth] });
  await Promise.all([api.void.get('/'), api.void.get('/'), api.void.get('/')]);
  expect(records.filter((record) => record.line)).toMatchObject([
    { msg: 'line stopped', line: 'token-refresh', state: 'stopped' },
    { msg: 'line reopened', state: 'open', failed: false, duration: expect.any(Number) },
  ]);
});

test('says what a cache had to do with the answer', async () => {
  const { records, plugin } = recorder();
  const intercept = async (request) => ({ ...createResponse(request), cache: { state: 'hit' } });
  await createRequestManager({ plugins: [plugin, { id: 'cache', intercept }] }).void.get('https://a.test');
  expect(records).toMatchObject([{ cache: 'hit', attempts: 0 }]);
});
