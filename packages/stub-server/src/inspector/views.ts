import { type HttpHeaders, redactHeader, redactUrl, redactValue, toCurl } from '@stopline/core';
import { decodeText, redactText, secretsIn, secretsInBody } from '@stopline/core/shared';
import type { MessageDetail, RequestDetail, RequestSummary } from './protocol.ts';
import type { Exchange, Kept } from './traffic.ts';

/** What the browser or the connection added, which a curl command is clearer without. */
const NOISE = /^(host|connection|content-length|transfer-encoding|expect|priority|sec-.*)$/;

export function summaryOf(exchange: Exchange): RequestSummary {
  const { id, time, method, url, status, duration, fault, outcome, note } = exchange;
  const secrets = secretsIn(exchange);
  const [path, safeNote] = redactValue(
    [redactUrl(url.href, secrets).slice(url.origin.length), note],
    secrets,
  );
  return { id, time, method, path: path as string, status, duration, fault, outcome, note: safeNote };
}

export function detailOf(exchange: Exchange): RequestDetail {
  const { method, url, headers, requestBody, responseHeaders, responseBody, nearest = [] } = exchange;
  const secrets = [
    ...secretsIn(exchange),
    ...[requestBody, responseBody].flatMap(({ bytes }) => secretsInBody(bytes)),
  ];
  const isWhole = requestBody.bytes.length === requestBody.size;
  const command = toCurl(
    {
      method,
      url: redactValue(url.href, secrets),
      headers: [...headers].filter(([name]) => !NOISE.test(name)),
      body: requestBody.size ? requestBody.bytes : undefined,
      secrets,
    },
    { maxBodyBytes: isWhole ? requestBody.size : 0 },
  );
  return {
    ...summaryOf(exchange),
    nearest,
    request: messageOf(headers, requestBody, secrets),
    response:
      responseHeaders && exchange.status ? messageOf(responseHeaders, responseBody, secrets) : undefined,
    curl: isWhole
      ? command
      : command.replace(/\(\d+ bytes\)(?= is left out\.[^\n]*$)/, `(${requestBody.size} bytes)`),
  };
}

function messageOf(headers: HttpHeaders, { bytes, size }: Kept, secrets: string[]): MessageDetail {
  const text = readable(bytes, headers.get('content-type'), bytes.length < size);
  return {
    headers: [...headers].map(([name, value]) => [name, redactHeader(name, value, secrets)]),
    size,
    text: text && redactText(text, secrets),
    isTruncated: bytes.length < size,
  };
}

function readable(bytes: Uint8Array, type: string | null, isTruncated: boolean): string | undefined {
  // The cut may have gone through a character.
  for (const spare of isTruncated ? [0, 1, 2, 3] : [0]) {
    try {
      const text = decodeText(bytes.subarray(0, bytes.length - spare), type);
      return text.includes('\0') ? undefined : text;
    } catch {
      // Not text, or not yet.
    }
  }
}
