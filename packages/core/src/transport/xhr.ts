import type { HttpRequest } from '../http/messages.ts';
import { reportUpload } from './upload-progress.ts';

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
      for (const [name, value] of new Headers(init.headers ?? input.headers))
        xhr.setRequestHeader(name, value);
      xhr.upload.onprogress = ({ loaded, total }) => reportUpload(request, loaded, total);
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
