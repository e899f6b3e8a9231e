import { cookies } from 'next/headers';
import { bearer, createRequestManager } from 'stopline';
import { readSession } from '../session.js';

// A server component only reads the token, which proxy.js has made sure is fresh.
const api = createRequestManager({
  baseUrl: process.env.API_URL,
  plugins: [bearer(async () => readSession(await cookies())?.tokens.accessToken)],
});

export default async function Page() {
  if (readSession(await cookies())) {
    const { name } = await api.json.get('/me');
    return <h1>{`Hello, ${name}`}</h1>;
  }
  return (
    <form method="post" action="/sign-in">
      <input name="username" aria-label="Name" />
      <input name="password" aria-label="Password" type="password" />
      <button type="submit">Sign in</button>
    </form>
  );
}
