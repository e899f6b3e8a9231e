// Usage: npm run gallery
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import sharp from 'sharp';
import { prefix, type Stubs } from 'stopline/stub';

const COUNT = 500;

const PAGE = `<!doctype html><html lang="en"><title>Gallery</title><link rel="icon" href="data:,">
<style>
  body { margin: 24px; font: 16px system-ui; }
  main { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 12px; }
  [data-phase] { border-radius: 8px; background: #e6e8ec; }
</style><div id="app"></div><script type="module" src="/page.js"></script></html>`;

function photo(n: number): Promise<Buffer> {
  const sky = `<path d="M0 0h320v240H0z" fill="hsl(${(n * 37) % 360} 60% 70%)"/><circle cx="${40 + ((n * 53) % 240)}" cy="70" r="26" fill="#fff8"/>`;
  const hills = `<path d="M0 240l${60 + (n % 7) * 12}-130 80 70 60-50 140 110z" fill="#0005"/>`;
  return sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="320" height="240">${sky}${hills}</svg>`),
  )
    .jpeg()
    .toBuffer();
}

/** An album of 500 photos, whose first token expires after half of them, and whose refresh tokens work once. */
export default async function gallery(stubs: Stubs): Promise<void> {
  const entryPoints = [fileURLToPath(new URL('page.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  stubs.add('GET /', { text: PAGE, headers: { 'content-type': 'text/html' } });
  stubs.add('GET /page.js', { text: outputFiles[0]?.text, headers: { 'content-type': 'text/javascript' } });

  let [round, served] = [0, 0];
  const tokens = (): object => ({ accessToken: `access-${round}`, refreshToken: `refresh-${round}` });
  stubs.add('POST /login', () => ({ json: tokens() }));
  stubs.add({ method: 'POST', path: '/token' }, { status: 400, json: { error: 'invalid_grant' } });
  stubs.add(
    {
      method: 'POST',
      path: '/token',
      json: { refreshToken: (token: string) => token === `refresh-${round}` },
    },
    () => {
      round++;
      return { json: tokens(), delay: 200 };
    },
  );

  const isValid = (header: string): boolean =>
    header === `Bearer access-${round}` && (round > 0 || served < COUNT / 2);
  stubs.add(
    { path: prefix('/album'), not: { headers: { authorization: isValid } } },
    { status: 401 },
    { priority: 1, name: 'expired' },
  );
  stubs.add('GET /album', {
    json: { user: 'Ada', photos: Array.from({ length: COUNT }, (_, n) => `/album/${n}`) },
  });
  stubs.add('GET /album/:n', async ({ params }) => {
    served++;
    return { bytes: await photo(Number(params.n)), headers: { 'content-type': 'image/jpeg' }, delay: 60 };
  });
}
