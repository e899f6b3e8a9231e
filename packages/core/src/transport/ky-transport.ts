import ky, { type Options } from 'ky';
import { strictFetch } from '#runtime';
import { HttpHeaders } from '../http/headers.ts';
import type { HttpRequest, HttpResponse, Transport } from '../http/messages.ts';
import { FETCH_OPTIONS } from '../manager/options.ts';
import { BodyCollector } from './body-collector.ts';
import { withUploadProgress } from './upload-progress.ts';

/** The options of `kyTransport`. */
export interface KyTransportOptions {
  /** In place of the global `fetch`. Pass both arguments on: `init` holds the headers, the body and the signal. */
  fetch?: (request: Request, init: RequestInit) => Promise<Response>;
  /** ky's hooks. They run inside the chain, once for each send. */
  hooks?: Options['hooks'];
}

let inBrowser: boolean | undefined;

/**
 * The default transport: ky on the global `fetch`, so it runs everywhere, and nock and MSW see its traffic.
 * ky's own retries, timeout and status errors are off, since the chain has those.
 */
export function kyTransport({ fetch: ownFetch, hooks }: KyTransportOptions = {}): Transport {
  return async (request) => {
    const { method, url, options } = request;
    // A browser drops a `cookie` header. It is also where `redirect: 'manual'` shows no location.
    inBrowser ??= !new Request(url, { headers: { cookie: 'a' } }).headers.has('cookie');

    const init: RequestInit & { duplex?: 'half' } = {
      redirect: inBrowser ? options.redirect : 'manual',
      // Given to `fetch` and not to ky, whose merged signal Node may collect while the body is being read.
      signal: request.cancellation.signal,
    };
    for (const name of FETCH_OPTIONS) if (options[name] !== undefined) init[name] = options[name] as never;
    let send = ownFetch ?? strictFetch;
    let sent = request;
    // Only its progress shows that a large upload is still alive. In a browser that would cost `fetch` itself.
    if (request.body && (options.onUploadProgress || (!inBrowser && request.body instanceof Blob))) {
      const needsXhr = inBrowser && !ownFetch && !(request.body instanceof ReadableStream);
      if (needsXhr) send = (await import('./xhr.ts')).fetchByXhr(request);
      else sent = withUploadProgress(request);
    }
    const forKy: Options = {
      method,
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      fetch: (input) => send(input as Request, init),
    };
    // ky copies the headers several times and keeps a copy of the body, so it sees them only for its hooks.
    const { body } = sent;
    const isHuge = body instanceof ReadableStream || body instanceof Blob;
    (hooks ? forKy : init).headers = Object.fromEntries(sent.headers);
    (hooks && !isHuge ? forKy : init).body = body as BodyInit | undefined;
    if (isHuge) init.duplex = 'half';
    if (hooks) forKy.hooks = hooks;

    const response = await ky(url, forKy);
    return readResponse(request, response);
  };
}

async function readResponse(request: HttpRequest, answer: Response): Promise<HttpResponse> {
  const { status, redirected, body } = answer;
  const headers = HttpHeaders.received(answer.headers);
  const url = redirected ? answer.url : request.url;
  const response: HttpResponse = { status, headers, body: new Uint8Array(), url, redirected, request };
  if (!body) return response;
  if (request.streaming && status < 300) return { ...response, stream: body };

  const reader = body.getReader();
  let collector: BodyCollector | undefined;
  try {
    collector = new BodyCollector(response);
    for (let next = await reader.read(); !next.done; next = await reader.read()) collector.push(next.value);
    response.body = collector.finish();
    return response;
  } catch (error) {
    reader.cancel().catch(() => {});
    throw collector?.failure(error) ?? error;
  }
}
