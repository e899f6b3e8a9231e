import { createSearchParams } from '../platform/url.ts';
import { isSecretName, isSecretParameter } from './names.ts';

export const REDACTED = 'REDACTED';

/** A shorter secret is hidden only where it stands alone: inside other text it would match by chance. */
const MIN_EMBEDDED_LENGTH = 6;

/** Replaces the known secrets in a string. */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  for (const secret of secrets) {
    if (secret && (text === secret || secret.length >= MIN_EMBEDDED_LENGTH)) {
      text = text.replaceAll(secret, REDACTED);
    }
  }
  return text;
}

/** Rewrites each `name=value` of a query or form, and leaves the bytes of the others alone. */
export function mapPairs(pairs: string, map: (name: string, value: string, pair: string) => string): string {
  return pairs
    .split('&')
    .map((pair) => {
      const [name = '', value = ''] = [...createSearchParams(pair)][0] ?? [];
      return map(name, value, pair);
    })
    .filter(Boolean)
    .join('&');
}

/** The same for the query of a URL. */
export function mapQuery(url: string, map: Parameters<typeof mapPairs>[1]): string {
  return url.replace(/\?([^#]*)/, (_, query: string) => mapPairs(query, map).replace(/^./, '?$&'));
}

/**
 * A URL that is safe to show: without its password and fragment, and without query values that have a secret's name or
 * are among `secrets`.
 *
 * @example
 * redactUrl(request.url, request.secrets);
 */
export function redactUrl(url: string, secrets: readonly string[] = []): string {
  return mapQuery(url.replace(/^([^/?#]*\/\/)?[^/?#]*@|#.*/g, '$1'), (name, value, pair) =>
    value && (isSecretParameter(name, value, url) || hideSecrets(value, secrets) !== value)
      ? `${pair.split('=')[0]}=${REDACTED}`
      : pair,
  );
}

/** The parts of a request that hold its credentials. */
interface CredentialCarrier {
  url: string;
  headers: Iterable<[string, string]>;
  readonly secrets: readonly string[];
}

/** Every credential of a request: those that plugins declared, and those that a name gives away. */
export function secretsOf(request: CredentialCarrier): string[] {
  const found = [...request.secrets];
  for (const [name, value] of request.headers)
    if (isSecretName(name) && value.length >= MIN_EMBEDDED_LENGTH) found.push(value);
  mapQuery(request.url, (name, value, pair) => {
    // A short `key` or `code` is more likely a file name or a coupon, which is not to be hunted in other text.
    if (
      (value.length < 16 ? isSecretName(name) : isSecretParameter(name, value, '')) ||
      found.includes(value)
    )
      found.push(value, pair.slice(pair.indexOf('=') + 1));
    return '';
  });
  // A server that echoes `Bearer abc` may leave the scheme out.
  return found.flatMap((secret) => [secret, secret.replace(/^\w+ /, '')]);
}
