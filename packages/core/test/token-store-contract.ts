import { expect, test } from 'vitest';
import * as stopline from '../src/index.ts';

// Each case uses nothing but its arguments, so that it can also be sent to a page and run there.

/** @param open Opens another handle on one and the same store. */
export function toolsOf(library, open) {
  const tokens = (n) => ({ accessToken: `access-${n}`, refreshToken: `refresh-${n}` });
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const until = async (holds) => {
    while (!(await holds())) await pause(10);
  };
  /** Calls an API that refuses `access-0`, and gives the token that it accepted or the kind of error. */
  const client = (store, refresh, more) => {
    const transport = async (request) => {
      const token = request.headers.get('authorization')?.slice(7);
      return library.createResponse(
        request,
        !token || token === 'access-0' ? { status: 401 } : { json: token },
      );
    };
    const api = library.createRequestManager({
      transport,
      plugins: [library.tokenRefresh({ store, refresh, ...more })],
    });
    return () => api.json.get('https://api.example.com').catch(({ kind }) => kind);
  };
  return { open, tokens, pause, until, client };
}

const CASES = [
  [
    'starts empty, keeps what is set, and clears',
    async ({ open }) => {
      const seen = [await open().get()];
      await open().set({ accessToken: 'é "a"\n', refreshToken: 'r', expiresAt: 5, idToken: 'kept' });
      seen.push(await open().get());
      await open().clear();
      await open().clear();
      return [...seen, await open().get()];
    },
    [undefined, { accessToken: 'é "a"\n', refreshToken: 'r', expiresAt: 5, idToken: 'kept' }, undefined],
  ],
  [
    'writes land in the order of their calls, and a read sees those before it',
    async ({ open, tokens }) => {
      const store = open();
      const writes = [store.set(tokens(1)), store.clear(), store.set(tokens(2))];
      const seen = await store.get();
      await Promise.all(writes);
      return [seen.accessToken, (await open().get()).accessToken];
    },
    ['access-2', 'access-2'],
  ],
  [
    'a sign-out reaches a handle that has the tokens cached',
    async ({ open, tokens, until }) => {
      await open().set(tokens(1));
      const [other, heard] = [open(), []];
      await other.get();
      const unsubscribe = other.subscribe((now) => heard.push(now ?? 'signed out'));
      await open().clear();
      await until(() => heard.length);
      unsubscribe();
      return [heard, await other.get()];
    },
    [['signed out'], undefined],
  ],
  [
    'a request finds a sign-in that was made elsewhere',
    async ({ open, tokens, client }) => {
      const call = client(open(), () => null);
      const before = await call();
      await open().set(tokens(1));
      return [before, await call()];
    },
    ['status', 'access-1'],
  ],
  ...[
    ['a sign-out', 'succeeds', ['line', undefined, 0]],
    ['a sign-in', 'succeeds', ['access-9', 'access-9', 0]],
    ['a sign-in', 'is refused', ['access-9', 'access-9', 0]],
    ['nothing', 'is refused', ['line', undefined, 1]],
    ['nothing', 'succeeds', ['access-1', 'access-1', 0]],
  ].map(([event, end, expected]) => [
    `${event} happens during a refresh that ${end}`,
    async ({ open, tokens, client, pause }, [event, end]) => {
      await open().set(tokens(0));
      let signOuts = 0;
      const refresh = async () => {
        if (event === 'a sign-in') await open().set(tokens(9));
        if (event === 'a sign-out') await open().clear();
        return end === 'succeeds' ? tokens(1) : null;
      };
      const outcome = await client(open(), refresh, { onSignedOut: () => signOuts++ })();
      await pause(200);
      return [outcome, (await open().get())?.accessToken, signOuts];
    },
    expected,
    [event, end],
  ]),
];

const SHARED_CASES = [
  [
    'the lock has one holder at a time, and is free again after work that fails',
    async ({ open, pause }) => {
      let [inside, most] = [0, 0];
      const work = async () => {
        most = Math.max(most, ++inside);
        await pause(20);
        inside--;
        throw new Error('failed');
      };
      const ends = await Promise.all(
        [1, 2, 3, 4, 5].map(() =>
          open()
            .lock(work)
            .catch(({ message }) => message),
        ),
      );
      return [most, [...new Set(ends)]];
    },
    [1, ['failed']],
  ],
  [
    'a write fails after the lock was given up',
    async ({ open, tokens }) => {
      await open().set(tokens(0));
      const locked = await open().lock(async (given) => given);
      const failure = await locked.replace(tokens(0), tokens(1)).catch(({ message }) => message);
      return [/was lost/.test(failure), (await open().get()).accessToken];
    },
    [true, 'access-0'],
  ],
  [
    'four clients make one refresh',
    async ({ open, tokens, client, pause }) => {
      await open().set(tokens(0));
      let refreshes = 0;
      const refresh = () => pause(50).then(() => tokens(++refreshes));
      const calls = [1, 2, 3, 4].map(() => client(open(), refresh));
      return [[...new Set(await Promise.all([...calls, ...calls].map((call) => call())))], refreshes];
    },
    [['access-1'], 1],
  ],
  [
    'a short-lived token of one client is not refreshed at once by the next',
    async ({ open, tokens, client }) => {
      await open().set(tokens(0));
      let refreshes = 0;
      const refresh = () => ({ ...tokens(++refreshes), expiresAt: Date.now() + 25_000 });
      return [await client(open(), refresh)(), await client(open(), refresh)()];
    },
    ['access-1', 'access-1'],
  ],
  [
    'answers from memory once it has read',
    async ({ open, tokens }) => {
      await open().set(tokens(1));
      const store = open();
      await store.get();
      return store.get().accessToken;
    },
    'access-1',
  ],
  [
    'refuses tokens that could not be read back',
    async ({ open }) => [
      await open()
        .set({ accessToken: 'a', expiresAt: new Date() })
        .catch(({ message }) => message),
      await open().get(),
    ],
    ['These tokens cannot be stored: expiresAt must be a number of milliseconds', undefined],
  ],
];

/** What every token store must do. `run` runs a case on a fresh store, and gives its result. */
export function tokenStoreContract(run, { shared = true } = {}) {
  for (const [name, steps, expected, values] of shared ? [...CASES, ...SHARED_CASES] : CASES) {
    test(name, async () => expect(await run(steps, values)).toEqual(expected));
  }
}

/** A `run` for this process. `prepare` makes a fresh store, and gives its `open`. */
export const inProcess = (prepare) => async (steps, values) =>
  steps(toolsOf(stopline, await prepare()), values);
