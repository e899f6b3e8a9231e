import {
  confine,
  createResponse,
  type HttpRequest,
  type HttpResponse,
  mismatch,
  type OpenSocket,
  type Plugin,
  Priority,
  RequestError,
  redactValue,
  secretsOf,
  validate,
} from '@stopline/core';
import {
  asBytes,
  discard,
  isBlob,
  isPromise,
  isSchema,
  parseUrl,
  runCallback,
  writeJson,
} from '@stopline/core/shared';
import { type Dialer, type Ending, MAX_MESSAGE_BYTES, type Sink, SKIP } from '../channel.ts';
import { decodeMessage, isOverLimit } from '../decode.ts';
import { MAX_BUFFERED_BYTES } from '../outbox.ts';
import { startHeartbeat } from './heartbeat.ts';
import { openSocket } from './open.ts';
import type { WebSocketDefinition } from './web-socket.ts';

/** The server has found fault with the client itself, which another try would not mend (RFC 6455, section 7.4.1). */
const FINAL_CODES = [1002, 1003, 1008, 3003, 4400, 4403];
/** Unauthorized in IANA's registry, and the two that graphql-ws closes with. */
const EXPIRY_CODES = [3000, 4401, 4403];
/** A server that refuses this many fresh credentials in a row, each at once, will refuse the next too. */
const MAX_EXPIRIES = 2;
const AT_ONCE_MS = 1000;
/** The same, for a socket that has had no message: checking a token may take a server some seconds. */
const UNGREETED_MS = 10_000;

const tokenOf = ({ headers }: HttpRequest): string | undefined =>
  headers.get('authorization')?.replace(/^\w+ /, '');

/** Bytes are copied: a socket that compresses keeps them past the call. */
function toData(message: unknown, request: HttpRequest): string | Uint8Array {
  if (typeof message === 'string') return message;
  const bytes = asBytes(message);
  if (bytes) return bytes.slice();
  if (isBlob(message)) throw new TypeError('a Blob must be read into bytes first');
  return writeJson(message, request.options);
}

