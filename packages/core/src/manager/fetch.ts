import { HttpHeaders } from '../model/headers.ts';
import { type CallInfo, discard, type HttpResponse } from '../model/messages.ts';
import { FETCH_OPTIONS, type RequestOptions } from '../model/options.ts';
import type { Plugin } from '../model/plugin.ts';
import type { RequestError } from '../model/request-error.ts';
import { statusLine } from '../model/status.ts';
import { dropsHeader } from '../platform/fetch.ts';
import { hasNullBody } from '../platform/fetch-statuses.ts';
import { digestOf } from '../platform/framework-signals.ts';
import { canStreamDownloads, globalFetch } from '../platform/global-fetch.ts';
import { webGlobal } from '../platform/globals.ts';
import { createStream, hasStreams } from '../platform/streams.ts';
import { tryParseUrl } from '../platform/url.ts';
import { bodyOfRequest, createAbortError, createWebResponse } from '../platform/web-messages.ts';

const INHERITED = ['method', 'headers', 'signal', 'redirect', ...FETCH_OPTIONS] as const;

/** `manager.fetch`: takes what `fetch` takes, gives a platform `Response`, and fails as `fetch` fails. */
export async function fetchThrough(
  { manager, '~callSite': callSite }: CallInfo,
  input: string | URL | Request,
  init: RequestInit | undefined,
  releasePlaceholder: () => RequestError | undefined,
): Promise<Response> {
  const given = typeof input === 'object' && 'url' in input ? input : undefined;
  // These are the runtime's own to read, and no server's.
  if (/^\s*(data|blob):/i.test(`${given?.url ?? input}`)) return globalFetch(input, init);

  const options: Record<string, unknown> = {};
  if (given) {
    // A `Request` has a value for everything. Those that are only its defaults must not override the manager's.
    const blank = new (webGlobal('Request'))(given.url);
    for (const name of INHERITED) {
      const value = given[name as keyof Request];
      if (value !== blank[name as keyof Request]) options[name] = value;
    }
  }
  for (const name of INHERITED) {
    const value = init?.[name as keyof RequestInit];
    if (value !== undefined) options[name] = value;
  }
  // The body of a `Request` shows as a stream whatever it was made from. It is read, so that it can be replayed.
  const body = init?.body ?? (given && (await bodyOfRequest(given)));

  const { method = 'GET', headers } = options as RequestOptions;
  if (body != null && /^(GET|HEAD)$/i.test(method))
    throw new TypeError(`a ${method} request cannot have a body`);
  // SDKs set headers for every runtime, and count on `fetch` to drop those that it may not send.
  if (headers) options.headers = [...new HttpHeaders(headers)].filter(([name]) => !dropsHeader(name));

  const text = `${given?.url ?? input}`;
  // `fetch` has no path parameters. A `URL` is taken as it is, and in a path a colon is escaped.
  const url = (/^https?:\/\//i.test(text) && tryParseUrl(text)) || text.replace(/(^|\/):/g, '$1%3A');
  const { signal } = options as RequestOptions;

  const cancelled = releasePlaceholder();
  if (cancelled) throw toFetchError(cancelled, signal);
  // It passes any status. The caller is no longer on the stack, so the call takes that of its placeholder.
  const anyStatus: Plugin = {
    id: 'status-code',
    willStart({ call }) {
      call['~callSite'] = callSite;
    },
  };
  const result = await manager
    .custom({ streaming: canStreamDownloads(), decode: toResponse, '~takesBodyError': true })
    .request(url, { ...options, body, plugins: [anyStatus] })
    .result();
  if (result.ok) return result.value;
  throw toFetchError(result.error, signal);
}

function toFetchError(error: RequestError, signal: RequestOptions['signal']): unknown {
  if (digestOf(error)) return error.cause;
  // React Native's signals have no reason.
  if (signal?.aborted && 'reason' in signal) return signal.reason;
  const name = ({ timeout: 'TimeoutError', cancelled: 'AbortError' } as const)[error.kind as 'timeout'];
  // Libraries such as axios know a fault of the network by these words of Node's.
  const message = error.kind === 'network' ? `fetch failed: ${error.message}` : error.message;
  return name ? createAbortError(message, name) : new TypeError(message, { cause: error });
}

function toResponse(response: HttpResponse): Response {
  const { status, request, stream, bodyError } = response;
  // A browser hides the response to `no-cors`, and a redirect with `manual`.
  if (!status) return webGlobal('Response').error();
  const isEmpty = hasNullBody(request.method, status);
  if (isEmpty) discard(response);
  if (bodyError && !hasStreams()) throw bodyError;
  const source = bodyError ? createStream({ pull: () => Promise.reject(bodyError) }) : stream;
  const body = isEmpty ? null : source ? withFetchErrors(source, request.options.signal) : response.body;
  const created = createWebResponse(body, {
    // The constructor rejects a status such as 999, which `fetch` gives.
    status: Math.min(status, 599),
    headers: [...response.headers],
  });
  return described(created, response);
}

/** Adds what only `fetch` itself can set. */
function described(created: Response, response: HttpResponse): Response {
  const clone = created.clone.bind(created);
  return Object.defineProperties(created, {
    status: { value: response.status },
    statusText: { value: response.statusText ?? statusLine(response.status).slice(4) },
    url: { value: response.url },
    redirected: { value: !!response.redirected },
    clone: { value: () => described(clone(), response) },
  });
}

function withFetchErrors(
  stream: ReadableStream<Uint8Array>,
  signal: RequestOptions['signal'],
): ReadableStream<Uint8Array> {
  const reader = stream.getReader();
  return createStream({
    async pull(controller) {
      const { done, value } = await reader.read().catch((error: RequestError) => {
        throw toFetchError(error, signal);
      });
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
}
