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
