import ky, { type Options } from 'ky';
import { HttpHeaders } from '../http/headers.ts';
import type { HttpRequest, HttpResponse, Transport } from '../http/messages.ts';
import { BodyCollector } from './body-collector.ts';

/** The options of `kyTransport`. */
export interface KyTransportOptions {
  /** In place of the global `fetch`. */
  fetch?: (request: Request, init: RequestInit) => Promise<Response>;
  /** ky's hooks. They run inside the chain, once for each send. */
  hooks?: Options['hooks'];
}

let inBrowser: boolean | undefined;
let nodeFetch: typeof import('./node-fetch.ts') | undefined;

/**
 * The default transport: ky on the global `fetch`, so it runs everywhere, and nock and MSW see its traffic.
 * ky's own retries, timeout and status errors are off, since the chain has those.
 */
export function kyTransport({ fetch: ownFetch, hooks }: KyTransportOptions = {}): Transport {
  return async (request) => {
    const { method, url, options } = request;
    // A browser drops a `cookie` header. It is also where `redirect: 'manual'` shows no location.
    inBrowser ??= !new Request(url, { headers: { cookie: 'a' } }).headers.has('cookie');
    if (globalThis.process?.versions?.undici) nodeFetch ??= await import('./node-fetch.ts');

    const { cache, credentials, integrity, keepalive, mode, priority, referrer, referrerPolicy } = options;
    const init: RequestInit & { duplex?: 'half' } = {
      ...{ cache, credentials, integrity, keepalive, mode, priority, referrer, referrerPolicy },
      redirect: inBrowser ? options.redirect : 'manual',
      // Given to `fetch` and not to ky, whose merged signal Node may collect while the body is being read.
      signal: request.cancellation.signal,
    };
    let send = ownFetch ?? nodeFetch?.strictFetch ?? fetch;
    let sent = request;
    if (request.body && options.onUploadProgress) {
      const needsXhr = inBrowser && !ownFetch && !(request.body instanceof ReadableStream);
      if (needsXhr) send = (await import('./xhr.ts')).fetchByXhr(request);
      else sent = (await import('./upload-progress.ts')).withUploadProgress(request);
    }
    let body = sent.body as BodyInit | undefined;
    // ky keeps a copy of what it sends, for retries. What may be huge is handed past it.
    if (body instanceof ReadableStream || body instanceof Blob) {
      init.body = body;
      init.duplex = 'half';
      body = undefined;
    }

    const response = await ky(url, {
      method,
      headers: Object.fromEntries(sent.headers),
      body,
      ...(hooks && { hooks }),
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      fetch: (input) => send(input as Request, init),
    });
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
