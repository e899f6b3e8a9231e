import {
  Cancellation,
  createResponse,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type Next,
  type OpenSocket,
  RequestError,
} from '@stopline/core';
import { discard, socketEvents } from '@stopline/core/shared';

export interface Target {
  url: string;
  headers: HttpHeaders;
  isTokenInUrl: boolean;
  protocols: string[];
  maxMessageBytes: number;
  nodeOptions: object | undefined;
}

const MAX_REFUSAL_BYTES = 64 * 1024;
const PROBE_MS = 3000;

const upgraded = (request: HttpRequest, socket: OpenSocket): HttpResponse => ({
  ...createResponse(request, { status: 101 }),
  socket,
});

/** Makes the handshake, as a transport would make a request. */
export const openSocket = (request: HttpRequest, target: Target, next: Next): Promise<HttpResponse> =>
  globalThis.process?.versions?.node ? openWithWs(request, target) : openInBrowser(request, target, next);

/** Unlike the platform's WebSocket, `ws` sends headers and ping frames, and shows the status of a refusal. */
async function openWithWs(
  request: HttpRequest,
  { url, headers, protocols, maxMessageBytes, nodeOptions }: Target,
): Promise<HttpResponse> {
  const { WebSocket } = await import('ws');
  if (request.cancellation.error) throw request.cancellation.error;
  const socket = new WebSocket(url.replace(/^http/, 'ws'), protocols, {
    ...nodeOptions,
    headers: Object.fromEntries(headers),
    maxPayload: maxMessageBytes,
  });
  const events = socketEvents();
  let fault: (Error & { code?: string }) | undefined;
  socket.on('message', (data: Buffer, isBinary) =>
    events.message(isBinary ? new Uint8Array(data) : data.toString()),
  );
  socket.on('close', (code, reason) =>
    events.close(
      fault?.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? 1009 : code,
      fault?.message ?? reason.toString(),
    ),
  );

  return new Promise<HttpResponse>((resolve, reject) => {
    const unsubscribe = request.cancellation.subscribe(() => socket.terminate());
    socket.on('error', (error) => {
      fault = error;
      reject(
        new RequestError(request, 'network', '', {
          cause: (error as AggregateError).errors?.[0] ?? error,
          code: fault.code,
        }),
      );
      // It would wait 30 s for the peer to agree.
      setTimeout(() => socket.terminate(), 100).unref();
    });
    // Any byte shows life, also one of a long message that keeps the pong waiting.
    socket.once('upgrade', (answer) => socket.once('open', () => answer.socket?.on('data', events.alive)));
    socket.once('open', () => {
      unsubscribe();
      resolve(
        upgraded(request, {
          protocol: socket.protocol,
          get bufferedAmount() {
            return socket.bufferedAmount;
          },
          listen: events.listen,
          send: (data) => socket.send(data),
          ping: () => socket.ping(),
          close(code, reason) {
            if (code === 1006) return socket.terminate();
            socket.close(code, reason);
            setTimeout(() => socket.bufferedAmount || socket.terminate(), 1000).unref();
          },
        }),
      );
    });
    socket.once('unexpected-response', (_, answer) => {
      const chunks: Buffer[] = [];
      answer
        .on('error', () => {})
        .on(
          'data',
          (chunk: Buffer) =>
            chunks.push(chunk) && answer.socket?.bytesRead > MAX_REFUSAL_BYTES && answer.destroy(),
        );
      answer.once('close', () => {
        const lines = Object.entries(answer.headers).flatMap(([name, values = []]) =>
          [values].flat().map((value) => [name, value] as const),
        );
        resolve({
          status: answer.statusCode as number,
          headers: HttpHeaders.received(lines),
          body: Buffer.concat(chunks),
          url: request.url,
          request,
        });
        socket.terminate();
      });
    });
  });
}

async function openInBrowser(request: HttpRequest, target: Target, next: Next): Promise<HttpResponse> {
  const socket = new WebSocket(target.url.replace(/^http/, 'ws'), target.protocols);
  const events = socketEvents();
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }) => events.message(typeof data === 'string' ? data : new Uint8Array(data));
  const unsubscribe = request.cancellation.subscribe(() => socket.close());
  const isOpen = await new Promise<boolean>((resolve) => {
    socket.onopen = () => resolve(true);
    socket.onclose = ({ code, reason }) => {
      events.close(code, reason);
      resolve(false);
    };
  });
  unsubscribe();
  if (!isOpen) return explainRefusal(request, target, next);
  return upgraded(request, {
    protocol: socket.protocol,
    get bufferedAmount() {
      return socket.bufferedAmount;
    },
    listen: events.listen,
    send: (data) => socket.send(data),
    close: (code, reason) => socket.close(code === 1000 ? code : undefined, reason),
  });
}

/** A browser does not say why a handshake failed. A plain request to the same URL shows whether it was a 401. */
async function explainRefusal(
  request: HttpRequest,
  { headers, isTokenInUrl }: Target,
  next: Next,
): Promise<HttpResponse> {
  const hint = headers.has('authorization')
    ? '. A browser cannot send the Authorization header: see the option token'
    : '';
  const failure = new RequestError(request, 'network', `the WebSocket could not be opened${hint}`);
  if (request.cancellation.error || hint) throw failure;
  const cancellation = new Cancellation();
  const timer = setTimeout(() => cancellation.cancel(failure), PROBE_MS);
  const answer = await next({
    ...request,
    headers: isTokenInUrl ? headers : request.headers,
    cancellation,
  }).catch(() => undefined);
  clearTimeout(timer);
  if (answer) discard(answer);
  if (answer?.status === 401) return answer;
  throw failure;
}
