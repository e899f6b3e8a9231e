import type { HttpResponse } from './messages.ts';

/** The built-in plugins that wrap the chain, and never make a response without saying so. */
const NEVER_RESPOND = [
  'retry',
  'reachability',
  'dedupe',
  'http-cache',
  'throttle',
  'stubs',
  'token-refresh',
  'token-endpoint',
];

/**
 * Where a response came from, in words, if that was not the network.
 *
 * @param wasReceived Whether an attempt of this call got it.
 */
export function describeSource(
  { cache, source, request }: HttpResponse,
  wasReceived: boolean,
): string | undefined {
  if (cache && cache.state !== 'miss')
    return `the cache (${[cache.state, cache.tier].filter(Boolean).join(', ')})`;
  if (source || wasReceived) return source;
  const candidates = request.options.plugins.filter(
    (plugin) => plugin.intercept && !('line' in plugin) && !NEVER_RESPOND.includes(plugin.id),
  );
  return candidates.length ? `the plugin ${candidates.map(({ id }) => `"${id}"`).join(' or ')}` : 'a plugin';
}
