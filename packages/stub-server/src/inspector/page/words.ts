import type { Outcome, RequestSummary, StubSummary } from '../protocol.ts';

const OUTCOMES: Record<Outcome, string> = {
  pending: 'waiting',
  stub: 'a stub',
  unmatched: 'no stub matches',
  proxied: 'proxied',
  passed: 'passed on to Vite',
  forced: 'forced failure',
  overridden: 'changed here',
  refused: 'refused',
  failed: 'failed',
};

export const outcomeOf = ({ outcome, note }: RequestSummary): string =>
  outcome === 'overridden'
    ? `${note} (changed here)`
    : (outcome !== 'unmatched' && note) || OUTCOMES[outcome];

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** What the inspector has changed of a stub, or nothing. */
export function changesOf({ override: { failure, edited, response, delay } = {} }: StubSummary): string {
  const answer = failure ? `fails: ${failure}` : edited ? 'edited' : response;
  return [answer, delay && `+${delay} ms`].filter(Boolean).join(', ');
}

export const statusOf = ({ status, fault }: RequestSummary): string =>
  fault === 'aborted' ? 'gone' : `${fault ?? status ?? '…'}`;

export const toneOf = ({ status, fault }: RequestSummary): string =>
  fault ? 'bad' : !status ? 'dim' : status >= 500 ? 'bad' : status >= 400 ? 'warn' : 'good';

export const durationOf = ({ duration }: RequestSummary): string =>
  duration === undefined
    ? ''
    : duration < 1000
      ? `${Math.round(duration)} ms`
      : `${(duration / 1000).toFixed(1)} s`;

export const timeOf = ({ time }: RequestSummary): string => new Date(time).toTimeString().slice(0, 8);

/** Indents JSON as text, since parsing it would round large numbers. Any other text stays as it is. */
export function indented(text: string): string {
  try {
    JSON.parse(text);
  } catch {
    return text;
  }
  let depth = 0;
  const newLine = (): string => `\n${'  '.repeat(Math.min(depth, 20))}`;
  return text.replace(/"(?:[^"\\]|\\.)*"|\{\s*\}|\[\s*\]|[[\]{},:]|\s+/g, (token) => {
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    if (/^[{[,]$/.test(token)) return token + newLine();
    if (/^[}\]]$/.test(token)) return newLine() + token;
    return token === ':' ? ': ' : token.trim();
  });
}
