import { bearer, createRequestManager, harRecorder, retry } from '@stopline/core';
import validate from 'har-validator';
import { expect, test } from 'vitest';
import { httpCache, memoryCacheStore } from '../../../cache/src/index.ts';
import { fake, PNG } from '../../../core/test/fakes.ts';
import { serve } from '../../../core/test/servers.ts';
import { folderOf, start } from '../../test/set-up.ts';

const ROUTES = {
  '/orders': (response) =>
    response.writeHead(422, { 'set-cookie': 'sid=HUSH-cookie; Secure' }).end('{"error":"é"}'),
  '/logo': (response) => response.writeHead(200, { 'content-type': 'image/png' }).end(PNG),
  '/old': (response) => response.writeHead(302, { location: '/latin' }).end(),
  '/latin': (response) =>
    response.writeHead(200, { 'content-type': 'text/plain; charset=latin1' }).end('café', 'latin1'),
  '/flaky': (response, count) => response.writeHead(count > 1 ? 200 : 503).end('ok'),
  '/reset': (response) => response.destroy(),
};

async function session(baseUrl, plugins = []) {
  const api = createRequestManager({ baseUrl, plugins: [bearer('HUSH-token'), ...plugins] });
  const { error } = await api.json
    .post('/orders?key=HUSH&a[]=1', { json: { password: 'HUSH', n: 0 } })
    .result();
  return [
    [error.status, error.body],
    await api.data.get('/logo'),
    await api.text.get('/old'),
    await api.text.get('/flaky', { plugins: [retry({ delay: 0 })] }),
    await (await api.fetch('/flaky?streamed')).text(),
    (await api.void.post('/reset').result()).error.kind,
  ];
}

test('a recording is valid HAR with no secret, and the stub server replays it', async () => {
  let flaky = 0;
  const { url } = await serve((request, response) => {
    const [path] = request.url.split('?');
    ROUTES[path](response, path === '/flaky' && ++flaky);
    return response;
  });
  const recorder = harRecorder();
  const results = await session(url, [recorder]);
  expect(results).toEqual([[422, { error: 'é' }], PNG, 'café', 'ok', 'ok', 'network']);

  const text = JSON.stringify(recorder.toHar());
  await validate.har(JSON.parse(text));
  expect(text).not.toContain('HUSH');
  expect(recorder.toHar().log.entries.map(({ response }) => response.status)).toEqual([
    422, 200, 302, 200, 503, 200, 200, 0,
  ]);
  expect(await session((await start(folderOf({ 'bug.har': text }))).url)).toEqual(results);
});

test('it has the bodies that a cache gave', async () => {
  const recorder = harRecorder();
  const answer = ({ headers }) =>
    headers.has('if-none-match')
      ? { status: 304 }
      : { body: 'hi', headers: { etag: '"a"', 'cache-control': 'max-age=60' } };
  const { api } = fake({ plugins: [recorder, httpCache({ store: memoryCacheStore() })] }, answer);
  for (const cache of ['default', 'default', 'no-cache']) await api.text.get('/a', { cache });
  expect(
    recorder.toHar().log.entries.map(({ response, _source }) => [response.content.text, _source]),
  ).toEqual([
    ['hi', undefined],
    ['hi', 'the cache (hit, memory)'],
    ['hi', 'the cache (revalidated, memory)'],
  ]);
});

test.each([
  [{ maxEntries: 2 }, ['3333', '4444']],
  [{ maxTotalBytes: 13 }, ['2222', '3333', '4444']],
  [{ maxBodyBytes: 3 }, [undefined, undefined, undefined, undefined]],
])('it keeps within %o', async (limits, texts) => {
  const recorder = harRecorder(limits);
  const { api } = fake({ plugins: [recorder] }, (_, count) => ({ body: String(count).repeat(4) }));
  for (let count = 0; count < 4; count++) (await api.data.get('/a')).fill(0);
  expect(recorder.toHar().log.entries.map(({ response }) => response.content.text)).toEqual(texts);
  recorder.clear();
  expect(recorder.toHar().log.entries).toEqual([]);
});
