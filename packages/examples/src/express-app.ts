// A server that calls an API for each of its users. Any number of its processes can share the Redis.
// Usage: API_URL=… REDIS_URL=… SESSION_SECRET=… PORT=3000 tsx express-app.ts
import type { AddressInfo } from 'node:net';
import cookieSession from 'cookie-session';
import express, { type ErrorRequestHandler } from 'express';
import { createClient } from 'redis';
import { createRequestManager, oauth2Refresh, RequestError, tokenRefreshByUser } from 'stopline';
import { redisTokenStore } from 'stopline/redis';
import * as v from 'valibot';

const { API_URL, REDIS_URL, SESSION_SECRET, PORT = '3000' } = process.env;
const Grant = v.object({ access_token: v.string(), refresh_token: v.string(), expires_in: v.number() });

const redis = await createClient({ url: REDIS_URL })
  .on('error', (error) => console.error(`Redis: ${error.message}`))
  .connect();

// By session and not by account, so that signing out on one device leaves the others alone.
const auth = tokenRefreshByUser({
  user: (request) => request.context.sessionId,
  store: (sessionId) => redisTokenStore(redis, `tokens:${sessionId}`),
  refresh: oauth2Refresh({ tokenUrl: '/token', clientId: 'example' }),
});
const api = createRequestManager({ baseUrl: API_URL, plugins: [auth] });

const app = express().use(express.json(), cookieSession({ secret: SESSION_SECRET, sameSite: 'lax' }));

// A real app would get these tokens from its provider's redirect.
app.post('/sign-in', async (request, response) => {
  const { username, password } = request.body;
  const grant = await api.decodable.post(Grant, '/token', {
    form: { grant_type: 'password', username, password },
  });
  const id = crypto.randomUUID();
  await auth.storeOf(id).set({
    accessToken: grant.access_token,
    refreshToken: grant.refresh_token,
    expiresAt: Date.now() + grant.expires_in * 1000,
  });
  request.session = { id };
  response.sendStatus(204);
});

app.get('/me', async (request, response) => {
  response.json(await api.json.get('/me', { context: { sessionId: request.session?.id } }));
});

app.post('/sign-out', async (request, response) => {
  if (request.session?.id) await auth.storeOf(request.session.id).clear();
  request.session = null;
  response.sendStatus(204);
});

const onError: ErrorRequestHandler = async (error, request, response, next) => {
  if (!(error instanceof RequestError)) return next(error);
  // A refresh that only failed has kept the tokens, and the user stays signed in.
  const isSignedIn = request.session?.id && (await auth.storeOf(request.session.id).get());
  response.sendStatus(isSignedIn ? 502 : 401);
};

const server = app.use(onError).listen(Number(PORT), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
