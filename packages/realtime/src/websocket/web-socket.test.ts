import { createServer } from 'node:http';
import { bearer, createRequestManager, curl, HttpHeaders } from '@stopline/core';
import { useServer } from 'graphql-ws/use/ws';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { listen as listenOn } from '../../../core/test/servers.ts';
import { counting, eventually, QUICKLY, serveSockets, take } from '../../test/set-up.ts';
import { connect, webSocket } from '../index.ts';

const Count = v.object({ count: v.number() });

async function setUp(onSocket, { definition, manager, ...options } = {}) {
  const server = await serveSockets(onSocket, options);
  const api = createRequestManager({ baseUrl: server.url, ...manager });
  onTestFinished(() => api.cancelAll());
  const channel = webSocket({ path: '/', reconnect: QUICKLY, ...definition });
  return { ...server, api, channel, listen: (input) => connect(api, channel, { onError() {}, ...input }) };
}

test('its handshake goes through the chain, and it carries text, bytes and JSON', async () => {
  const log = vi.fn();
  const { listen, requests, sockets } = await setUp(
    (socket) => socket.on('message', (data, binary) => socket.send(data, { binary })),
    {
      definition: {
        path: '/rooms/:room',
        query: v.object({ v: v.optional(v.number(), 2) }),
        protocols: ['chat'],
      },
      manager: { plugins: [bearer('hunter2'), curl({ log })] },
    },
  );
  const room = listen({ params: { room: 'a/b' } });
  for (const message of ['é', Uint8Array.of(1, 2), { a: 1 }]) room.send(message);
  expect(await take(room, 3)).toEqual(['é', Uint8Array.of(1, 2), '{"a":1}']);
  expect([requests[0].url, requests[0].headers.authorization, sockets[0].protocol]).toEqual([
    '/rooms/a%2Fb?v=2',
    'Bearer hunter2',
    'chat',
  ]);
  expect(log.mock.calls.join()).toMatch(/Bearer \$\{TOKEN:-REDACTED\}.*\] 101 Switching Protocols/s);
});

test('listeners share one connection, which closes with the last', async () => {
  const { listen, sockets } = await setUp();
  const [heard, states] = [[], []];
  const first = listen({ query: { a: 1, b: 2 }, onMessage: (message) => heard.push(message) });
  await first.send('hello');
  const second = listen({ query: { b: 2, a: 1 }, onStateChange: (state) => states.push(state) });
  sockets[0].send('one');
  await eventually(() => expect(heard).toEqual(['one']));
  first.close();
  sockets[0].send('two');
  expect([await take(second, 2), heard, states, sockets.length]).toEqual([
    ['one', 'two'],
    ['one'],
    ['open', 'closed'],
    1,
  ]);
  await eventually(() => expect(sockets[0].closedWith).toBe(1000));
  await listen({ query: { a: 1, b: 2 } }).send('anew');
  expect(sockets).toHaveLength(2);
});

test('two users do not share one', async () => {
  const { listen, sockets } = await setUp();
  await Promise.all(
    ['a', 'b'].map((user) => listen({ headers: new HttpHeaders({ authorization: user }) }).send('')),
  );
  expect(sockets).toHaveLength(2);
});

test('one bad message does not end the stream, and an async schema keeps the order', async () => {
  const slowFirst = v.pipeAsync(
    Count,
    v.checkAsync(({ count }) => new Promise((resolve) => setTimeout(resolve, count === 1 ? 30 : 0, true))),
  );
  const { listen } = await setUp(
    (socket) => {
      for (const message of ['{"count":1}', 'oops', '{"count":"x"}', Buffer.from('{"count":2}')])
        socket.send(message);
      socket.close();
    },
    { definition: { receive: slowFirst } },
  );
  const errors = [];
  expect(
    await take(listen({ onError: ({ kind, message }) => errors.push([kind, message.split('failed: ')[1]]) })),
  ).toEqual([{ count: 1 }, { count: 2 }]);
  expect(errors).toEqual([
    ['decoding', 'a message of 4 characters is not JSON'],
    ['decoding', expect.stringContaining('message.count: Invalid type')],
  ]);
});

test('what is sent is checked by its schema, and spelt with the keys of the manager', async () => {
  const { listen, sockets } = await setUp(undefined, {
    definition: { send: v.object({ roomId: v.number() }) },
    manager: { keys: 'snake_case' },
  });
  const room = listen();
  await expect(room.send({ roomId: 'x' })).rejects.toMatchObject({ kind: 'encoding' });
  room.send({ roomId: 1 });
  room.close();
  await eventually(() => expect(sockets[0].received).toEqual(['{"room_id":1}']));
  await expect(room.send({ roomId: 2 })).rejects.toMatchObject({ kind: 'cancelled' });
});

