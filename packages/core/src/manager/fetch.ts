import type { Plugin } from '../chain/plugin.ts';
import type { Decoder } from '../decode/decoders.ts';
import type { RequestError } from '../errors/request-error.ts';
import { discard, type HttpResponse } from '../http/messages.ts';
import { statusLine } from '../http/status.ts';
import { FETCH_OPTIONS, type RequestOptions } from './options.ts';
import type { RequestManager } from './request-manager.ts';

const anyStatus: Plugin = { id: 'status-code' };
const platformResponse: Decoder<Response> = { streaming: true, decode: toResponse };
const NULL_BODY_STATUSES = [204, 205, 304];
const INHERITED = ['method', 'headers', 'signal', 'redirect', ...FETCH_OPTIONS] as const;

/** `manager.fetch`: takes what `fetch` takes, gives a platform `Response`, and fails as `fetch` fails. */
export async function fetchThrough(
  manager: RequestManager,
  input: string | URL | Request,
  init: RequestInit | undefined,
  takeOver: () => RequestError | undefined,
): Promise<Response> {
  const given = typeof input === 'object' && 'url' in input ? input : undefined;
  const options: Record<string, unknown> = {};
  if (given) {
    // A `Request` has a value for everything. Those that are only its defaults must not override the manager's.
    const blank = new Request(given.url);
    for (const name of INHERITED) {
      const value = given[name as keyof Request];
      if (value !== blank[name as keyof Request]) options[name] = value;
    }
  }
  for (const name of INHERITED) if (init?.[name] !== undefined) options[name] = init[name];
  // The body of a `Request` shows as a stream whatever it was made from. It is read, so that it can be replayed.
  const body =
    init?.body ??
    (given && !/^(GET|HEAD)$/.test(given.method) && given.body !== null
      ? await given.arrayBuffer()
      : undefined);

  const text = `${given?.url ?? input}`;
  // `fetch` has no path parameters. A `URL` is taken as it is, and in a path a colon is escaped.
  const url =
    /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : text.replace(/(^|\/):/g, '$1%3A');
  const { signal } = options as RequestOptions;

  const cancelled = takeOver();
  if (cancelled) throw toFetchError(cancelled, signal);
  const result = await manager
    .custom(platformResponse)
    .request(url, { ...options, body, plugins: [anyStatus] })
    .result();
  if (result.ok) return result.value;
  throw toFetchError(result.error, signal);
}

function toFetchError(error: RequestError, signal: RequestOptions['signal']): unknown {
  if (signal?.aborted) return signal.reason;
  const name = { timeout: 'TimeoutError', cancelled: 'AbortError' }[error.kind as string];
  // Libraries such as axios know a fault of the network by these words of Node's.
  const message = error.kind === 'network' ? `fetch failed: ${error.message}` : error.message;
  return name ? new DOMException(message, name) : new TypeError(message, { cause: error });
}

function toResponse(response: HttpResponse): Response {
  const { status, request, stream } = response;
  // A browser hides the answer to `no-cors`, and a redirect with `manual`.
  if (!status) return Response.error();
  const isEmpty = NULL_BODY_STATUSES.includes(status) || request.method === 'HEAD';
  if (isEmpty) discard(response);
  const body = isEmpty
    ? null
    : stream
      ? withFetchErrors(stream, request.options.signal)
      : (response.body as BodyInit);
  const made = new Response(body, {
    // The constructor refuses a status such as 999, which `fetch` gives.
    status: Math.min(status, 599),
    statusText: statusLine(status).slice(4),
    headers: [...response.headers],
  });
  return described(made, response);
}

/** Adds what only `fetch` itself can set. */
function described(made: Response, response: HttpResponse): Response {
  const clone = made.clone.bind(made);
  return Object.defineProperties(made, {
    status: { value: response.status },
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
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read().catch((error: RequestError) => {
          throw toFetchError(error, signal);
        });
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
