import { createStubs, type StubHandler, type Stubs } from 'stopline/stub';

const AVATAR =
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAEElEQVR4nGO4oKAAQQxwFgBD9AZhnVGW4gAAAABJRU5ErkJggg==';

/** A small API whose access tokens expire on demand, and whose refresh tokens work once. */
export function createDemoApi(): {
  stubs: Stubs;
  expire(): void;
  revoke(): void;
  counts: { refreshes: number; writes: number };
} {
  const stubs = createStubs();
  const counts = { refreshes: 0, writes: 0 };
  let accessToken: string | undefined = 'access-0';
  let isRevoked = false;

  const guarded =
    (handler: StubHandler): StubHandler =>
    (request) =>
      accessToken && request.headers.get('authorization') === `Bearer ${accessToken}`
        ? handler(request)
        : { status: 401, json: { error: 'token expired' } };

  stubs.add(
    'GET /users/:login',
    guarded(({ params }) =>
      params.login === 'ada'
        ? { json: { id: 1, login: 'ada' } }
        : { status: 404, json: { error: 'no such user' } },
    ),
  );
  stubs.add(
    'GET /users/ada/avatar',
    guarded(() => ({ bytes: Buffer.from(AVATAR, 'base64'), headers: { 'content-type': 'image/png' } })),
  );
  stubs.add(
    'POST /notes',
    guarded(() => ({ status: 201, json: { id: ++counts.writes } })),
  );
  stubs.add('POST /orders', {
    status: 422,
    headers: { 'x-request-id': 'req-8f3a' },
    json: { errors: [{ field: 'quantity', reason: 'must be positive' }] },
  });
  stubs.add('GET /users/bob', { json: { id: '2', login: 'bob' } });
  stubs.add('POST /token', ({ json }) => {
    const isUnspent =
      (json as { refreshToken?: string } | undefined)?.refreshToken === `refresh-${counts.refreshes}`;
    if (!isUnspent || isRevoked)
      return { status: 400, json: { error: 'invalid_grant', error_description: 'The session was revoked.' } };
    accessToken = `access-${++counts.refreshes}`;
    return { json: { accessToken, refreshToken: `refresh-${counts.refreshes}` }, delay: 100 };
  });

  return {
    stubs,
    counts,
    expire() {
      accessToken = undefined;
    },
    revoke() {
      accessToken = undefined;
      isRevoked = true;
    },
  };
}
