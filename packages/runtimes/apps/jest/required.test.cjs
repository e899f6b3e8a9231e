const { writeFileSync } = require('node:fs');
const { checks, runChecks } = require('../checks.cjs');

test('the checks run', async () => {
  const entries = ['', '/cache', '/realtime', '/stub'].map((entry) => require(`stopline${entry}`));
  const lib = Object.assign({ tiny: require('stopline/tiny') }, ...entries);
  writeFileSync(
    'results.json',
    await runChecks(checks, { lib, v: require('valibot'), baseUrl: process.env.API }),
  );
}, 60_000);

test('every entry with no peer can be required', () => {
  const { exports } = require('stopline/package.json');
  // undici cannot load under jsdom.
  const paths = Object.keys(exports).filter(
    (path) => !/json$|react|vitest/.test(path) && (path !== './node' || !globalThis.document),
  );
  expect(paths.filter((path) => !Object.keys(require(`stopline${path.slice(1)}`)).length)).toEqual([]);
});

test('a mock of the global fetch gets the request', async () => {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'fetch');
  const body = Uint8Array.of(0x37);
  // jsdom has no Response, so its users write one.
  const response = globalThis.Response
    ? new Response(body)
    : { status: 200, headers: [], arrayBuffer: async () => body.buffer };
  globalThis.fetch = jest.fn(async () => response);
  const value = await require('stopline').createRequestManager().json.get('https://api.example.com');
  delete globalThis.fetch;
  if (original) Object.defineProperty(globalThis, 'fetch', original);
  expect(value).toBe(7);
});

test('the stub server serves a folder', async () => {
  const { createRequestManager } = require('stopline');
  writeFileSync(
    'stubs.json',
    JSON.stringify({ version: 1, stubs: [{ match: 'GET /a', respond: { json: 1 } }] }),
  );
  const server = await require('stopline/stub/server').serveStubs('stubs.json', { watch: true });
  const value = await createRequestManager({ baseUrl: server.url }).json.get('/a');
  await server.close();
  expect(value).toBe(1);
}, 60_000);

test('the libraries that load on first use can be required too', async () => {
  const { createRequestManager } = require('stopline');
  const schema = { type: 'object', properties: { email: { type: 'string' } } };
  const get = { responses: { 200: { content: { 'application/json': { schema } } } } };
  writeFileSync('openapi.json', JSON.stringify({ openapi: '3.1.0', paths: { '/user': { get } } }));
  const stubs = await require('stopline/stub/server').loadStubs('openapi.json', { samples: 'realistic' });
  stubs.add('/feed', { text: '<rss><channel><title>Caf&eacute;</title></channel></rss>' });
  const api = createRequestManager({ baseUrl: 'https://api.example.com', plugins: [stubs.plugin] });
  expect((await api.json.get('/user')).email).toContain('@');
  expect((await api.custom(require('stopline/xml').feed()).get('/feed')).title).toBe('Café');
}, 60_000);
