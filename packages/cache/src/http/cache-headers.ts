import type { HttpHeaders } from '@stopline/core';

// Reads the headers that steer a cache. The sections are those of RFC 9111.

/** The directives of a `Cache-Control` header, by their names in lower case. */
export type Directives = ReadonlyMap<string, string>;

const NO_DIRECTIVES: Directives = new Map();
const DIRECTIVE = /([^\s=,;"']+)(?:=(?:"((?:[^"\\]|\\.)*)"|([^\s,;]*)))?(?=\s*(.?))/g;
const INVALID_VALUE = '?';
/** The greatest number of seconds that a cache need tell apart (section 1.2.2). */
export const MAX_SECONDS = 2 ** 31;

/**
 * A quoted value may hold commas, and of two directives the first counts (sections 5.2 and 4.2.1). Where a semicolon or
 * a space stands for a comma, the restrictions hold, as in `no-cache; no-store`, and a value before it is invalid.
 */
export function parseDirectives(header: string | null): Directives {
  if (!header) return NO_DIRECTIVES;
  const directives = new Map<string, string>();
  for (const [, name = '', quoted, plain, following] of header.matchAll(DIRECTIVE)) {
    const value = following === '' || following === ',' ? (quoted ?? plain ?? '') : INVALID_VALUE;
    if (!directives.has(name.toLowerCase())) directives.set(name.toLowerCase(), value);
  }
  return directives;
}

/** A directive's seconds as milliseconds. An invalid value gives 0, which makes a response stale (section 4.2.1). */
export function durationOf(directives: Directives, name: string): number | undefined {
  const value = directives.get(name);
  if (value === undefined) return undefined;
  return /^\d+$/.test(value) ? Math.min(Number(value), MAX_SECONDS) * 1000 : 0;
}

/** `Age` in milliseconds. Of a list the first counts, and an invalid one is ignored (section 5.1). */
export const ageHeaderOf = (headers: HttpHeaders): number =>
  Number(/^\d+(?=\s*(?:,|$))/.exec(headers.get('age') ?? '') ?? 0) * 1000;

/** The request headers that a response's `Vary` names, in lower case. */
export const varyOf = (headers: HttpHeaders): string[] =>
  headers
    .get('vary')
    ?.toLowerCase()
    .match(/[^\s,]+/g) ?? [];

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** The three forms of RFC 9110, section 5.6.7, in any letter case. */
const HTTP_DATES = [
  /^[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) (?<time>\S+) GMT$/i,
  /^[a-z]{3,6}day, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) (?<time>\S+) GMT$/i,
  /^[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) (?<time>\S+) (?<year>\d{4})$/i,
];
const SLOPPY_DATE =
  /^[a-z]{3,9}, (?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d\d|\d{4}) (?<time>\S+) (?:GMT|UTC|\+0000)$/i;
const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)$/;

/**
 * The time in a header, or `undefined` if it is missing or invalid. An `Expires` must be valid, or else the response has
 * expired (section 5.3). The other dates may have the usual slips, since to ignore them could make a response younger.
 */
export function dateOf(headers: HttpHeaders, name: 'date' | 'expires' | 'last-modified'): number | undefined {
  const text = headers.get(name) ?? '';
  const forms = name === 'expires' ? HTTP_DATES : [...HTTP_DATES, SLOPPY_DATE];
  const parts = forms.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { year = '', month = '', day, time = '' } = parts;
  const monthIndex = MONTHS.indexOf(month.toLowerCase());
  const midnight = new Date(Date.UTC(fullYear(year), monthIndex, Number(day)));
  if (midnight.getUTCMonth() !== monthIndex || !TIME.test(time)) return undefined;
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return +midnight + seconds * 1000;
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}
