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
  art: -3,
  adt: -3,
  nst: -3.5,
  ndt: -2.5,
  met: 1,
  mest: 2,
  wat: 1,
  cat: 2,
  eat: 3,
  trt: 3,
  pkt: 5,
  npt: 5.75,
  ict: 7,
  wib: 7,
  wita: 8,
  myt: 8,
  pht: 8,
};

/** North American zones that do not say whether daylight saving time applies, with their standard hours. */
const SEASONAL_ZONES: Record<string, number> = { at: -4, et: -5, ct: -6, mt: -7, pt: -8 };

/**
 * The offset of a zone in minutes east of UTC, or NaN if it is unknown.
 *
 * @param clock The date and time that the zone goes with, as if they were in UTC.
 */
export function minutesEast(zone: string, clock: Date): number {
  if (Object.hasOwn(ZONES, zone)) return (ZONES[zone] as number) * 60;
  if (Object.hasOwn(SEASONAL_ZONES, zone))
    return ((SEASONAL_ZONES[zone] as number) + Number(isAmericanSummer(clock))) * 60;
  // An offset with no sign is only certain when it is zero.
  if (/^00:?00$/.test(zone)) return 0;
  const [, sign, hours, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (!sign || Number(hours) > 14 || Number(minutes) > 59) return Number.NaN;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** By the rules since 2007, and before that by those of 1987. */
function isAmericanSummer(clock: Date): boolean {
  const year = clock.getUTCFullYear();
  const sundayFrom = (month: number, day: number): number =>
    Date.UTC(year, month - 1, day + ((7 - new Date(Date.UTC(year, month - 1, day)).getUTCDay()) % 7), 2);
  const [start, end] =
    year >= 2007 ? [sundayFrom(3, 8), sundayFrom(11, 1)] : [sundayFrom(4, 1), sundayFrom(10, 25)];
  return +clock >= start && +clock < end;
}
