// What must hold in every runtime. It is CommonJS with no imports, so that Jest, Metro and esbuild all take it as it is.
// Each check gets the package's entries as `lib`, and gives plain data.

const signedIn = (lib, user, store = lib.memoryTokenStore) =>
  lib.tokenRefresh({
    store: store({ accessToken: `access-${user}-0`, refreshToken: `refresh-${user}-0` }),
    refresh: ({ tokens, manager }) => manager.json.post('/token', { json: tokens }),
  });
const errorOf = async (task) => (await task.result()).error;
const times = (count, make) => Promise.all(Array.from({ length: count }, make));

async function echoBySocket(lib, api, options) {
  const channel = lib.webSocket({ path: '/socket', reconnect: false, ...options });
  const messages = [];
  let subscription;
  await new Promise((resolve, reject) => {
    const onMessage = (message) =>
      messages.push(typeof message === 'string' ? message : [...message]) === 2 && resolve();
    subscription = lib.connect(api, channel, { onMessage, onError: reject });
    subscription.send('é');
    subscription.send(Uint8Array.of(0, 255));
  });
  subscription.close();
  return messages;
}

const checks = {
  "the README's program refreshes once for many calls": {
    async run({ lib, v, baseUrl }) {
      const User = v.object({ id: v.number(), login: v.string() });
      const Tokens = v.object({ accessToken: v.string(), refreshToken: v.string() });
      const log = [];
      const api = lib.createRequestManager({
        baseUrl,
        plugins: [
          lib.tokenRefresh({
            store: lib.memoryTokenStore({ accessToken: 'access-readme-0', refreshToken: 'refresh-readme-0' }),
            refresh: ({ tokens, manager }) => manager.decodable.post(Tokens, '/token', { json: tokens }),
          }),
          lib.retry(),
          lib.curl({ log: (line) => log.push(line.replace(baseUrl, '')) }),
        ],
      });
      const users = await times(10, () =>
        api.decodable.get(User, '/users/:login', { params: { login: 'ada' } }),
      );
      return [
        users.filter(({ login }) => login === 'ada').length,
        log.filter((line) => line.includes('-X POST')).map((entry) => entry.split('\n')[0]),
      ];
    },
    expected: [
      10,
      [
        `curl -X POST '/token' -H 'content-type: application/json' -H 'accept: application/json, */*;q=0.8' --data-raw '{"accessToken":"REDACTED","refreshToken":"REDACTED"}'`,
      ],
    ],
  },

  'stopline/tiny refreshes too': {
    run: ({ lib, baseUrl }) =>
      lib.tiny.createRequestManager({ baseUrl, plugins: [signedIn(lib, 'tiny')] }).json.get('/users/ada'),
    expected: { id: 1, login: 'ada' },
  },

  'every sub-manager decodes': {
    async run({ api }) {
      const { type, width, height } = await api.image.get('/image');
      const bytes = await api.data.get('/not-utf-8');
      return [
        [await api.void.get('/text'), await api.jsonOptional.get('/empty')].map(
          (value) => value === undefined,
        ),
        [bytes instanceof Uint8Array, ...bytes],
        await api.text.get('/text'),
        [type, width, height],
        await api.text.get('/windows-1252'),
        await api.json.get('/utf-16'),
        (await errorOf(api.text.get('/not-utf-8'))).kind,
      ];
    },
    expected: [[true, true], [true, 0x61, 0xff], 'héllo 🌍', ['image/png', 3, 2], '€é', 'é', 'decoding'],
  },

  'a URL is sent as it was meant': {
    async run({ api, baseUrl }) {
      const sent = await Promise.all([
        api.json.get('/echo/@ada?mail=a@b.c&time=10:30'),
        api.json.get('/echo/x/../é ü/:id#top', { params: { id: 'a/b' }, query: { q: 'a=b & c', n: [1, 2] } }),
        api.json.get(new URL(`${baseUrl}/echo?rate=100%`), { query: new URLSearchParams({ a: 'é' }) }),
        api.json.get('/echo?signature=1', { cache: 'no-store' }),
      ]);
      return sent.map(({ url, headers }) => headers.authorization ?? url);
    },
    expected: [
      '/echo/@ada?mail=a@b.c&time=10:30',
      '/echo/%C3%A9%20%C3%BC/a%2Fb?q=a%3Db%20%26%20c&n=1&n=2',
      '/echo?rate=100%&a=%C3%A9',
      '/echo?signature=1',
    ],
  },

  'every kind of body is sent': {
    async run({ api }) {
      const form = new FormData();
      form.append('note', 'é');
      form.append('file', new File(['ü'], 'a.txt', { type: 'text/plain' }));
      const bodies = [
        { json: { a: 'é' } },
        { form: { a: 'é' } },
        { body: new URLSearchParams({ a: 'é' }) },
        { body: Uint8Array.of(0xc3, 0xa9) },
        { body: new Blob(['é']) },
        { body: new Blob(['x'.repeat(2_000_000)]) },
        { multipart: { note: 'é', bytes: Uint8Array.of(65), blob: new Blob(['B']) } },
        { body: form },
      ];
      const sent = await Promise.all(bodies.map((body) => api.json.post('/echo', body)));
      return sent.map(({ text, form }) => form ?? text);
    },
    expected: [
      '{"a":"é"}',
      'a=%C3%A9',
      'a=%C3%A9',
      'é',
      'é',
      2_000_000,
      [
        ['note', 'é'],
        ['bytes', 'blob', 'application/octet-stream', 'A'],
        ['blob', 'blob', 'application/octet-stream', 'B'],
      ],
      [
        ['note', 'é'],
        ['file', 'a.txt', 'text/plain', 'ü'],
      ],
    ],
  },

  'an upload reports its progress, and keeps its length': {
    async run({ api }) {
      let last;
      const onUploadProgress = (progress) => {
        last = progress;
      };
      const { text, headers } = await api.json.post('/echo', {
        body: new Uint8Array(300_000),
        onUploadProgress,
      });
      return [text, headers['content-length'], last];
    },
    expected: [300_000, '300000', { loaded: 300_000, total: 300_000 }],
  },

  'each failure has its kind, and shows no secret': {
    async run({ lib, api, v }) {
      const controller = new AbortController();
      const cancelled = api.json.get('/slow?ms=2000', { signal: controller.signal });
      setTimeout(() => controller.abort(), 20);
      const leaking = { id: 'leaking', prepare: () => Promise.reject(new Error('bad top-secret')) };
      const errors = await Promise.all(
        [
          api.json.get('/missing?api_key=top-secret'),
          api.decodable.get(v.number(), '/utf-16'),
          api.json.get('/reset'),
          api.json.get('/slow?ms=2000', { timeout: 50 }),
          cancelled,
          api.json.get('/text', { plugins: [lib.bearer('top-secret'), leaking] }),
        ].map(errorOf),
      );
      return [
        errors.map((error) => error instanceof lib.RequestError && error instanceof Error && error.kind),
        errors[0].body,
        errors.filter((error) => `${JSON.stringify(error)} ${error.cause?.message}`.includes('top-secret')),
      ];
    },
    expected: [
      ['status', 'decoding', 'network', 'timeout', 'cancelled', 'plugin'],
      { missing: '/missing' },
      [],
    ],
  },

  'a redirect is followed, or refused': {
    async run({ api, baseUrl }) {
      const { value, url } = await api.text.get('/moved').response();
      return [
        value,
        url.replace(baseUrl, ''),
        (await errorOf(api.text.get('/moved', { redirect: 'error' }))).kind,
      ];
    },
    expected: ['héllo 🌍', '/text', 'network'],
  },

  'manager.fetch is a fetch': {
    async run({ api, baseUrl }) {
      const response = await api.fetch(`${baseUrl}/text`);
      const missing = await api.fetch('/missing');
      const controller = new AbortController();
      const aborted = api.fetch('/slow?ms=2000', { signal: controller.signal }).catch(({ name }) => name);
      controller.abort();
      return [
        await response.clone().text(),
        (await response.arrayBuffer()).byteLength,
        [missing.ok, missing.status, await missing.json()],
        (await (await api.fetch('/echo', { method: 'POST', body: 'é' })).json()).text,
        await aborted,
      ];
    },
    expected: ['héllo 🌍', 11, [false, 404, { missing: '/missing' }], 'é', 'AbortError'],
  },

  'the memory cache, dedupe, throttle and pages work': {
    async run({ lib, api }) {
      const cache = lib.httpCache({ store: lib.memoryCacheStore() });
      const cached = api.extend({ plugins: [cache, lib.dedupe(), lib.throttle({ concurrency: 1 })] });
      const counts = await times(3, () => cached.json.get('/cached'));
      const { value, cache: info } = await cached.json.get('/cached').response();
      const pages = [];
      for await (const page of lib.paginate(api, lib.endpoint({ path: '/pages', response: 'json' })))
        pages.push(page);
      return [
        [...counts, value].map(({ count }) => count),
        info.state,
        cache.stats().tiers.memory.hits,
        pages,
      ];
    },
    expected: [[1, 1, 1, 1], 'hit', 1, [['1'], ['2']]],
  },

  'a WebSocket opens after a refresh, and carries text and bytes': {
    run: ({ lib, api }) =>
      echoBySocket(lib, api.extend({ plugins: [signedIn(lib, 'socket')] }), { token: { query: 'token' } }),
    expected: ['é', [0, 255]],
  },

  'stubs see forms, and answer with a Response': {
    async run({ lib, api }) {
      const stubs = lib.createStubs();
      stubs.add({ path: '/form', form: { note: 'é' } }, ({ form }) => ({
        json: [form.get('note'), form.get('file')?.name],
      }));
      const stubbed = api.extend({ plugins: [stubs.plugin] });
      // jsdom has none.
      const response = globalThis.Response ? new Response('é') : { text: 'é' };
      stubs.add('GET /response', () => response);
      return [
        await stubbed.json.post('/form', { form: { note: 'é' } }),
        await stubbed.json.post('/form', { multipart: { note: 'é', file: new File(['a'], 'a.txt') } }),
        await stubbed.text.get('/response'),
      ];
    },
    expected: [['é', null], ['é', 'a.txt'], 'é'],
  },

  'with no network: stubs, a key-value store, the line, the cache and lazy tasks': {
    isOffline: true,
    async run({ lib }) {
      const stubs = lib.createStubs();
      stubs.add('GET /me', ({ headers, query }) =>
        headers.get('authorization') === 'Bearer new'
          ? { json: query.get('q'), headers: { 'cache-control': 'max-age=60' } }
          : { status: 401 },
      );
      const token = stubs.add('POST /token', { json: { accessToken: 'new', refreshToken: 'é'.repeat(100) } });
      stubs.add('GET /drip', { text: 'late', fault: { drip: 20 } });
      stubs.add('GET /cut', { text: 'half of it', fault: 'cut' });
      stubs.resource('/todos', [{ id: 'a', title: 'one' }]);

      const values = new Map();
      const storage = {
        getItem: async (key) => values.get(key),
        setItem: async (key, value) => values.set(key, value),
        removeItem: async (key) => values.delete(key),
      };
      const open = () => lib.keyValueTokenStore(storage, { maxValueBytes: 128 });
      await open().set({ accessToken: 'old' });
      const log = [];
      const api = lib.createRequestManager({
        baseUrl: 'https://BÜCHER.example:443',
        plugins: [
          stubs.plugin,
          lib.tokenRefresh({ store: open(), refresh: ({ manager }) => manager.json.post('/token') }),
          lib.httpCache({ store: lib.memoryCacheStore() }),
          lib.curl({ log: (line) => log.push(line) }),
        ],
      });
      const get = (more) => api.json.get('/me', { query: { q: 'a=é' }, ...more });
      return [
        await times(3, () => get()),
        token.calls.length,
        (await get({ lazy: true }).response()).cache.state,
        await get({ lazy: true }).then((value) => value.length),
        log[0].split('\n')[0],
        [(await open().get()).refreshToken.length, values.size],
        (await api.json.post('/todos', { json: { title: 'two' } })).id.length,
        await api.text.get('/drip'),
        (await errorOf(api.text.get('/cut'))).kind,
        (await errorOf(api.text.get('/nothing'))) instanceof lib.RequestError,
      ];
    },
    expected: [
      ['a=é', 'a=é', 'a=é'],
      1,
      'hit',
      3,
      `curl 'https://xn--bcher-kva.example/me?q=a%3D%C3%A9' -H "authorization: Bearer \${TOKEN:-REDACTED}" -H 'accept: application/json, */*;q=0.8'`,
      [100, 4],
      36,
      'late',
      'network',
      true,
    ],
  },

  'a response streams': {
    async run({ api }) {
      const { value, error } = await api.stream.get('/text').result();
      return error ? error.message.replace(/.* failed: /, '') : (await value.getReader().read()).value.length;
    },
    expected: 11,
  },

  'a stream is sent as its bytes': {
    async run({ api }) {
      async function* body() {
        yield 'h';
        yield Uint8Array.of(0xc3, 0xa9);
      }
      const { value, error } = await api.json.post('/echo', { body: body() }).result();
      return error ? error.message.replace(/.* failed: /, '') : value.text;
    },
    expected: 'hé',
  },
};

