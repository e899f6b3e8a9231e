import { expect, vi } from 'vitest';
import { BASE, deferred, fake } from '../../core/test/fakes.ts';
import { createImageFetcher, resize } from '../src/index.ts';
import { PICTURES } from './pictures.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 });
export const small = { processors: [resize({ width: 8 })] };

export function setUp({ manager, answer = () => ({}), ...options } = {}) {
  const { api, sent } = fake(manager, async (request, count) => ({
    body: new Uint8Array(PICTURES['/plain.png']),
    ...(await answer(request, count)),
  }));
  const images = createImageFetcher({ manager: api, ...options });
  /** As in `80 memory`. */
  const load = async (url = '/a', own = {}) => {
    const { width, cache } = await images.load(url, own);
    return `${width} ${cache.tier ?? 'network'}`;
  };
  return { api, images, load, sent, paths: () => sent.map(({ url }) => url.replace(`${BASE}/`, '')) };
}

/** Downloads that end only when they are let go. */
export function held(options) {
  const gates = [];
  const made = setUp({ answer: () => gates[gates.push(deferred()) - 1].promise, ...options });
  const release = async (at, parts) => (await eventually(() => gates[at].resolve)).call(null, parts);
  return { ...made, release, started: (count) => eventually(() => expect(made.sent).toHaveLength(count)) };
}
