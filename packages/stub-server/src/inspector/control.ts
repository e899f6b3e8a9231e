import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { IncomingRequest, StubReply } from '@stopline/stub';
import { messageOf } from '../files/file-error.ts';
import { isSameOrigin } from '../http/access.ts';
import { replyOf } from '../http/write-reply.ts';
import type { Controls } from './controls.ts';

export const CONTROL_PATH = '/__stopline';

const ASSETS = new Map([
  ['', ['index.html', 'text/html']],
  ['/page.css', ['page.css', 'text/css']],
  ['/page.js', ['page.js', 'text/javascript']],
]);

const GUARDS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
};

export async function answerControl(
  request: IncomingRequest,
  message: IncomingMessage,
  controls: Controls,
): Promise<StubReply> {
  const reply = await route(request, message, controls).catch((error) =>
    replyOf(500, { error: messageOf(error) }),
  );
  reply.headers.merge(GUARDS);
  message.resume();
  return reply;
}

async function route(
  request: IncomingRequest,
  message: IncomingMessage,
  controls: Controls,
): Promise<StubReply> {
  const { method, url, headers } = request;
  const path = url.pathname.slice(CONTROL_PATH.length).replace(/\/$/, '');
  const origin = headers.get('origin');
  // A link on another site may lead to the page, but nothing else there may reach these routes.
  const isForeign = /^(cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '') && path !== '';
  if (isForeign || (origin !== null && !isSameOrigin(origin, url)))
    return replyOf(403, { error: 'the control routes accept requests only from their own origin' });

  const [asset, type] = ASSETS.get(path) ?? [];
  if (asset && /^(GET|HEAD)$/.test(method)) {
    // The build puts the page's files in this folder beside the server's code.
    const body = await readFile(new URL(`./inspector/${asset}`, import.meta.url));
    return { ...replyOf(200, undefined, { 'content-type': `${type}; charset=utf-8` }), body };
  }
  return (await import('./routes.ts')).answerRoute(request, path, message, controls);
}
