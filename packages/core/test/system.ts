import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';

/**
 * Finds a program that a suite needs. Without it the suite is left out and says so, but in CI that fails.
 */
export function findProgram(names, variable, suite, howToGet) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  const missing = `${suite} needs ${names[0]}: ${howToGet}, or set ${variable} to its path.`;
  if (!found && process.env.STOPLINE_ALL_SUITES) throw new Error(missing);
  if (!found) process.stderr.write(`\nLeft out: ${missing}\n`);
  return found;
}

/** A folder that is deleted when the test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stopline-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
