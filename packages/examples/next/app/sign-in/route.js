import { cookies } from 'next/headers';
import { createRequestManager } from 'stopline';
import { sessionCookie } from '../../session.js';

const api = createRequestManager({ baseUrl: process.env.API_URL });

// A real app would get these tokens from its provider's redirect.
export async function POST(request) {
  const { username, password } = Object.fromEntries(await request.formData());
  const grant = await api.json.post('/token', { form: { grant_type: 'password', username, password } });
  const tokens = {
    accessToken: grant.access_token,
    refreshToken: grant.refresh_token,
    expiresAt: Date.now() + grant.expires_in * 1000,
  };
  (await cookies()).set(sessionCookie({ user: username, tokens }));
  return new Response(null, { status: 303, headers: { location: '/' } });
}
