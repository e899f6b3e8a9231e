// Runs from an install of the packed package, on each runtime. The arguments are the entries to import.
import assert from 'node:assert/strict';
import { createRequestManager, endpoint, memoryTokenStore, tokenRefresh } from 'stopline';
import { httpCache, memoryCacheStore } from 'stopline/cache';
import { createImageFetcher, resize } from 'stopline/images';
import { connect, eventStream, webSocket } from 'stopline/realtime';
import { createStubs } from 'stopline/stub';
import { serveStubs } from 'stopline/stub/server';
import { feed } from 'stopline/xml';
import * as v from 'valibot';

for (const entry of process.argv.slice(2)) await import(entry);

const stubs = createStubs();
stubs.add(
  { path: '/*', not: { or: ['/token', { headers: { authorization: 'Bearer fresh-token' } }] } },
  { status: 401 },
  { priority: 1 },
);
stubs.add('POST /token', { json: { accessToken: 'fresh-token' }, delay: 20 });
stubs.add('GET /users/:login', ({ params }) => ({
  json: params,
  headers: { 'cache-control': 'max-age=60' },
}));
stubs.add('POST /size', ({ body }) => ({ json: body.length }));
stubs.add('GET /feed', { text: '<rss><channel><title>News</title></channel></rss>' });
stubs.add('GET /logo', { text: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>' });
stubs.add('GET /events', { events: [{ data: 'hi' }] });
stubs.add('GET /socket', { socket: { send: [{ data: 'hi' }] } });
const server = await serveStubs(stubs);

const store = memoryTokenStore({ accessToken: 'stale-token' });
const plugins = [
  tokenRefresh({ store, refresh: ({ manager }) => manager.json.post('/token') }),
  httpCache({ store: memoryCacheStore() }),
];
const api = createRequestManager({ baseUrl: server.url, plugins, timeout: 10_000 });
const getUser = endpoint({ path: '/users/:login', response: v.object({ login: v.string() }) });
const first = async (channel) => {
  for await (const message of connect(api, channel)) return message;
};

const logins = ['ada', 'bob', 'é/x'];
assert.deepEqual(
  await Promise.all(logins.map((login) => api.call(getUser, { params: { login } }))),
  logins.map((login) => ({ login })),
);
stubs.verify('POST /token', 1);
assert.equal((await api.request('/users/ada')).cache.state, 'hit');

await store.set({ accessToken: 'stale-token' });
assert.equal(await api.json.post('/size', { body: new Blob([new Uint8Array(2_000_000)]) }), 2_000_000);
assert.equal((await api.custom(feed()).get('/feed')).title, 'News');
assert.equal((await first(eventStream({ path: '/events', reconnect: false }))).data, 'hi');
await store.set({ accessToken: 'stale-token' });
assert.equal(await first(webSocket({ path: '/socket', reconnect: false })), 'hi');

const images = createImageFetcher({ manager: api });
assert.equal((await images.load('/logo')).width, 4);
await assert.rejects(images.load('/logo', { processors: [resize({ width: 2 })] }), /npm install sharp/);
await server.close();
console.log('a refresh, the cache, an upload, a feed, events, a WebSocket and an image work');