/** For React Native and Expo alone. */
const nativeChecks = {
  'a { uri, name, type } file is a part, also after a refresh and for a stub': {
    async run({ lib, api }) {
      const photo = { uri: 'file:///photo.jpg', name: 'é.jpg', type: 'image/jpeg' };
      const asset = { uri: 'file:///a/b.png', type: 'image', mimeType: 'image/png', width: 3 };
      const form = new FormData();
      form.append('photo', photo);
      const stubs = lib.createStubs();
      stubs.add('POST /echo', ({ form }) => ({ json: form.get('photo') }));
      const headers = { 'content-type': 'multipart/form-data' };
      return [
        (
          await api.json.post('/echo', {
            multipart: { note: 1, link: { uri: 'https://a' }, files: [photo, asset] },
          })
        ).form,
        (await api.json.post('/echo', { body: form, headers })).form,
        await api.json.post('/users/ada', { multipart: { photo }, plugins: [signedIn(lib, 'photo')] }),
        await api.json.post('/echo', { multipart: { photo }, plugins: [stubs.plugin] }),
        (await errorOf(api.json.post('/echo', { multipart: { photo, more: Uint8Array.of(1) } }))).kind,
      ];
    },
    expected: [
      [
        ['note', '1'],
        ['link[uri]', 'https://a'],
        ['files', '%C3%A9.jpg', 'image/jpeg', 'the bytes of file:///photo.jpg'],
        ['files', 'b.png', 'image/png', 'the bytes of file:///a/b.png'],
      ],
      [['photo', '%C3%A9.jpg', 'image/jpeg', 'the bytes of file:///photo.jpg']],
      { id: 1, login: 'ada' },
      { uri: 'file:///photo.jpg', name: 'é.jpg', type: 'image/jpeg' },
      'encoding',
    ],
  },

  'a WebSocket sends the Authorization header': {
    run: ({ lib, api }) => echoBySocket(lib, api.extend({ plugins: [signedIn(lib, 'header')] })),
    expected: ['é', [0, 255]],
  },

  'manager.fetch takes a Request': {
    run: async ({ api, baseUrl }) =>
      (await (await api.fetch(new Request(`${baseUrl}/echo`, { method: 'PUT', body: 'é' }))).json()).text,
    expected: 'é',
  },
};

/** Gives JSON: what each check gave or threw, by its name. */
async function runChecks(picked, { lib, v, baseUrl }) {
  const results = {};
  for (const [name, { run }] of Object.entries(picked)) {
    const api = lib.createRequestManager({ baseUrl, timeout: 20_000 });
    try {
      results[name] = await run({ lib, v, baseUrl, api });
    } catch (error) {
      results[name] = `threw ${error?.message} ${error?.stack}`;
    }
  }
  return JSON.stringify(results);
}

const offlineChecks = Object.fromEntries(Object.entries(checks).filter(([, { isOffline }]) => isOffline));

module.exports = { checks, nativeChecks, offlineChecks, runChecks };
