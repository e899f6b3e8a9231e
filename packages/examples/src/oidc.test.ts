import http from 'node:http';
import Provider from 'oidc-provider';
import { createRequestManager, memoryTokenStore, oauth2Refresh, tokenRefresh } from 'stopline';
import { expect, test, vi } from 'vitest';
import { listen } from '../../core/test/servers.ts';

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
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: ['https://app.example.com/back'],
      },
    ],
    rotateRefreshToken: true,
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
  return { api, store, refreshToken, granted, onSignedOut };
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
    expect(store.get().expiresAt).toBeGreaterThan(Date.now());
    store.set({ ...store.get(), accessToken: 'expired' });
  }
});

test('a spent refresh token signs the user out', async () => {
  const { api, store, refreshToken, onSignedOut } = await signIn('none');
  await api.json.get('/me');
  store.set({ accessToken: 'expired', refreshToken });
  expect((await api.json.get('/me').result()).error.kind).toBe('line');
  expect([store.get(), onSignedOut.mock.calls.length]).toEqual([undefined, 1]);
});

test('a wrong client secret does not', async () => {
  const { api, store, refreshToken } = await signIn('client_secret_basic', {
    clientSecret: 'not-the-secret',
  });
  await expect(api.json.get('/me')).rejects.toThrow('answered 401 Unauthorized with invalid_client');
  expect(store.get().refreshToken).toBe(refreshToken);
});
