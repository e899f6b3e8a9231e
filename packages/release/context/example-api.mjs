// Loaded before a sample of the docs runs. It plays the example hosts in process.
import sharp from 'sharp';
import { createStubs } from 'stopline/stub';
import { interceptRequests } from 'stopline/stub/intercept';

const ada = { id: 1, login: 'ada' };
const stubs = createStubs();

stubs.add({ headers: { authorization: 'Bearer expired' } }, { status: 401 }, { priority: 1 });
stubs.add('POST /token', { json: { accessToken: 'access-2', refreshToken: 'refresh-2' } });
stubs.add('POST /oauth/token', { json: { access_token: 'access-2', token_type: 'Bearer' } });
stubs.add('GET /me', { status: 401 });
stubs.add({ path: '/me', headers: { authorization: 'Bearer access-2' } }, { json: ada });

stubs.add('/users/:login', { status: 404, json: { missing: 'user' } });
stubs.add('/users/ada', { json: ada });
stubs.add('GET /users/bob', { json: { id: '2', login: 'bob' } });
stubs.add('POST /users/ada/notes?notify=true', ({ json }) => ({ status: 201, json: { id: 7, ...json } }));
stubs.add('POST /orders', { status: 422, json: { error: 'quantity must be positive' } });
stubs.add('GET /status', { text: 'ok' });
stubs.add('GET /report', [{ status: 503 }, { json: { ready: true } }]);
stubs.add('GET /plans', { json: [], headers: { 'cache-control': 'max-age=60' } });

stubs.add('GET /exports/7', { text: 'id,login\n1,ada\n' });
stubs.add({ method: 'PUT', path: '/backups/today', text: 'id,login\n1,ada\n' }, { status: 204 });
stubs.add({ method: 'POST', path: '/videos', form: { title: 'Trip' } }, { status: 201 });
stubs.add('GET /avatars/ada', async () => ({
  bytes: await sharp({ create: { width: 200, height: 100, channels: 3, background: 'teal' } })
    .png()
    .toBuffer(),
}));

stubs.add('POST /graphql', { json: { data: { user: { login: 'ada' } } } });
stubs.add('GET /catalog.xml', {
  text: '<catalog open="true"><book id="7"><title lang="en">Notes</title></book></catalog>',
});
stubs.add('GET /feed.xml', {
  text: `<rss><channel><title>Garden notes</title>
    <item><title>Rakes & hoes</title><link>/rakes</link><pubDate>25.04.2024 10:00</pubDate></item></channel></rss>`,
});
stubs.add('GET /prices', {
  events: [
    { event: 'price', data: { eur: 3 } },
    { event: 'halt', data: 'lunch' },
  ],
});

await interceptRequests(stubs, { base: '/v1' });
