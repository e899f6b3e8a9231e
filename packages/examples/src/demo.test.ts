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
    'called from placeOrder (packages/examples/src/demo.ts:',
    'must be positive',
    'id: Invalid type: Expected number',
    'failing 1 waiting call: the user is signed out (invalid_grant',
    'curl -X POST',
    'the tokens were refreshed',
    '1 refresh, 50 successes, 0 failures',
  ]) {
    expect(stdout).toContain(shown);
  }
  expect(stdout).not.toMatch(/(access|refresh)-\d/);
});
