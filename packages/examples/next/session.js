// Whoever has this cookie has the tokens. To keep them from the user too, encrypt it.
export const COOKIE = 'session';

export function readSession(cookies) {
  try {
    const session = JSON.parse(cookies.get(COOKIE).value);
    return typeof session.user === 'string' && typeof session.tokens.accessToken === 'string'
      ? session
      : undefined;
  } catch {
    return undefined;
  }
}

export const sessionCookie = (session) => ({
  name: COOKIE,
  value: JSON.stringify(session),
  httpOnly: true,
  secure: process.env.NODE_ENV === 'production',
  sameSite: 'lax',
  path: '/',
});
