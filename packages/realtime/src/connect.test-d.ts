import { createRequestManager } from '@stopline/core';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { connect, eventStream, webSocket } from './index.ts';

const api = createRequestManager();

test('a WebSocket types its input and its messages', async () => {
  const chat = webSocket({
    path: 'wss://example.com/rooms/:room',
    receive: v.object({ text: v.string() }),
    send: 'text',
  });
  const room = connect(api, chat, {
    params: { room: 1 },
    onMessage: ({ text }) => expectTypeOf(text).toBeString(),
  });
  for await (const message of room) expectTypeOf(message).toEqualTypeOf<{ text: string }>();
  // @ts-expect-error: it sends text.
  room.send({});
  // @ts-expect-error: the room is missing.
  connect(api, chat);
  api.cancelAll(chat);
});

test('an event narrows on its name', async () => {
  for await (const { event, data } of connect(
    api,
    eventStream({ path: '/', events: { price: v.number(), halt: 'text' } }),
  )) {
    if (event === 'price') expectTypeOf(data).toBeNumber();
    else expectTypeOf(data).toBeString();
  }
});
