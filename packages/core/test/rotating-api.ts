import { setTimeout as delay } from 'node:timers/promises';

export const EXPIRED = { accessToken: 'access-0', refreshToken: 'refresh-0' };

/** An API whose first token has expired. A refresh token that is used twice ends the sign-in. */
export function rotatingApi() {
  const state = { refreshes: 0, writes: [] };
  async function handler({ url, headers, text }, response) {
    if (url === '/token') {
      if (state.refreshes++ || JSON.parse(text).refreshToken !== 'refresh-0')
        return response.writeHead(400).end();
      return delay(200, { accessToken: 'access-1', refreshToken: 'refresh-1' });
    }
    if (headers.authorization !== 'Bearer access-1' || state.refreshes > 1)
      return response.writeHead(401).end();
    return state.writes.push(JSON.parse(text));
  }
  const summary = () => ({
    refreshes: state.refreshes,
    writes: state.writes.length,
    distinct: new Set(state.writes).size,
  });
  return { handler, summary };
}

/**
 * An OAuth 2 provider and an API for any number of users. A refresh token that is used twice ends its sign-in.
 * The first access token of each has expired.
 */
export function multiUserApi({ lifetime = 3600 } = {}) {
  const [refreshes, revoked] = [new Map(), new Set()];
  const tokensOf = (user, n) => ({
    access_token: `access-${user}-${n}`,
    refresh_token: `refresh-${user}-${n}`,
  });
  async function handler({ url, headers, text }, response) {
    if (url === '/token') {
      const form = new URLSearchParams(text);
      if (form.get('grant_type') === 'password')
        return { ...tokensOf(form.get('username'), 0), expires_in: 1 };
      const [, user, n] = form.get('refresh_token').split('-');
      if (Number(n) !== (refreshes.get(user) ?? 0)) revoked.add(user);
      if (revoked.has(user)) return response.writeHead(400).end('{"error":"invalid_grant"}');
      refreshes.set(user, Number(n) + 1);
      return delay(100, { ...tokensOf(user, Number(n) + 1), expires_in: lifetime });
    }
    const [, user, n] = headers.authorization?.split('-') ?? [];
    return !revoked.has(user) && Number(n) === refreshes.get(user)
      ? { name: user }
      : response.writeHead(401).end();
  }
  return { handler, refreshes, revoked };
}
