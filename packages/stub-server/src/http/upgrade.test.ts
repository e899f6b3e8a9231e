import { createRequestManager } from '@stopline/core';
import { createStubs } from '@stopline/stub';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect, eventStream, webSocket } from '../../../realtime/src/index.ts';
import { eventually, QUICKLY, take } from '../../../realtime/test/set-up.ts';
import { folderOf, raw, start } from '../../test/set-up.ts';
import { loadStubs } from '../index.ts';

const FILE = `
stubs:
  - match: GET /rooms/:room
    respond:
      - socket: { send: [{ data: first }, { close: 1006 }] }
      - socket:
          send: [{ data: { room: "{{params.room}}" } }]
          replies:
            - { match: { type: { $prefix: pi } }, send: [{ data: pong, delay: 5 }] }
            - { match: bye, send: [{ close: 1000 }] }
          echo: true
  - match: GET /prices
    respond:
      events:
        - { id: 1, event: price, data: { n: 1 }, retry: 1 }
        - { close: true }
        - { id: 2, data: "two\\nlines", delay: 5 }`;

describe.each(['over HTTP', 'in process'])('stubs play realtime %s', (where) => {
  async function setUp() {
    const stubs = await loadStubs(folderOf({ 'a.yaml': FILE }));
    const options =
      where === 'in process'
        ? { baseUrl: 'https://api.example.com', plugins: [stubs.plugin] }
        : { baseUrl: (await start(stubs)).url };
    const api = createRequestManager(options);
    onTestFinished(() => api.cancelAll());
    return {
      stubs,
      api,
      listen: (declare, path) => connect(api, declare({ path, reconnect: QUICKLY }), { onError() {} }),
    };
  }

  test('a scripted WebSocket, with a fault', async () => {
    const room = (await setUp()).listen(webSocket, '/rooms/a');
    const replies = { '{"room":"a"}': { type: 'ping' }, pong: Uint8Array.of(1), 1: 'bye' };
    const heard = [];
    for await (const message of room) if (heard.push(message) > 1) room.send(replies[message]);
    expect(heard).toEqual(['first', '{"room":"a"}', 'pong', Uint8Array.of(1)]);
  });

  test('a WebSocket of your own code', async () => {
    const { stubs, listen, api } = await setUp();
    const onLeave = vi.fn();
    stubs.add('/double', {
      socket(peer) {
        peer.onMessage(({ json }) => peer.send(json.n * 2));
        peer.signal.addEventListener('abort', onLeave);
      },
    });
    const socket = listen(webSocket, '/double');
    socket.send({ n: 2 });
    expect([await take(socket, 1), (await api.fetch('/double')).status]).toEqual([['4'], 426]);
    await eventually(() => expect(onLeave).toHaveBeenCalled());
    expect((await listen(webSocket, '/nowhere').closed).message).toMatch(/404|no stub matches/);
  });

  test('events, which go on after Last-Event-ID', async () => {
    const { stubs, listen } = await setUp();
    expect(await take(listen(eventStream, '/prices'), 2)).toEqual([
      { event: 'price', data: '{"n":1}', id: '1' },
      { event: 'message', data: 'two\nlines', id: '2' },
    ]);
    stubs.verify({ headers: { 'last-event-id': 1 } }, 1);
  });

  test('events from a generator', async () => {
    const { stubs, listen } = await setUp();
    const ticks = async function* () {
      for (let n = 0; ; n++) yield { data: n, delay: 1 };
    };
    stubs.add('/ticks', () => ({ events: ticks() }));
    expect(await take(listen(eventStream, '/ticks'), 2)).toMatchObject([{ data: '0' }, { data: '1' }]);
  });
});

test('a WebSocket is refused to a foreign origin, shows in the inspector, and ends with the server', async () => {
  const { url, json, close } = await start(createStubs({ unmatched: { socket: { echo: true } } }));
  const listen = (headers) =>
    connect(createRequestManager({ baseUrl: url, headers }), webSocket({ path: '/', reconnect: false }), {
      onError() {},
    });
  expect((await listen({ origin: 'https://other.test' }).closed).status).toBe(403);
  const socket = listen();
  await socket.send({ token: 'hunter2' });
  await eventually(async () =>
    expect(await json('/__stopline/requests/2')).toMatchObject({
      status: 101,
      response: { text: '← {"token":"REDACTED"}\n→ {"token":"REDACTED"}\n' },
    }),
  );
  await close();
  expect((await socket.closed).code).toBe('1006');
});

test('an offer of HTTP/2 by upgrade is passed over', async () => {
  const { url } = await start(createStubs({ unmatched: ({ text }) => ({ text }) }));
  expect(
    (await raw(url, { method: 'POST', headers: { connection: 'Upgrade', upgrade: 'h2c' } }, 'body')).text,
  ).toBe('body');
});
