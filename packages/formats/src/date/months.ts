/**
 * In English, German, French, Spanish, Italian, Portuguese, Dutch, Swedish, Hungarian, Turkish, Russian and Greek,
 * without accents. Polish and Czech are left out, since Croatian has the same names for other months.
 */
const MONTHS = [
  'january januar janvier enero gennaio janeiro januari ocak январь января ιανουαριου',
  'february februar fevrier febrero febbraio fevereiro februari febuary subat февраль февраля φεβρουαριου',
  'march marz maerz mrz mars marzo marco maart mrt marcius mart марта μαρτιου μαω',
  'april avril abril aprile aprilis nisan апрель апреля απριλιου',
  'may mai mayo maggio maio mei majus mayıs маи мая μαιου',
  'june juni juin junio giugno junho junius haziran июнь июня ιουνιου ιον',
  'july juli juillet julio luglio julho julius temmuz июль июля ιουλιου ιολ',
  'august aout agosto augustus augusti augusztus agustos августа αυγουστου',
  'september septembre septiembre settembre setembro szeptember eylul сентябрь сентября σεπτεμβριου',
  'october oktober octobre octubre ottobre outubro ekim октябрь октября οκτωβριου',
  'november novembre noviembre novembro kasım ноябрь ноября νοεμβριου',
  'december dezember decembre diciembre dicembre dezembro desember aralık декабрь декабря δεκεμβριου',
].map((names) => ` ${names}`);

/** The number from 1 to 12 of a month's name or of any start of it, or NaN if that fits no month or several. */
export function monthOf(name: string): number {
  const months = MONTHS.flatMap((names, index) => (names.includes(` ${name}`) ? [index + 1] : []));
  return months.length === 1 ? (months[0] as number) : Number.NaN;
}
