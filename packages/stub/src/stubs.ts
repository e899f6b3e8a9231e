import { type HttpRequest, type Plugin, Priority, RequestError, sleep } from '@stopline/core';
import {
  type Incoming,
  type StubAnswer,
  type StubHandler,
  type StubReply,
  toReply,
  toStubRequest,
} from './exchange.ts';
import { parseRoute, type Route } from './route.ts';

/** A stub that was added. */
export interface Stub {
  /** Takes it out again. */
  remove(): void;
}

/** A set of stubs, which can answer in process and over HTTP at once. */
export interface Stubs {
  /**
   * Adds a stub for a route such as `GET /users/:id`. Without a method it takes any. The most specific stub
   * wins, and among equals the latest.
   */
  add(route: string, answer: StubAnswer | StubHandler): Stub;
  /** Answers a manager's requests in place of its transport. A request that no stub matches fails. */
  readonly plugin: Plugin;
  /** For a server: the reply to a request, or `undefined` if no stub matches. */
  reply(request: Incoming): Promise<StubReply | undefined>;
}

/**
 * Makes an empty set of stubs.
 *
 * @example
 * const stubs = createStubs();
 * stubs.add('GET /users/:id', ({ params }) => ({ json: { id: Number(params.id), login: 'ada' } }));
 * const api = createRequestManager({ baseUrl, plugins: [stubs.plugin] });
 */
export function createStubs(): Stubs {
  const entries = new Set<{ route: Route; answer: StubAnswer | StubHandler }>();

  async function reply(request: Incoming, path = request.url.pathname): Promise<StubReply | undefined> {
    let best: { rank: string; answer: StubAnswer | StubHandler; params: Record<string, string> } | undefined;
    for (const { route, answer } of entries) {
      const params = route.match(request.method, path);
      if (params && (!best || route.rank >= best.rank)) best = { rank: route.rank, answer, params };
    }
    if (!best) return;
    const { answer, params } = best;
    return toReply(
      typeof answer === 'function' ? await answer(toStubRequest(request, params)) : answer,
      request.method,
    );
  }

  return {
    add(route, answer) {
      if (typeof answer !== 'function') toReply(answer, 'GET');
      const entry = { route: parseRoute(route), answer };
      entries.add(entry);
      return { remove: () => void entries.delete(entry) };
    },
    reply: (request) => reply(request),
    plugin: {
      id: 'stubs',
      priority: Priority.stub,
      async intercept(request) {
        const { method, headers } = request;
        const url = new URL(request.url);
        const body = new Uint8Array(await new Response(request.body as BodyInit | undefined).arrayBuffer());
        const incoming = { method, url, headers, body };
        const relative = pathUnderBase(request, url);
        const found = (await reply(incoming)) ?? (relative ? await reply(incoming, relative) : undefined);
        if (!found) throw new RequestError(request, 'plugin', `no stub matches ${method} ${url.pathname}`);
        const { delay, ...response } = found;
        if (delay) await sleep(delay, request.cancellation);
        return { ...response, url: request.url, request };
      },
    },
  };
}

/** With a `baseUrl` that ends in `/v1`, a stub may name its path as the call does, without the `/v1`. */
function pathUnderBase(request: HttpRequest, url: URL): string | undefined {
  const base = request.options.baseUrl;
  const prefix = base?.pathname.replace(/\/$/, '');
  return prefix && url.origin === base?.origin && `${url.pathname}/`.startsWith(`${prefix}/`)
    ? url.pathname.slice(prefix.length) || '/'
    : undefined;
}
