// The refresh belongs here. This runs before every page, route handler and action, and can set the cookie.
// A server component cannot, so new tokens that it got would be lost. Before Next 16 this file is middleware.js.
import { NextResponse } from 'next/server';
import { createRequestManager, oauth2Refresh, tokenRefreshByUser } from 'stopline';
import { COOKIE, readSession, sessionCookie } from './session.js';

/** Longer than any page takes to render. */
const MARGIN = 60_000;

const auth = tokenRefreshByUser({
  user: ({ context }) => context.session.user,
  tokens: ({ context }) => context.session.tokens,
  onTokensChanged(tokens, { context }) {
    context.session.tokens = tokens;
  },
  refresh: oauth2Refresh({ tokenUrl: '/token', clientId: 'example' }),
  refreshMargin: MARGIN,
});
const api = createRequestManager({ baseUrl: process.env.API_URL, plugins: [auth] });

export const config = { matcher: '/((?!_next/|sign-in).*)' };

export async function proxy(request) {
  const session = readSession(request.cookies);
  if (!session || Date.now() < session.tokens.expiresAt - MARGIN) return NextResponse.next();

  // Any cheap call will do. If the provider is down, the tokens stay as they are.
  await api.void.get('/me', { context: { session } }).result();

  // On the request for the page that is about to render, and on the response for the browser.
  if (session.tokens) request.cookies.set(sessionCookie(session));
  else request.cookies.delete(COOKIE);
  const response = NextResponse.next({ request });
  if (session.tokens) response.cookies.set(sessionCookie(session));
  else response.cookies.delete(COOKIE);
  return response;
}
