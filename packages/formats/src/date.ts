/** In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. Any start of one will do. */
const MONTHS = [
  'january januar janvier enero gennaio janeiro januari',
  'february februar fevrier febrero febbraio fevereiro februari',
  'march marz maerz mrz mars marzo marco maart mrt',
  'april avril abril aprile',
  'may mai mayo maggio maio mei',
  'june juni juin junio giugno junho',
  'july juli juillet julio luglio julho',
  'august aout agosto augustus',
  'september septembre septiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember decembre diciembre dicembre dezembro',
].map((names) => ` ${names}`);

function monthOf(name: string): number {
  const [first = Number.NaN, ...others] = MONTHS.flatMap((names, month) =>
    names.includes(` ${name}`) ? [month] : [],
  );
  return others.length ? Number.NaN : first;
}

/** Hours east of UTC: those of RFC 822, and others that have one meaning. IST and AST have several. */
const ZONES: Record<string, number> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
  akst: -9,
  akdt: -8,
  hst: -10,
  wet: 0,
  west: 1,
  bst: 1,
  cet: 1,
  cest: 2,
  mez: 1,
  mesz: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  sast: 2,
  hkt: 8,
  sgt: 8,
  awst: 8,
  jst: 9,
  kst: 9,
  acst: 9.5,
  acdt: 10.5,
  aest: 10,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
  brt: -3,
};

const TIME =
  '(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?(?: ?(?<half>[ap])\\.?m\\b\\.?)?';
const ZONE = '(?<zone>(?:gmt|utc)? ?[+-]\\d\\d?(?::?\\d\\d)?|[a-z]{1,4})';
const CLOCK = `(?:(?:t|,? (?:at |- )?)${TIME})?(?: ?${ZONE})?`;
const WEEKDAY = '(?:[\\p{L}-]+\\.?(?:, ?| ))?';

/** No form has day and month both as numbers before the year: 01/02/2024 is two dates. */
const FORMS = [
  `${WEEKDAY}(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)${CLOCK}`,
  `(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)t(?<hour>\\d\\d):?(?<minute>\\d\\d):?(?<second>\\d\\d)${ZONE}?`,
  `${WEEKDAY}(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?[ -](?:de )?(?<month>[a-z]{3,})[.,]?[ -](?:de )?(?<year>\\d{4}|\\d\\d)${CLOCK}`,
  `${WEEKDAY}(?<month>[a-z]{3,})\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})${CLOCK}`,
  `${WEEKDAY}(?<month>[a-z]{3,}) (?<day>\\d\\d?) ${TIME}(?: ${ZONE})? (?<year>\\d{4})`,
].map((form) => new RegExp(`^${form}$`, 'u'));

function minutesEast(zone = 'z'): number {
  const [, sign, hours, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (!sign) return (ZONES[zone] ?? Number.NaN) * 60;
  return Number(hours) > 14 || Number(minutes) > 59
    ? Number.NaN
    : Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
}

/**
 * Reads a date as feeds spell it, and as UTC if it names no zone. `Date.parse` would guess: it reads "Issue 5" as
 * May 2001, 31 February as March, and a time with no zone by the machine's.
 */
export function parseDate(given: unknown): Date | undefined {
  if (typeof given !== 'string' || given.length > 100) return;
  const text = given
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    // What stands in brackets is a comment after a zone, and else the zone itself.
    .replace(/(?<=[+-]\d\d:?\d\d|\d ?[a-z]{3,4}|\dz) ?\([^)]*\)|[()]/gi, '')
    .replace(/\s+/g, ' ')
    .replace('\u2212', '-')
    .trim()
    .toLowerCase()
    .replace(/(?<=[+-]\d{4}) [a-z]{3,4}$/, '');
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return;
  const { month: name = '', year: digits = '', fraction = '0', half, zone } = parts;
  const [day, hour, minute, second] = [parts.day, parts.hour, parts.minute, parts.second].map((part) =>
    Number(part ?? 0),
  ) as [number, number, number, number];
  const month = /\d/.test(name) ? Number(name) - 1 : monthOf(name);
  const year = Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 50 ? 2000 : 1900);

  const midnight = new Date(Date.UTC(year, month, day));
  // Year 1 is what some generators write for no date at all.
  const isDay = year >= 1000 && midnight.getUTCMonth() === month && midnight.getUTCDate() === day;
  const isTime =
    minute < 60 &&
    second <= 60 &&
    (half ? hour >= 1 && hour <= 12 : hour < 24 || hour + minute + second === 24);
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const time =
    +midnight +
    ((hours * 60 + minute - minutesEast(zone)) * 60 + second) * 1000 +
    Number(fraction.padEnd(3, '0').slice(0, 3));
  return isDay && isTime && !Number.isNaN(time) ? new Date(time) : undefined;
}
