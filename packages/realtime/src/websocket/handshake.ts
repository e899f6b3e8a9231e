import {
  createResponse,
  type HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type OpenSocket,
} from '@stopline/core';

/** Where a WebSocket is to connect, and how. */
export interface HandshakeOptions {
  url: string;
  headers: HttpHeaders;
  isTokenInUrl: boolean;
  protocols: string[];
  maxMessageBytes: number;
  nodeOptions: object | undefined;
}

export const upgradeResponse = (request: HttpRequest, socket: OpenSocket): HttpResponse => ({
  ...createResponse(request, { status: 101 }),
  socket,
});
