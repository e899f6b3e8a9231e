import { expect, test } from 'vitest';
import { setUp } from '../../test/set-up.ts';
import { captor, contains } from '../index.ts';
import '../vitest.ts';

async function afterCalls(options = {}) {
  const made = setUp(options);
  const stub = made.stubs.add('POST /notes/:book', ({ json }) => ({
    status: 201,
    json: Object.assign(json, { id: 1 }),
  }));
  await made.ask('POST /notes/a', { json: { title: 'one' } });
  await made.ask('POST /notes/b', { json: { title: 'two' } });
  await made.ask('/other?token=hunter2');
  return { ...made, stub };
}

test('records each call as it came, matched or not', async () => {
  const { stubs, stub } = await afterCalls();
  expect(stubs.calls.map(({ params, json, status, stub }) => [params, json, status, stub])).toEqual([
    [{ book: 'a' }, { title: 'one' }, 201, 'POST /notes/:book'],
    [{ book: 'b' }, { title: 'two' }, 201, 'POST /notes/:book'],
    [{}, undefined, undefined, undefined],
  ]);
  expect(stubs.received('/:any/b')).toEqual([stub.calls[1]]);
  expect(stub.calls[1].params).toEqual({ book: 'b' });
  stubs.reset();
  expect([stubs.calls, stub.calls, stubs.names]).toEqual([[], [], ['POST /notes/:book']]);
  stubs.clear();
  expect(stubs.names).toEqual([]);
});

test.each([
  [undefined, true],
  [2, true],
  [0, false],
  [3, false],
  [{ atLeast: 2 }, true],
  [{ atLeast: 3 }, false],
  [{ atMost: 2 }, true],
  [{ atMost: 1 }, false],
  [{ atLeast: 1, atMost: 3 }, true],
])('two calls against the count %j pass: %s', async (count, passes) => {
  const { stubs, stub } = await afterCalls();
  for (const check of [() => stubs.verify('POST /notes/*', count), () => stub.verify(count)]) {
    (passes ? expect(check).not : expect(check)).toThrow(passes ? undefined : ', but 2 came.');
  }
});

test('a failed check lists the calls that came, with no secret', async () => {
  const { stubs } = await afterCalls();
  expect(() => stubs.verify({ path: '/notes/*', json: { title: 'one' } }, 2)).toThrow(
    [
      'Expected exactly 2 calls of /notes/* (by json), but 1 came.',
      'The calls that came:',
      '  POST https://api.example.com/notes/a (matches)',
      '  POST https://api.example.com/notes/b',
      '      json.title: expected "one", got "two"',
      '  GET https://api.example.com/other?token=REDACTED',
    ].join('\n'),
  );
});

test('past maxCalls, a check that the lost calls could decide says so', async () => {
  const { stubs, stub } = await afterCalls({ maxCalls: 2 });
  expect(stubs.calls.map(({ url }) => url.pathname)).toEqual(['/notes/b', '/other']);
  stubs.verify('/notes/b');
  stub.verify(2);
  expect(() => stubs.verify('/notes/a', 0)).toThrow('Cannot tell');
  expect(() => expect(stubs).not.toHaveReceived('/notes/a')).toThrow('Cannot tell');
  expect(() => stubs.verify('/notes/b', 3)).toThrow('Expected exactly 3');
});

test('the bodies that are held are bounded too', async () => {
  const { stubs, ask } = setUp({ unmatched: {} });
  for (const path of ['/1', '/2', '/3'])
    await ask(`POST ${path}`, { body: new Uint8Array(30 * 1024 * 1024) });
  expect(stubs.calls.map(({ url }) => url.pathname)).toEqual(['/2', '/3']);
});

test('a captor keeps values only of calls that match in full, once each', async () => {
  const { stubs, ask } = await afterCalls();
  const title = captor();
  expect(() => title.value).toThrow('no call has matched');
  for (const _ of [1, 2]) stubs.verify({ json: { title }, and: ['/notes/b'] });
  expect(title.values).toEqual(['two']);

  const page = captor();
  stubs.add({ path: '/list', query: { page, all: 'yes' } }, {});
  for (const query of ['page=1&all=yes', 'page=2', 'page=3&all=yes']) await ask(`/list?${query}`);
  expect([page.values, page.value]).toEqual([['1', '3'], '3']);
});

test('toHaveReceived works on a set and on one stub', async () => {
  const { stubs, stub } = await afterCalls();
  expect(stubs).toHaveReceived('GET /other', 1);
  expect(stub).toHaveReceived({ json: { title: 'two' } });
  expect(stub).not.toHaveReceived('GET /other');
  expect(() => expect(stubs).toHaveReceived('PUT /other')).toThrow('method: expected "PUT", got "GET"');
  expect(() => expect(stub).not.toHaveReceived()).toThrow(
    'Expected no calls of POST /notes/:book, but 2 came.',
  );
  expect(() => expect({}).not.toHaveReceived('/a')).toThrow('takes the result of createStubs()');
});

test.each([[{}], [{ times: 2 }], [-1], [{ atLeast: 3, atMost: 1 }], ['2']])(
  'refuses the count %j',
  (count) => {
    expect(() => setUp().stubs.verify('/a', count)).toThrow(TypeError);
  },
);

test('a check sees the parameters of a call, and refuses an async predicate', async () => {
  const { stubs, stub } = await afterCalls();
  expect(stub).toHaveReceived({ params: { book: 'a' } }, 1);
  expect(stub).toHaveReceived(2);
  expect(() => stubs.verify(async () => true, 0)).toThrow('cannot be async');
});

test('a captor works inside contains', async () => {
  const { stubs, ask } = setUp({ unmatched: {} });
  await ask('POST /a', {
    json: [
      { id: 1, n: 5 },
      { id: 2, n: 7 },
    ],
  });
  const n = captor();
  stubs.verify({ json: contains({ n, id: 2 }) });
  expect(n.values).toEqual([7]);
});
