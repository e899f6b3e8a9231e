import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the demo runs on the built package, and exits by itself', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--import',
    'tsx',
    `${import.meta.dirname}/demo.ts`,
  ]);
  for (const shown of [
    'user 1 is ada',
    'image/png, 3×2',
    'notFound, NoSuchUser',
    'curl -X POST',
    'the line stopped',
    '1 refresh, 50 successes, 0 failures',
  ]) {
    expect(stdout).toContain(shown);
  }
  expect(stdout).not.toMatch(/(access|refresh)-\d/);
});
