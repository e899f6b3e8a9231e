import type { HttpHeaders, HttpResponse } from '@stopline/core';
import CachePolicy from 'http-cache-semantics';

/** What the rules make of an answer, worked out once when it is stored. Times are milliseconds. */
export interface Freshness {
  /** When its age was 0, by our clock. */
  bornAt: number;
  lifetime: number;
  /** Whether the lifetime is our own guess, since the server has named none. */
  isGuessed: boolean;
  /** Whether it must never be served stale. */
  isStrict: boolean;
  whileRevalidating: number;
  ifError: number;
}

export type Directives = Map<string, string>;

const NONE: Directives = new Map();
const HTTP_DATE =
  /^[a-z]{3,9}, \d\d?[ -][a-z]{3}[ -]\d\d(\d\d)? \d\d:\d\d:\d\d (GMT|UTC|\+0000)$|^[a-z]{3} [a-z]{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/i;

/** Names are in any case, a quoted value may hold commas, and of two the first counts (RFC 9111, sections 5.2 and 4.2.1). */
export function directivesOf(header: string | null): Directives {
  if (!header) return NONE;
  const found = [...header.matchAll(/([^\s=,]+)(?:=(?:"((?:[^"\\]|\\.)*)"|([^,]*)))?/g)];
  return new Map(
    found
      .map(([, name = '', quoted, plain]) => [name.toLowerCase(), quoted ?? plain?.trimEnd() ?? ''] as const)
      .reverse(),
  );
}

/** A directive's seconds as milliseconds. One that is there but is no number gives 0. */
export function timeOf(directives: Directives, name: string): number | undefined {
  const value = directives.get(name);
  return value === undefined ? value : /^\d+$/.test(value) ? Math.min(Number(value), 2 ** 31) * 1000 : 0;
}

/** `Date.parse` takes far more than the three forms of HTTP, and reads one of those in the local zone. */
function dateOf(text: string | null): number {
  if (!text || !HTTP_DATE.test(text)) return Number.NaN;
  const whole = text.replace(/-(\d\d) /, (_, year: string) => `-${Number(year) < 70 ? 20 : 19}${year} `);
  return Date.parse(/\d{4}$/.test(whole) && !whole.endsWith('+0000') ? `${whole} GMT` : whole);
}

/**
 * `undefined` if the answer may not be stored. http-cache-semantics decides that, and the lifetime. It is given clean
 * values, since it reads directives only in lower case and any text as a date. The age is ours: it leaves out the
 * time before the answer arrived (RFC 9111, section 4.2.3).
 */
export function judge(status: number, headers: HttpHeaders, sentAt: number): Freshness | undefined {
  const now = Date.now();
  const directives = directivesOf(headers.get('cache-control'));
  if (/(^|,)\s*\*\s*(,|$)/.test(headers.get('vary') ?? '')) return;
  const maxAge = timeOf(directives, 'max-age');
  const date = dateOf(headers.get('date')) || now;
  const clean = (name: string): string | undefined =>
    headers.has(name)
      ? new Date(dateOf(headers.get(name)) || (name === 'expires' ? 0 : date)).toUTCString()
      : undefined;
  const flags = ['no-store', 'no-cache', 'public'].filter((name) => directives.has(name));
  const policy = new CachePolicy(
    { headers: {} },
    {
      // The library knows few statuses. With a lifetime of its own, any whole answer may be stored but a refusal of the credentials.
      status:
        (maxAge !== undefined || headers.has('expires')) &&
        ![206, 304, 401, 407, 429].includes(status) &&
        status >= 200 &&
        !directives.has('must-understand')
          ? 200
          : status,
      headers: {
        'cache-control': headers.has('cache-control')
          ? [...flags, ...(maxAge === undefined ? [] : [`max-age=${maxAge / 1000}`])].join()
          : undefined,
        pragma: headers.get('pragma')?.toLowerCase(),
        date: new Date(date).toUTCString(),
        expires: clean('expires'),
        'last-modified': clean('last-modified'),
      },
    },
    { shared: false },
  );
  if (!policy.storable()) return;

  const isNoCache =
    directives.has('no-cache') ||
    (!headers.has('cache-control') && /no-cache/i.test(headers.get('pragma') ?? ''));
  const isStrict = isNoCache || directives.has('must-revalidate');
  const stated = Number(/^\d+(?=\s*(?:,|$))/.exec(headers.get('age') ?? '') ?? 0) * 1000;
  // `Date` has whole seconds, so up to one of the apparent age is only its rounding.
  const age = Math.max(now - date - 999, stated + (now - sentAt));
  return {
    bornAt: now - Math.min(age, 2 ** 31 * 1000),
    lifetime: policy.maxAge() * 1000,
    isGuessed: maxAge === undefined && !headers.has('expires') && !isStrict,
    isStrict,
    whileRevalidating: isStrict ? 0 : (timeOf(directives, 'stale-while-revalidate') ?? 0),
    ifError: isStrict ? 0 : (timeOf(directives, 'stale-if-error') ?? 0),
  };
}

/** What a request may do with a stored answer. `overdue` is how long that has been stale, and is negative while it is fresh. */
export function useOf(
  freshness: Freshness,
  age: number,
  overdue: number,
  asked: Directives,
): 'fresh' | 'stale' | 'meanwhile' | 'revalidate' {
  if (asked.has('no-cache') || age >= (timeOf(asked, 'max-age') ?? Infinity)) return 'revalidate';
  if (asked.has('min-fresh') && -overdue < (timeOf(asked, 'min-fresh') as number)) return 'revalidate';
  if (overdue < 0) return 'fresh';
  if (
    !freshness.isStrict &&
    asked.has('max-stale') &&
    (!asked.get('max-stale') || overdue <= (timeOf(asked, 'max-stale') as number))
  )
    return 'stale';
  return overdue < freshness.whileRevalidating && !asked.has('max-age') ? 'meanwhile' : 'revalidate';
}

/** The request headers that an answer's `Vary` names, in lower case. */
export const varyOf = ({ headers }: HttpResponse): string[] =>
  headers
    .get('vary')
    ?.toLowerCase()
    .match(/[^\s,]+/g) ?? [];