test('reconnects with fresh credentials, and sends what waited after the renewed subscription', async () => {
  const { plugins, refresh } = counting();
  let valid = 'Bearer t0';
  const { listen, sockets } = await setUp(undefined, {
    manager: { plugins },
    refuse: ({ headers }) => headers.authorization !== valid && 401,
  });
  const states = [];
  const room = listen({
    onStateChange: (state) =>
      states.push(state) && room.send({ open: 'subscribe', reconnecting: 'waited' }[state] ?? ''),
  });
  await eventually(() => expect(sockets[0]?.received).toEqual(['subscribe']));
  valid = 'Bearer t1';
  sockets[0].terminate();
  await eventually(() => expect(sockets[1]?.received).toEqual(['subscribe', 'waited']));
  expect([states, refresh.mock.calls.length]).toEqual([['open', 'reconnecting', 'open'], 1]);
});

test('a close for an expired token starts one refresh for all connections', async () => {
  const { plugins, refresh } = counting();
  const onSocket = (socket) =>
    socket.once('message', (data) =>
      `${data}` === '{"auth":"t1"}' ? socket.send('in') : socket.close(4401),
    );
  const { listen, requests } = await setUp(onSocket, {
    manager: { plugins },
    definition: { token: { message: (auth) => ({ auth }) } },
  });
  expect(await Promise.all([1, 2, 3].map((n) => take(listen({ query: { n } }), 1)))).toEqual([
    ['in'],
    ['in'],
    ['in'],
  ]);
  expect([refresh.mock.calls.length, requests[0].headers.authorization]).toEqual([1, undefined]);
});

test('graphql-ws, which closes with 4403 for an expired token, gets a new one', async () => {
  const { plugins, refresh } = counting();
  const server = createServer();
  useServer(
    { onConnect: ({ connectionParams }) => connectionParams.token === 't1' },
    new WebSocketServer({ server }),
  );
  const api = createRequestManager({ baseUrl: `http://127.0.0.1:${await listenOn(server)}`, plugins });
  const channel = webSocket({
    path: '/',
    protocols: 'graphql-transport-ws',
    receive: 'json',
    reconnect: QUICKLY,
    token: { message: (token) => ({ type: 'connection_init', payload: { token } }) },
  });
  expect([await take(connect(api, channel), 1), refresh.mock.calls.length]).toEqual([
    [{ type: 'connection_ack' }],
    1,
  ]);
});

test('a server that refuses every token causes no endless refreshing', async () => {
  const { plugins, refresh } = counting();
  const { listen } = await setUp((socket) => socket.close(4401, 'no'), { manager: { plugins } });
  expect([(await listen().closed).code, refresh.mock.calls.length]).toEqual(['4401', 2]);
});

test.each([
  ['a 403', { refuse: () => 403 }, 1, { kind: 'status', status: 403, body: 'refused' }],
  [
    'a 503 past the limit',
    { refuse: () => 503, definition: { reconnect: { ...QUICKLY, limit: 2 } } },
    3,
    { status: 503 },
  ],
  ['a 4403 with no token to refresh', { close: 4403 }, 1, { kind: 'network', code: '4403' }],
  ['a breach of policy', { close: 1008 }, 1, { kind: 'network', code: '1008' }],
  ['a loss, without reconnect', { close: 1001, definition: { reconnect: false } }, 1, { code: '1001' }],
  [
    'your own policy',
    { close: 4000, definition: { reconnect: { shouldReconnect: () => false } } },
    1,
    { code: '4000' },
  ],
  [
    'a message over the limit',
    { message: '12345', definition: { maxMessageBytes: 4, reconnect: false } },
    1,
    { code: '1009' },
  ],
  ['wrong input', { definition: { path: '/:id' } }, 0, { kind: 'encoding' }],
])(
  'ends for good on %s, and tells onFailure once',
  async (_, { close, message, ...options }, tries, error) => {
    const { listen, api, requests } = await setUp(
      (socket) => (close ? socket.close(close) : socket.send(message)),
      options,
    );
    const onFailure = vi.fn();
    api.onFailure(onFailure);
    await expect(take(listen())).rejects.toMatchObject(error);
    expect([requests.length, onFailure.mock.calls.length]).toEqual([tries, 1]);
  },
);

