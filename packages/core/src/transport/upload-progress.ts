import { harmlessly } from '../chain/observe.ts';
import type { HttpRequest } from '../http/messages.ts';

const CHUNK = 64 * 1024;

function report(request: HttpRequest, loaded: number, total: number | undefined): void {
  harmlessly(request, 'onUploadProgress', () => request.options.onUploadProgress?.({ loaded, total }));
}

/** The body as a stream that counts what is taken from it. A known size stays in `Content-Length`. */
export function countedBody(
  request: HttpRequest,
  headers: Record<string, string>,
): ReadableStream<Uint8Array> {
  const source = request.body instanceof ReadableStream ? request.body : new Blob([request.body as BlobPart]);
  if (source instanceof Blob) headers['content-length'] = `${source.size}`;
  const total = Number(headers['content-length']) || undefined;
  const reader = (source instanceof Blob ? source.stream() : source).getReader();
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;

  return new ReadableStream(
    {
      async pull(controller) {
        // To be asked for more shows that the last chunk was taken.
        if (loaded) report(request, loaded, total);
        while (!rest.length) {
          const { done, value } = await reader.read();
          if (done && loaded !== total) report(request, loaded, loaded);
          if (done) return controller.close();
          rest = value;
        }
        const chunk = rest.subarray(0, CHUNK);
        rest = rest.subarray(CHUNK);
        loaded += chunk.length;
        controller.enqueue(chunk);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** A browser's `fetch` tells no upload progress, and streams a body only in Chromium over HTTP/2. */
export function fetchByXhr(request: HttpRequest): (input: Request, init: RequestInit) => Promise<Response> {
  return (input, init) => {
    // A service worker has no XHR. Its upload goes without progress.
    if (!globalThis.XMLHttpRequest) return fetch(input, init);
    return new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(input.method, input.url);
      xhr.responseType = 'blob';
      xhr.withCredentials = init.credentials === 'include';
      for (const [name, value] of input.headers) xhr.setRequestHeader(name, value);
      xhr.upload.onprogress = ({ loaded, total }) => report(request, loaded, total);
      xhr.onerror = xhr.onabort = () => reject(new TypeError('Failed to fetch'));
      xhr.onload = () => {
        try {
          resolve(toResponse(xhr, input.url));
        } catch (error) {
          reject(error);
        }
      };
      xhr.send(request.body as XMLHttpRequestBodyInit);
      request.cancellation.subscribe(() => xhr.abort());
    });
  };
}

function toResponse(xhr: XMLHttpRequest, requestedUrl: string): Response {
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm);
  const headers = [...lines].map(([, name = '', value = '']): [string, string] => [name, value]);
  const response = new Response(xhr.response?.size ? xhr.response : null, { status: xhr.status, headers });
  return Object.defineProperties(response, {
    url: { value: xhr.responseURL },
    redirected: { value: xhr.responseURL !== requestedUrl },
  });
}
