import { monthOf } from './months.ts';
import { minutesEast } from './zones.ts';

// The patterns match a text in lower case and without accents.

const LETTER = '[a-zıα-ωа-я]';
const MONTH_NAME = `(?<month>${LETTER}{3,})`;
const SECONDS = '(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?';
const TIME = `(?:(?<halfBefore>[ap])m )?(?<hour>\\d\\d?):(?<minute>\\d\\d?)(?::${SECONDS})?(?: ?(?<half>[ap])\\.?m\\b\\.?)?`;
const ZONE = '(?<zone>(?:gmt|utc|z)? ?[+-]\\d\\d?(?::?\\d\\d)?|00:?00|[a-z]{1,4})';
const CLOCK = `(?:(?:t|[,.]? (?:at |um |a |[-–|@] )?)${TIME})?(?: ?${ZONE})?`;
const WEEKDAY = '(?:(?<weekday>[\\p{L}-]+)\\.?(?: ?, ?| ))?';
const SCHEMA_ZONE = '(?<zone>z|[+-]\\d\\d:\\d\\d)?';

const FORMS = [
  // XML Schema's date, dateTime, gYearMonth and gYear, which include those of the W3C's note.
  `(?<year>-?\\d{4,6})-(?<month>\\d\\d)(?:-(?<day>\\d\\d)(?:t(?<hour>\\d\\d):(?<minute>\\d\\d):${SECONDS})?)?${SCHEMA_ZONE}`,
  `(?<year>-?\\d{4})${SCHEMA_ZONE}`,
  // The other forms of ISO 8601.
  `(?<year>\\d{4})-?(?<month>\\d\\d)-?(?<day>\\d\\d)(?:t?(?<hour>\\d\\d):?(?<minute>\\d\\d)(?::?${SECONDS})?|t(?<hourAlone>\\d\\d))?${ZONE}?`,
  `(?<year>\\d{4})-(?<dayOfYear>\\d{3})${CLOCK}`,
  `(?<year>\\d{4})-?w(?<week>\\d\\d)-?(?<dayOfWeek>[1-7])${CLOCK}`,
  '-(?<year>\\d\\d)-(?<month>\\d\\d)(?:-(?<day>\\d\\d))?',
  `${WEEKDAY}(?<year>\\d{4})[-/.] ?(?<month>\\d\\d?|${LETTER}{3,})[-/. ] ?(?<day>\\d\\d?)\\.?${CLOCK}`,
  `${WEEKDAY}(?<dayOrMonth>\\d\\d?)[-/.] ?(?<monthOrDay>\\d\\d?)[-/.] ?(?<year>\\d{4})${CLOCK}`,
  `${WEEKDAY}(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?[ /-]?(?:de |of )?${MONTH_NAME}\\.?,?[ /-]?(?:de )?(?<year>\\d{4}|\\d\\d)(?: г\\.?)?${CLOCK}`,
  `${WEEKDAY}${MONTH_NAME}\\.?[ /-](?<day>\\d\\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(?<year>\\d{4})${CLOCK}`,
  `${WEEKDAY}${MONTH_NAME} (?<day>\\d\\d?) ${TIME}(?: ${ZONE})? (?<year>\\d{4})`,
  `${MONTH_NAME}\\.?,? (?<year>\\d{4})`,
].map((form) => new RegExp(`^${form}$`, 'u'));

/** Seconds or milliseconds since 1970, for the years 2001 to 2033. No other form has digits like these. */
const UNIX_TIME = /^1\d{9}(\d{3})?$/;
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

type DateParts = Record<string, string | undefined>;

/**
 * Reads a date that can mean only one thing, and as UTC if it names no zone. `Date.parse` would guess: it reads
 * "Issue 5" as May 2001, 31 February as March, and a time with no zone by the machine's.
 */
export function parseDate(given: string | undefined): Date | undefined {
  if (!given || given.length > 100) return undefined;
  const text = normalize(given);
  if (UNIX_TIME.test(text)) return new Date(Number(text.padEnd(13, '0')));
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const midnight = parts && readDay(parts);
  if (!midnight) return undefined;
  const clock = new Date(+midnight + readTime(parts));
  const date = new Date(+clock - minutesEast(parts.zone ?? 'z', clock) * 60_000);
  return Number.isNaN(+date) ? undefined : date;
}

