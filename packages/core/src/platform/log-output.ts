import { pageOrigin, readEnvironment } from './environment.ts';

/** Whether `printLog` writes to a terminal that should get colour, by no-color.org and force-color.org. */
export function hasColor(): boolean {
  if (readEnvironment('NO_COLOR')) return false;
  const forced = readEnvironment('FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return !!globalThis.process?.stderr?.isTTY && readEnvironment('TERM') !== 'dumb';
}

/** Writes to stderr where there is one, since stdout may be a program's real output. A browser folds it under the summary. */
export function printLog(text: string, summary: string): void {
  if (globalThis.process?.stderr) console.error(text);
  else if (!pageOrigin()) console.log(text);
  else if (text === summary) console.log('%s', text);
  else {
    console.groupCollapsed('%s', summary);
    console.log('%s', text);
    console.groupEnd();
  }
}
