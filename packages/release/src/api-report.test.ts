import { expect, test } from 'vitest';
import { readApi } from './api-report.ts';

const { report, undocumented } = readApi();

// What is released must keep working, so a change here may only add. `npx vitest run api-report -u` writes it again.
test('the public API is that of the report', async () => {
  await expect(report).toMatchFileSnapshot('../api-report.txt');
});

test('every export has a doc comment', () => {
  expect(undocumented).toEqual([]);
});

test('nothing in it is any, but what vitest declares so', () => {
  expect(report.split('\n').filter((line) => /\bany\b/.test(line))).toEqual([
    '    interface Matchers<T = any> {',
  ]);
});
