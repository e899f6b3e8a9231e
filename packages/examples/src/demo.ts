import { createRequestManager, curl, memoryTokenStore, statusCode, tokenRefresh } from 'stopline';
import { serveStubs } from 'stopline/stub/server';
import * as v from 'valibot';
import { createDemoApi } from './demo-api.ts';

const User = v.object({ id: v.number(), login: v.string() });
const Tokens = v.object({ accessToken: v.string(), refreshToken: v.string() });
class NoSuchUser extends Error {}

const backend = createDemoApi();
const server = await serveStubs(backend.stubs);
const log = (text: string): void => console.log(`   ${text}`);

const auth = tokenRefresh({
  store: memoryTokenStore({ accessToken: 'access-0', refreshToken: 'refresh-0' }),
  refresh: ({ tokens, manager }) =>
    manager.decodable.post(Tokens, '/token', { json: tokens, plugins: [curl({ log })] }),
});
const api = createRequestManager({
  baseUrl: server.url,
  plugins: [
    auth,
    curl({ log }),
    statusCode({ mapError: ({ status }) => (status === 404 ? new NoSuchUser('no such user') : undefined) }),
  ],
});
auth.line.subscribe((state) => log(state === 'stopped' ? '■ the line stopped' : '▶ the line reopened'));

console.log(`An API is up at ${server.url}\n\n1. A typed model`);
const user = await api.decodable.get(User, '/users/:login', { params: { login: 'ada' } });
log(`→ user ${user.id} is ${user.login}`);

console.log('\n2. An image');
const avatar = await api.image.get('/users/ada/avatar');
log(`→ ${avatar.type}, ${avatar.width}×${avatar.height}`);

console.log('\n3. A 404, mapped to an error of our own');
const { error } = await api.decodable.get(User, '/users/nobody').result();
if (error?.kind === 'status')
  log(`→ ${error.statusName}, ${error.cause?.constructor.name}: ${error.message}`);

console.log('\n4. The token expires under 50 concurrent requests (the log shows the first, and the refresh)');
backend.expire();
const quiet = api.extend({ plugins: [{ id: 'curl' }] });
const results = await Promise.all(
  Array.from({ length: 50 }, (_, n) => (n ? quiet : api).void.post('/notes', { json: { n } }).result()),
);
const successes = results.filter(({ ok }) => ok).length;
const { refreshes, writes } = backend.counts;
log(
  `→ ${refreshes} refresh, ${successes} successes, ${results.length - successes} failures, ${writes} writes`,
);

await server.close();
if (refreshes !== 1 || successes !== 50 || writes !== 50) process.exitCode = 1;
