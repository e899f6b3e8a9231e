/** Where the built-in plugins stand in the chain. The lowest is outermost: first in, last out. */
export const Priority = {
  /** Judges only the final response, after all retries and replays. */
  statusCode: 100,
  retry: 200,
  /** Outside the line, so that nobody waits for the network with a token, or with the line stopped. */
  reachability: 250,
  line: 300,
  /** Inside the line, so that a replay is signed afresh. `prepare` runs again here if the request then had to wait. */
  auth: 400,
  headers: 500,
  /** For a plugin that names no priority. */
  default: 600,
  dedupe: 700,
  cache: 800,
  /** Inside the cache, so that a hit does not count. */
  throttle: 850,
  /** A plugin here stands in for the transport: observers and `timeout` see what it answers. */
  stub: 900,
} as const;