export function dialWebSocket(definition: WebSocketDefinition): Dialer {
  const {
    receive,
    send,
    token,
    nodeOptions,
    maxMessageBytes = MAX_MESSAGE_BYTES,
    heartbeat = {},
  } = definition;
  const { isExpired = ({ code }) => EXPIRY_CODES.includes(code) } = definition;
  const {
    interval = 10_000,
    message: beatMessage,
    isReply,
  } = typeof heartbeat === 'object' ? heartbeat : { interval: heartbeat || 0 };
  const finals = new WeakSet<RequestError>();
  /** The credential that the server last closed on. */
  let expired: { credential: string | undefined; error: RequestError } | undefined;
  let expiries = 0;
  /** Sockets of this try, which a plugin may have dropped on their way out. */
  const opened: OpenSocket[] = [];

  const handshake: Plugin = {
    id: 'websocket',
    priority: Priority.stub,
    async intercept(request, next) {
      const headers = request.headers.clone();
      const protocols = [definition.protocols ?? []].flat();
      const value = token && tokenOf(request);
      headers.delete('upgrade');
      if (value) {
        headers.delete('authorization');
        if ('protocols' in token) protocols.push(...token.protocols(value));
      }
      const response = await openSocket(
        request,
        {
          url: request.url,
          headers,
          isTokenInUrl: !!value && 'query' in token,
          protocols,
          maxMessageBytes,
          nodeOptions,
        },
        next,
      );
      if (response.socket) opened.push(response.socket);
      if (request.cancellation.error) response.socket?.close(1006);
      return response;
    },
  };

  /**
   * Puts the token in the query, where stubs and logs see it too. And it puts a close for expired credentials to the
   * line as the 401 that it stands for, so that one refresh follows.
   */
  const expiry: Plugin = {
    id: 'websocket-expiry',
    priority: Priority.auth + 1,
    async intercept(request, next) {
      const isRefused = expired && expired.credential === request.secrets.at(-1);
      expired = undefined;
      const value = tokenOf(request);
      if (value && token && 'query' in token) {
        const url = parseUrl(request.url);
        url.searchParams.set(token.query, value);
        request.url = url.href;
        // So that it follows no redirect to another origin.
        confine(request, token.query, value);
      }
      return isRefused ? createResponse(request, { status: 401 }) : next(request);
    },
  };

  function run(
    { request }: HttpResponse,
    socket: OpenSocket,
    attempt: HttpRequest,
    sink: Sink,
  ): Promise<Ending> {
    const openedAt = performance.now();
    return new Promise((resolve, reject) => {
      let isOver = false;
      let handed = 0;
      let hasMessage = false;
      const end = (error?: RequestError): void => {
        isOver = true;
        pulse?.stop();
        if (error) reject(error);
        else resolve({});
      };
      const beat = beatMessage === undefined ? socket.ping : () => socket.send(toData(beatMessage, request));
      const pulse =
        beat && interval
          ? startHeartbeat(
              interval,
              beat,
              () => ({ waiting: socket.bufferedAmount, gone: handed - socket.bufferedAmount }),
              () => {
                end(
                  new RequestError(
                    request,
                    'timeout',
                    `the peer did not answer a heartbeat within ${interval} ms`,
                  ),
                );
                socket.close(1006);
              },
            )
          : undefined;
      attempt.cancellation.subscribe((error) => {
        end(error);
        socket.close(1000);
      });
      if (isOver) return;

      const value = tokenOf(request);
      if (value && token && 'message' in token) socket.send(toData(token.message(value), request));
      sink.opened((data) => {
        if (socket.bufferedAmount > MAX_BUFFERED_BYTES)
          throw new RequestError(request, 'limit', `over ${MAX_BUFFERED_BYTES} bytes wait to be sent`);
        handed += data.length;
        socket.send(data);
      });
      socket.listen({
        alive: pulse?.heard,
        message(data) {
          if (isOver) return;
          hasMessage = true;
          pulse?.heard();
          if (isOverLimit(data, maxMessageBytes)) {
            end(
              new RequestError(request, 'network', `a message is over maxMessageBytes (${maxMessageBytes})`, {
                code: '1009',
              }),
            );
            return socket.close(1000);
          }
          sink.received(data.length, () => (isReply?.(data) ? SKIP : decodeMessage(data, receive, request)));
        },
        close(code, reason) {
          if (isOver) return;
          let hasExpired = false;
          runCallback(request, 'isExpired', () => {
            hasExpired = isExpired({ code, reason });
          });
          // 1005 is a close that gives no code, as a plain `close()` does.
          if (!hasExpired && (code === 1000 || code === 1005)) return end();
          const words = `the WebSocket ${code === 1006 ? 'was lost' : `was closed with ${code}`}${reason && `: ${reason}`}`;
          const error = new RequestError(request, 'network', redactValue(words, secretsOf(request)), {
            code: `${code}`,
          });
          expiries =
            hasExpired && performance.now() - openedAt < (hasMessage ? AT_ONCE_MS : UNGREETED_MS)
              ? expiries + 1
              : 0;
          if (hasExpired) expired = { credential: request.secrets.at(-1), error };
          if (hasExpired ? expiries > MAX_EXPIRIES : FINAL_CODES.includes(code)) finals.add(error);
          end(error);
        },
      });
    });
  }

  return {
    plugins: [expiry, handshake],
    isFinal: (error) => finals.has(error),
    async session(request, next, sink) {
      request.headers.set('upgrade', 'websocket');
      let response: HttpResponse | undefined;
      const closed = expired?.error;
      const { attempts } = request.call;
      try {
        response = await next(request);
      } catch (error) {
        // Nothing brought another credential. A 4403 may as well mean "forbidden", and must not be told as a 401.
        const isUnrenewed = (error as RequestError).kind === 'status' && request.call.attempts === attempts;
        if (!isUnrenewed || closed?.kind !== 'network' || closed.code !== '4403') throw error;
        finals.add(closed);
        throw closed;
      } finally {
        for (const socket of opened.splice(0)) if (socket !== response?.socket) socket.close(1006);
      }
      if (!response.socket) {
        discard(response);
        throw mismatch(response, 'a WebSocket');
      }
      const { socket } = response;
      return run(response, socket, request, sink).catch((error) => {
        if (!(error instanceof RequestError)) socket.close(1006);
        throw error;
      });
    },
    encode(message, request) {
      if (!isSchema(send))
        return send === 'json' ? writeJson(message, request.options) : toData(message, request);
      const output = validate(send, message, request, { at: ['message'], kind: 'encoding' });
      return isPromise(output)
        ? output.then((value) => writeJson(value, request.options))
        : writeJson(output, request.options);
    },
  };
}
