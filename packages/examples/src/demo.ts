import { createRequestManager, curl, memoryTokenStore, tokenRefresh } from 'stopline';
import { serveStubs } from 'stopline/stub/server';
import * as v from 'valibot';
import { createDemoApi } from './demo-api.ts';

const User = v.object({ id: v.number(), login: v.string() });
const Tokens = v.object({ accessToken: v.string(), refreshToken: v.string() });

const backend = createDemoApi();
const server = await serveStubs(backend.stubs);

const api = createRequestManager({
  baseUrl: server.url,
  plugins: [
    tokenRefresh({
      store: memoryTokenStore({ accessToken: 'access-0', refreshToken: 'refresh-0' }),
      refresh: ({ tokens, manager }) => manager.decodable.post(Tokens, '/token', { json: tokens }),
    }),
    curl({ log: console.log, color: process.stdout.isTTY && !process.env.NO_COLOR }),
  ],
});

const loadUser = (login: string) => api.decodable.get(User, '/users/:login', { params: { login } });
const placeOrder = (quantity: number) => api.json.post('/orders', { json: { quantity } });

console.log(`An API is up at ${server.url}\n\n1. A typed model`);
const user = await loadUser('ada');
console.log(`→ user ${user.id} is ${user.login}`);

console.log('\n2. An image');
const avatar = await api.image.get('/users/ada/avatar');
console.log(`→ ${avatar.type}, ${avatar.width}×${avatar.height}`);

console.log('\n3. A request that the server rejects');
await placeOrder(0).result();

console.log('\n4. A response that does not fit its schema');
await loadUser('bob').result();

console.log('\n5. The token expires under 50 concurrent requests, of which the first is logged');
backend.expire();
const quiet = api.extend({ plugins: [{ id: 'curl' }] });
const results = await Promise.all(
  Array.from({ length: 50 }, (_, n) => (n ? quiet : api).void.post('/notes', { json: { n } }).result()),
);
const successes = results.filter(({ ok }) => ok).length;
const { refreshes, writes } = backend.counts;
console.log(
  `→ ${refreshes} refresh, ${successes} successes, ${results.length - successes} failures, ${writes} writes`,
);

console.log('\n6. The provider has revoked the sign-in');
backend.revoke();
await loadUser('ada').result();

await server.close();
if (refreshes !== 1 || successes !== 50 || writes !== 50) process.exitCode = 1;
