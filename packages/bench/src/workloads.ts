import * as v from 'valibot';

/** About 1 kB of JSON, and the schema that every client checks it with. */
export const PROFILE = {
  id: 1815,
  login: 'ada',
  name: 'Ada Lovelace',
  bio: 'Wrote the first program, for a machine that was never built. '.repeat(4),
  posts: Array.from({ length: 8 }, (_, n) => ({
    id: n,
    title: `Note ${n} on the Analytical Engine`,
    likes: n * 17,
    draft: n % 2 === 0,
  })),
};

export const Profile = v.object({
  id: v.number(),
  login: v.string(),
  name: v.string(),
  bio: v.string(),
  posts: v.array(v.object({ id: v.number(), title: v.string(), likes: v.number(), draft: v.boolean() })),
});

export const LARGE_BYTES = 10_000_000;
export const HUGE_BYTES = 2_000_000_000;
export const TOKEN = 'a-token-of-the-usual-sort-0123456789abcdef';

/** The work that a client does. Each request carries the token and fails on a bad status. */
export interface Client {
  get(path: string): Promise<v.InferOutput<typeof Profile>>;
  post(path: string, json: unknown): Promise<v.InferOutput<typeof Profile>>;
  bytes(path: string): Promise<{ byteLength: number }>;
}

interface Workload {
  title: string;
  inFlight: number;
  /** Makes one request, and tells whether the answer is right. */
  run(client: Client): Promise<boolean>;
}

const isProfile = ({ posts }: { posts: unknown[] }): boolean => posts.length === PROFILE.posts.length;

export const WORKLOADS: Record<string, Workload> = {
  get: { title: 'GET 1 kB', inFlight: 32, run: (client) => client.get('/profile').then(isProfile) },
  post: { title: 'POST 1 kB', inFlight: 32, run: (client) => client.post('/echo', PROFILE).then(isProfile) },
  gzip: { title: 'GET 1 kB, gzip', inFlight: 32, run: (client) => client.get('/gzip').then(isProfile) },
  large: {
    title: 'GET 10 MB',
    inFlight: 4,
    run: (client) => client.bytes('/large').then(({ byteLength }) => byteLength === LARGE_BYTES),
  },
  latency: { title: 'GET 1 kB', inFlight: 1, run: (client) => client.get('/profile').then(isProfile) },
};