test('the waits between tries grow, up to maxDelay', async () => {
  const timer = vi.spyOn(globalThis, 'setTimeout');
  const random = vi.spyOn(Math, 'random').mockReturnValue(0);
  onTestFinished(() => [timer, random].map((spy) => spy.mockRestore()));
  const { listen } = await setUp(undefined, {
    refuse: () => 503,
    definition: { reconnect: { delay: 11, maxDelay: 55, limit: 4 } },
  });
  await listen().closed;
  expect(timer.mock.calls.map(([, ms]) => ms).filter((ms) => ms % 11 === 0 && ms)).toEqual([11, 22, 44, 55]);
});

test('the heartbeat notices a dead peer', async () => {
  const { listen } = await setUp((socket, count) => (count === 1 ? socket.pause() : socket.send('back')), {
    definition: { heartbeat: 30 },
  });
  const onError = vi.fn();
  expect(await take(listen({ onError }), 1)).toEqual(['back']);
  expect(onError.mock.calls[0][0].message).toContain('did not answer a heartbeat within 30 ms');
});

test('a quiet peer that answers stays, and its replies are kept from the listeners', async () => {
  const onSocket = (socket) =>
    socket.on('message', () => socket.send(socket.received.length < 4 ? 'pong' : 'news'));
  const { listen, sockets } = await setUp(onSocket, {
    definition: {
      heartbeat: { interval: 150, message: { type: 'ping' }, isReply: (data) => data === 'pong' },
    },
  });
  expect([await take(listen(), 1), sockets.length, sockets[0].received[0]]).toEqual([
    ['news'],
    1,
    '{"type":"ping"}',
  ]);
});

test('a reader that falls behind is told so, or loses the oldest, and holds nobody else up', async () => {
  const { listen } = await setUp((socket) => {
    for (const n of '12345') socket.send(n);
    socket.close(1000);
  });
  const [strict, lenient, roomy] = [
    listen({ maxWaiting: 2 }),
    listen({ maxWaiting: 2, overflow: 'drop-oldest' }),
    listen(),
  ];
  await roomy.closed;
  const read = [];
  const reading = async () => {
    for await (const message of strict) read.push(message);
  };
  await expect(reading()).rejects.toMatchObject({ kind: 'limit' });
  expect([read, await take(lenient), (await take(roomy)).length]).toEqual([['1', '2'], ['4', '5'], 5]);
});

test('what waits to be sent is bounded', async () => {
  const { listen } = await setUp(undefined, { refuse: () => 503, definition: { reconnect: true } });
  const room = listen();
  const waiting = Array.from({ length: 1000 }, () => room.send('a'));
  await expect(room.send('a')).rejects.toMatchObject({ kind: 'limit' });
  room.close();
  await expect(waiting[0]).rejects.toMatchObject({ kind: 'cancelled' });
});

test('cancelAll ends it, and a signal only its own listener', async () => {
  const { listen, api, channel, sockets } = await setUp();
  const leaving = new AbortController();
  const [first, second] = [listen({ signal: leaving.signal }), listen()];
  await first.send('');
  leaving.abort();
  expect([await take(first), second.state]).toEqual([[], 'open']);
  api.cancelAll(channel);
  await expect(take(second)).rejects.toMatchObject({ kind: 'cancelled' });
  await eventually(() => expect(sockets[0].closedWith).toBe(1000));
});

test('a message goes as it was when it was sent', async () => {
  const { listen, sockets } = await setUp(undefined, { perMessageDeflate: { threshold: 0 } });
  const [room, value, bytes] = [listen(), { n: 0 }, new Uint8Array(2000)];
  for (const n of [1, 2]) room.send(Object.assign(value, { n }));
  for (const n of [1, 2, 3]) await room.send(bytes.fill(n));
  await eventually(() =>
    expect(sockets[0].received.map((one) => one.slice(0, 7).toString())).toEqual([
      '{"n":1}',
      '{"n":2}',
      ...[1, 2, 3].map((n) => `${Array(7).fill(n)}`),
    ]),
  );
});

test('an isExpired that throws is reported, and the connection goes on', async () => {
  const onObserverError = vi.fn();
  const definition = { isExpired: ({ reason }) => JSON.parse(reason).expired, onObserverError };
  const { listen } = await setUp(
    (socket, count) => (count === 1 ? socket.close(1001) : socket.send('back')),
    { definition },
  );
  expect([await take(listen(), 1), onObserverError.mock.calls[0][1]]).toEqual([['back'], 'isExpired']);
});
