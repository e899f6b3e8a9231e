import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import axios from 'axios';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createRequestManager } from '../../../core/src/index.ts';
import { serve } from '../../../core/test/servers.ts';
import { createStubs } from '../index.ts';
import { interceptRequests } from './index.ts';

async function intercept(stubs, options) {
  const interception = await interceptRequests(stubs, options);
  onTestFinished(() => interception.close());
  return interception;
}

/** Each posts a text, and gives the status and the text of the response. */
const CLIENTS = {
  fetch: (url, body, signal) =>
    fetch(url, { method: 'POST', body, signal }).then(async (response) => [
      response.status,
      await response.text(),
    ]),
  axios: (url, body, signal) =>
    axios
      .post(url, body, { signal, proxy: false, responseType: 'text', validateStatus: null })
      .then(({ status, data }) => [status, data]),
  async 'node:http'(url, body, signal) {
    const [response] = await once(http.request(url, { method: 'POST', signal }).end(body), 'response');
    return [response.statusCode, await text(response)];
  },
  stopline: (url, body, signal) =>
    createRequestManager()
      .fetch(url, { method: 'POST', body, signal })
      .then(async (response) => [response.status, await response.text()]),
};

describe.each(Object.entries(CLIENTS))('%s', (_, post) => {
  test('is answered and spied on, until close', async () => {
    const { url, seen } = await serve(() => 'real');
    const stubs = createStubs();
    stubs.add('POST /users/:id', ({ params, text: body }) => ({
      status: 201,
      text: params.id + body,
      delay: 1,
    }));
    stubs.add('POST /empty', { status: 204 });
    const interception = await intercept(stubs, { base: '/api' });
    expect([await post(`${url}/api/users/7`, 'é'), await post(`${url}/empty`)]).toEqual([
      [201, '7é'],
      [204, ''],
    ]);
    stubs.verify({ path: '/users/7', text: 'é' }, 1);
    interception.close();
    expect([await post(`${url}/api/users/7`), seen.length]).toEqual([[200, '"real"'], 1]);
  });

  test('follows the strategy for what is unmatched', async () => {
    const { url } = await serve(({ text: body }) => body);
    const stubs = createStubs();
    stubs.add('POST /users', {});
    await intercept(stubs);
    await expect(post(`${url}/user`)).rejects.toThrow('no stub matches POST /user. Nearest: POST /users');
    stubs.unmatched = 'pass';
    expect(await post(`${url}/user`, 'whole')).toEqual([200, '"whole"']);
    stubs.unmatched = { status: 418 };
    expect(await post(`${url}/user`)).toEqual([418, '']);
  });

  test('meets each fault', async () => {
    const { url } = await serve();
    const stubs = createStubs();
    for (const fault of ['reset', 'cut', 'hang']) stubs.add(`/${fault}`, { fault, text: 'some text' });
    stubs.add('/drip', { fault: { drip: 60 }, text: 'some text' });
    const interception = await intercept(stubs);
    expect(await post(`${url}/drip`)).toEqual([200, 'some text']);
    for (const path of ['/reset', '/cut']) await expect(post(url + path)).rejects.toThrow();
    await expect(post(`${url}/hang`, '', AbortSignal.timeout(20))).rejects.toThrow();
    const hanging = post(`${url}/hang`);
    await expect.poll(() => stubs.received('/hang').length).toBe(2);
    interception.close();
    await expect(hanging).rejects.toThrow('the interception was closed');
  });
});

test('the latest of two answers first, and they close in any order', async () => {
  const originals = [fetch, http.request];
  const { url } = await serve();
  const [outer, inner] = [createStubs({ unmatched: { text: 'outer' } }), createStubs({ unmatched: 'pass' })];
  inner.add('/inner', { text: 'inner' });
  const [first, second] = [await intercept(outer), await intercept(inner)];
  expect([await CLIENTS.fetch(`${url}/inner`), await CLIENTS.fetch(url)]).toEqual([
    [200, 'inner'],
    [200, 'outer'],
  ]);
  first.close();
  expect(await CLIENTS.fetch(`${url}/inner`)).toEqual([200, 'inner']);
  second.close();
  expect([fetch, http.request]).toEqual(originals);
});
