import { HttpHeaders, type HttpRequest, type HttpResponse, RequestError } from '@stopline/core';
import { socketEvents } from '@stopline/core/shared';
import { type HandshakeOptions, upgradeResponse } from '../handshake.ts';

const MAX_ERROR_BODY_BYTES = 64 * 1024;

/** `#ws` on a server: the handshake by the package `ws`, if the runtime has Node's modules. */
export const openWithWs: typeof open | undefined = globalThis.process?.versions?.node ? open : undefined;

/** Unlike the platform's WebSocket, `ws` sends headers and ping frames, and shows the status of a rejection. */
async function open(
  request: HttpRequest,
  { url, headers, protocols, maxMessageBytes, nodeOptions }: HandshakeOptions,
): Promise<HttpResponse> {
  const { WebSocket } = await import('ws');
  if (request.cancellation.error) throw request.cancellation.error;
  const socket = new WebSocket(url.replace(/^http/, 'ws'), protocols, {
    ...nodeOptions,
    headers: Object.fromEntries(headers),
    maxPayload: maxMessageBytes,
  });
  const events = socketEvents();
  let socketError: (Error & { code?: string }) | undefined;
  socket.on('message', (data: Buffer, isBinary) =>
    events.message(isBinary ? new Uint8Array(data) : data.toString()),
  );
  socket.on('close', (code, reason) =>
    events.close(
      socketError?.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? 1009 : code,
      socketError?.message ?? reason.toString(),
    ),
  );

  return new Promise<HttpResponse>((resolve, reject) => {
    const unsubscribe = request.cancellation.subscribe(() => socket.terminate());
    socket.on('error', (error) => {
      socketError = error;
      reject(
        new RequestError(request, 'network', '', {
          cause: (error as AggregateError).errors?.[0] ?? error,
          code: socketError.code,
        }),
      );
      // It would wait 30 s for the peer to agree.
      setTimeout(() => socket.terminate(), 100).unref();
    });
    // Any byte shows life, also one of a long message that keeps the pong waiting.
    socket.once('upgrade', (response) =>
      socket.once('open', () => response.socket?.on('data', events.alive)),
    );
    socket.once('open', () => {
      unsubscribe();
      resolve(
        upgradeResponse(request, {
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
    socket.once('unexpected-response', (_, response) => {
      const chunks: Buffer[] = [];
      response.on('error', () => {});
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        if (response.socket?.bytesRead > MAX_ERROR_BODY_BYTES) response.destroy();
      });
      response.once('close', () => {
        const lines = Object.entries(response.headers).flatMap(([name, values = []]) =>
          [values].flat().map((value) => [name, value] as const),
        );
        resolve({
          status: response.statusCode as number,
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
