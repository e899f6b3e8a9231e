import http from 'node:http';
import Provider from 'oidc-provider';
import {
  createRequestManager,
  memoryTokenStore,
  oauth2ClientCredentials,
  oauth2Refresh,
  tokenRefresh,
} from 'stopline';
import { expect, test, vi } from 'vitest';
import { listen, serve } from '../../core/test/servers.ts';

// It warns at length about being set up for development.
for (const level of ['warn', 'info']) vi.spyOn(console, level).mockImplementation(() => {});

const SECRET = 'a:b c+d%/&=';

/** A real provider that rotates its refresh tokens, and a sign-in whose access token it does not know. */
async function signIn(method, options) {
  const server = http.createServer();
  const baseUrl = `http://127.0.0.1:${await listen(server)}`;
  const provider = new Provider(baseUrl, {
    clients: [
      {
        client_id: 'my:app',
        ...(method !== 'none' && { client_secret: SECRET }),
        token_endpoint_auth_method: method,
        grant_types: [
          'authorization_code',
          'refresh_token',
          ...(method === 'none' ? [] : ['client_credentials']),
        ],
        redirect_uris: ['https://app.example.com/back'],
      },
    ],
    rotateRefreshToken: true,
    features: { clientCredentials: { enabled: true } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
  });
  server.on('request', provider.callback());
  const granted = vi.fn();
  provider.on('grant.success', granted);

  const scope = 'openid offline_access';
  const grant = new provider.Grant({ accountId: 'ada', clientId: 'my:app' });
  grant.addOIDCScope(scope);
  const client = await provider.Client.find('my:app');
  const refreshToken = await new provider.RefreshToken({
    accountId: 'ada',
    client,
    grantId: await grant.save(),
    scope,
    gty: 'authorization_code',
  }).save();

  const store = memoryTokenStore({ accessToken: 'expired', refreshToken });
  const onSignedOut = vi.fn();
  const refresh = oauth2Refresh({ tokenUrl: `${baseUrl}/token`, clientId: 'my:app', ...options });
  const api = createRequestManager({ baseUrl, plugins: [tokenRefresh({ store, refresh, onSignedOut })] });
  return { api, provider, baseUrl, refresh, store, refreshToken, granted, onSignedOut };
}

test.each([
  ['none', {}],
  ['client_secret_basic', { clientSecret: SECRET }],
  ['client_secret_post', { clientSecret: SECRET, clientAuth: 'body' }],
])('follows the rotation over two expiries, with %s', async (method, options) => {
  const { api, store, granted } = await signIn(method, options);
  for (const round of [1, 2]) {
    const before = store.get();
    const profiles = await Promise.all(Array.from({ length: 20 }, () => api.json.get('/me')));
    expect([profiles, granted.mock.calls.length]).toEqual([Array(20).fill({ sub: 'ada' }), round]);
    expect(store.get().refreshToken).not.toBe(before.refreshToken);
    expect(store.get().idToken).toMatch(/^eyJ/);
    expect(store.get().expiresAt).toBeGreaterThan(Date.now());
    store.set({ ...store.get(), accessToken: 'expired' });
  }
});

test('a store that goes back to a spent refresh token does not set off reuse detection', async () => {
  const { api, store, refreshToken, granted } = await signIn('none');
  await api.json.get('/me');
  store.set({ accessToken: 'expired', refreshToken });
  expect([await api.json.get('/me'), granted.mock.calls.length]).toEqual([{ sub: 'ada' }, 1]);
});

test('reuse by someone else ends the sign-in, and the error says so', async () => {
  const { api, store, refresh, baseUrl, refreshToken, onSignedOut } = await signIn('none');
  await api.json.get('/me');
  expect(await refresh({ tokens: { refreshToken }, manager: createRequestManager({ baseUrl }) })).toBe(null);
  expect((await api.json.get('/me').result()).error).toMatchObject({
    kind: 'line',
    code: 'invalid_grant',
    description: 'grant request is invalid',
  });
  expect([store.get(), onSignedOut.mock.calls.length]).toEqual([undefined, 1]);
});

test('a service gets one token for all its callers', async () => {
  const { provider, baseUrl, granted } = await signIn('client_secret_basic');
  const { url } = await serve(
    async ({ headers }) => (await provider.ClientCredentials.find(headers.authorization.slice(7))).clientId,
  );
  const plugins = [
    oauth2ClientCredentials({ tokenUrl: `${baseUrl}/token`, clientId: 'my:app', clientSecret: SECRET }),
  ];
  const api = createRequestManager({ baseUrl: url, plugins });
  const clients = await Promise.all(Array.from({ length: 20 }, () => api.json.get('/')));
  expect([clients, granted.mock.calls.length]).toEqual([Array(20).fill('my:app'), 1]);
});

test('a wrong client secret keeps the tokens', async () => {
  const { api, store, refreshToken } = await signIn('client_secret_basic', {
    clientSecret: 'not-the-secret',
  });
  await expect(api.json.get('/me')).rejects.toThrow('answered 401 Unauthorized with invalid_client');
  expect(store.get().refreshToken).toBe(refreshToken);
});
