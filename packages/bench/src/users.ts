import { setImmediate } from 'node:timers/promises';
import {
  createRequestManager,
  createResponse,
  memoryTokenStore,
  type Tokens,
  tokenRefreshByUser,
} from 'stopline';

/** Tokens of a usual size, which are not all one string in memory. */
const tokensOf = (state: string): Tokens => ({
  accessToken: state + Buffer.alloc(800, crypto.randomUUID()),
  refreshToken: crypto.randomUUID(),
});

const [mode] = process.argv.slice(2);
const auth = tokenRefreshByUser({
  user: ({ context }) => context.user,
  ...(mode === 'cookie'
    ? { tokens: () => tokensOf('old') }
    : { store: () => memoryTokenStore(tokensOf('old')) }),
  refresh: () => tokensOf('new'),
});
const api = createRequestManager({
  baseUrl: 'https://api.example.com',
  plugins: [auth],
  transport: async (request) =>
    createResponse(request, {
      status: request.headers.get('authorization')?.startsWith('Bearer new') ? 200 : 401,
    }),
});

/** The heap after so many users, each of whom has had a refresh. */
const heapMegabytes: number[] = [];
let user = 0;
for (const total of [100, 30_100, 60_100]) {
  while (user < total) await api.void.get('/', { context: { user: ++user } });
  for (let pass = 0; pass < 3; pass++) await setImmediate(globalThis.gc?.());
  heapMegabytes.push(process.memoryUsage().heapUsed / 1e6);
}
process.send?.(heapMegabytes, () => process.exit());
