import type { WriteStream } from 'node:tty';
import type { Exchange } from '../inspector/traffic.ts';
import { summaryOf } from '../inspector/views.ts';
import type { Reporter } from '../mount.ts';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

type Paint = (style: keyof typeof CODES, text: string) => string;

/** Requests and files may hold escape codes, which must not reach the terminal. */
const plain = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

export function painter(stream: WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isColoured =
    !NO_COLOR && (FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : stream.isTTY && TERM !== 'dumb');
  return (style, text) => (isColoured ? `\x1b[${CODES[style]}m${plain(text)}\x1b[0m` : plain(text));
}

export function printProblem(message: string): void {
  console.error(painter(process.stderr)('red', message));
}

export function terminalReporter(isQuiet: boolean): Reporter {
  const paint = painter(process.stdout);
  return {
    info: (message) => isQuiet || console.log(paint('cyan', message)),
    notice: (message) => console.error(painter(process.stderr)('yellow', message)),
    problem: printProblem,
    exchange: isQuiet ? undefined : (exchange) => console.log(lineOf(exchange, paint)),
  };
}

function lineOf(exchange: Exchange, paint: Paint): string {
  const { method, path, status, fault, duration = 0, outcome, note, operationName } = summaryOf(exchange);
  const colour = fault || !status || status >= 500 ? 'red' : status >= 400 ? 'yellow' : 'green';
  const words =
    { proxied: 'proxied', forced: 'forced failure', unmatched: 'no stub matches' }[outcome as string] ??
    (outcome === 'overridden' ? `${note}, changed in the inspector` : note) ??
    '';
  const misses = outcome === 'unmatched' ? (exchange.nearest ?? []) : [];
  return [
    `${paint(colour, [status, fault].filter(Boolean).join(' '))} ${paint('bold', [method, path, operationName].filter(Boolean).join(' '))} ${paint('dim', `${Math.round(duration)} ms  ${words}`)}`,
    ...misses.map(({ stub, differences }) => paint('dim', `      ${stub}: ${differences.join('; ')}`)),
  ].join('\n');
}
