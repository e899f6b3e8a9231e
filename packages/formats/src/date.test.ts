import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from './date.ts';

test.each([
  'Tue, 05 Mar 2024 14:30:00 GMT',
  'tue,5 MAR 24 14:30 UT',
  'Tuesday, 05-Mar-24 14:30:00 Z',
  'Fri, 05 Mar 2024 09:30:00 EST',
  '05 March 2024 15:30:00 +0100 (CET)',
  'Tue, 05 Mar 2024 15:30:00 +0100 CET',
  'Tue, 05 Mar 2024 20:00:00 GMT+5:30',
  'Wed, 06 Mar 2024 01:30:00 AEDT',
  'Di, 05 Mär 2024 15:30:00 MEZ',
  'mar., 05 mars 2024 15:30:00 +01',
  '5 de marzo de 2024 14:30',
  'March 5th, 2024 at 2:30 p.m. UTC',
  'Mar 5, 2024 6:30 AM PST',
  'Tue, 05 Mar 2024 06:30:00 (PST)',
  'Tue, 05 Mar 2024 22:30:00 (GMT+8)',
  'Tue Mar  5 14:30:00 2024',
  'Tue Mar 05 14:30:00 +0000 2024',
  'Tue Mar 05 2024 15:30:00 GMT+0100 (Central European Standard Time)',
  '\n 2024-03-05T14:30:00.000000Z ',
  '2024-03-05t11:00-03:30',
  '2024-03-05 14:30:00',
  '2024/3/5 23:30 +0900',
  '20240305T143000Z',
])('reads %s', (text) => {
  expect(parseDate(text)?.toISOString()).toBe('2024-03-05T14:30:00.000Z');
});

test.each([
  ['2024-03-05', '2024-03-05T00:00:00.000Z'],
  ['1 Jan 99 12:00 AM', '1999-01-01T00:00:00.000Z'],
  ['2024-02-28T24:00:00Z', '2024-02-29T00:00:00.000Z'],
  ['Sat, 1 Sept 2001 00:00:00 -0000', '2001-09-01T00:00:00.000Z'],
])('reads %s as %s', (text, iso) => {
  expect(parseDate(text)?.toISOString()).toBe(iso);
});

test.each([
  '',
  'Issue 5',
  'yesterday',
  '2024',
  '03/05/2024',
  '05.03.2024 14:30',
  '31 Feb 2024',
  '2024-13-01',
  '2024-03-05 25:00',
  '5 Mar 2024 14:30 IST',
  '5 Mar 2024 14:30 (IST)',
  '5 Mar 2024 14:30 XYZ',
  '5 Mar 2024 14:30 +2500',
  '5 Mar 2024 14:30 pm',
  '0001-01-01T00:00:00Z',
  '5 Foo 2024',
  '5 marraskuuta 2024',
  1709649000,
])('does not guess at %j', (text) => {
  expect(parseDate(text)).toBeUndefined();
});

test("reads the platform's own spellings of any moment", () => {
  const seconds = fc.integer({ min: 0, max: 4e9 }).map((second) => new Date(second * 1000));
  fc.assert(
    fc.property(seconds, (date) =>
      [date.toISOString(), date.toUTCString(), date.toString()].every((text) => +parseDate(text) === +date),
    ),
    { seed: 6 },
  );
});