function normalize(text: string): string {
  return (
    text
      // Chinese, Japanese and Korean name each part.
      .replace(/\s*[年년月월]\s*(?=\d)/g, '-')
      .replace(/(?<=\d)\s*[日일]\s*(?:[(（][^)）]*[)）]|(?:星期|周).|.曜日|.요일)?/g, ' ')
      .replace(/\s*[時时시分분]\s*(?=\d)/g, ':')
      .replace(/[分분秒초]/g, '')
      .replace(/上午|午前|오전/, ' am ')
      .replace(/下午|午後|오후/, ' pm ')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      // What stands in brackets is a comment after a zone, and else the zone itself.
      .replace(/(?<=[+-]\d\d:?\d\d|\d ?[a-z]{3,4}|\dz) ?(?:\([^)]*\)|\[[^\]]*\])|[()]/gi, '')
      .replace(/\s+/g, ' ')
      .replace('\u2212', '-')
      .trim()
      .toLowerCase()
      .replace(/(?<=[+-]\d\d:?\d\d) [a-z]{3,4}$/, '')
  );
}

/** Midnight of the day, as if in UTC. */
function readDay(parts: DateParts): Date | undefined {
  const {
    year: digits = '',
    month = '1',
    day = 1,
    dayOfYear,
    week,
    dayOfWeek,
    dayOrMonth,
    monthOrDay,
  } = parts;
  const century = digits.length > 2 ? 0 : Number(digits) < 50 ? 2000 : 1900;
  const year = century + Number(digits);
  if (dayOfYear) {
    const date = dayAt(year, 1, Number(dayOfYear));
    return date.getUTCFullYear() === year ? date : undefined;
  }
  if (week) {
    // The first week is the one with 4 January in it, and a week is in the year of its Thursday.
    const firstMonday = 4 - ((dayAt(year, 1, 4).getUTCDay() + 6) % 7);
    const monday = firstMonday + (Number(week) - 1) * 7;
    const isInYear = dayAt(year, 1, monday + 3).getUTCFullYear() === year;
    return isInYear ? dayAt(year, 1, monday + Number(dayOfWeek) - 1) : undefined;
  }
  if (dayOrMonth) return onlyPossibleDay(year, Number(dayOrMonth), Number(monthOrDay), parts.weekday);
  return existingDay(year, /\d/.test(month) ? Number(month) : monthOf(month), Number(day));
}

/** 04/25/2024 is one date. 03/05/2024 is two, unless its weekday tells which. */
function onlyPossibleDay(year: number, first: number, second: number, weekday = ''): Date | undefined {
  const readings = [
    existingDay(year, first, second),
    first === second ? undefined : existingDay(year, second, first),
  ];
  const days = readings.filter((date) => date !== undefined);
  const fitting =
    days.length > 1 ? days.filter((date) => WEEKDAYS[date.getUTCDay()] === weekday.slice(0, 3)) : days;
  return fitting.length === 1 ? fitting[0] : undefined;
}

function existingDay(year: number, month: number, day: number): Date | undefined {
  const date = dayAt(year, month, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

/** `Date.UTC` would take the year 1 for 1901. */
function dayAt(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** The milliseconds since midnight, or NaN for a time that no clock shows. */
function readTime(parts: DateParts): number {
  const hour = Number(parts.hour ?? parts.hourAlone ?? 0);
  const minute = Number(parts.minute ?? 0);
  const second = Number(parts.second ?? 0);
  const half = parts.half ?? parts.halfBefore;
  // "14:30 pm" says the same twice, while "14:30 am" contradicts itself.
  const isHour = half === 'a' ? hour <= 12 : hour < 24 || (hour === 24 && !half && minute + second === 0);
  if (!isHour || minute > 59 || second > 60) return Number.NaN;
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const milliseconds = Number((parts.fraction ?? '').padEnd(3, '0').slice(0, 3));
  return ((hours * 60 + minute) * 60 + second) * 1000 + milliseconds;
}
