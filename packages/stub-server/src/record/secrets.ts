import { type HttpHeaders, redactBody, secretsOf } from '@stopline/core';
import { isSecretName } from '@stopline/core/shared';

/** A larger body is not searched for values to hunt elsewhere. */
const MAX_SEARCHED_BYTES = 64 * 1024;

export const redactText = (text: string, secrets: readonly string[], revealed?: readonly string[]): string =>
  Buffer.from(redactBody(Buffer.from(text), secrets, { reveal: revealed })).toString();

/** The values of those cookies that may be credentials. Others are settings, such as a time zone. */
export function secretsInCookies(cookies: string[]): string[] {
  return cookies.flatMap((cookie) => {
    const [, name = '', value = ''] = /^\s*([^=;]*)=([^;]*)/.exec(cookie) ?? [];
    const isLikely =
      isSecretName(name) || /sid$|sess|xsrf|csrf/i.test(name)
        ? value.length >= 8
        : value.length >= 20 && /\d/.test(value);
    return isLikely ? [value] : [];
  });
}

/** A request's credentials, with each cookie by itself: a server echoes one, not the whole header. */
export function secretsIn({ url, headers }: { url: URL; headers: HttpHeaders }): string[] {
  const others = headers.clone();
  others.delete('cookie');
  return secretsOf({
    url: url.href,
    headers: others,
    secrets: secretsInCookies(headers.get('cookie')?.split(';') ?? []),
  });
}

/** The values that a body of JSON or a form has under a secret's name, which may be echoed under another. */
export function secretsInBody(body: Uint8Array, revealed?: readonly string[]): string[] {
  const text = body.length > MAX_SEARCHED_BYTES ? '' : Buffer.from(body).toString();
  const isJson = /^\s*[[{]/.test(text);
  if (!isJson && /[\s(){};]/.test(text)) return [];
  const valuesOf = (source: string): string[] =>
    isJson
      ? [...source.matchAll(/"((?:[^"\\]|\\.)*)"(\s*:)?/gs)].flatMap(([, value = '', colon]) =>
          colon ? [] : [value],
        )
      : [...new URLSearchParams(source).values()];
  const kept = valuesOf(redactText(text, [], revealed));
  // One that only holds a secret, such as a URL, is none itself.
  const holders = kept
    .filter((value) => /.REDACTED/.test(value))
    .map((value) => value.split('REDACTED')[0] as string);
  const same = new Set(kept);
  return valuesOf(text).filter(
    (value) => value.length >= 8 && !same.has(value) && !holders.some((start) => value.startsWith(start)),
  );
}
