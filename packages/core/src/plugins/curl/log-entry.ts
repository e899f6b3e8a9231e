import { hasColor, printLog } from '../../platform/log-output.ts';
import { comment } from './command.ts';

/** What the log writes in one piece. */
export interface LogEntry {
  command?: string;
  /** The first comment. */
  headline: string;
  tone: keyof typeof COLORS;
  /** More comments, which are indented. */
  details?: string[];
  /** What a browser's console shows of a folded entry, if not the headline. */
  summary?: string;
}

/** ANSI colour codes. */
const COLORS = { plain: 2, success: 32, warning: 33, failure: 31, line: 36 };

export function createWriter(
  log: ((text: string) => void) | undefined,
  color?: boolean,
): (entry: LogEntry) => unknown {
  return ({ command, headline, tone, details = [], summary = headline }) => {
    const isColored = color ?? (!log && hasColor());
    const paint = (text: string, code: number): string => (isColored ? `\x1b[${code}m${text}\x1b[0m` : text);
    const text = [
      ...(command ? [command] : []),
      paint(comment(headline), COLORS[tone]),
      ...details.map((detail) => comment(`  ${detail}`)),
    ].join('\n');
    return log ? log(text) : printLog(text, comment(summary));
  };
}
