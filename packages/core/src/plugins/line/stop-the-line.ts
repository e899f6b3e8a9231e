import type { RequestManager } from '../../model/manager.ts';
import type { HttpResponse } from '../../model/messages.ts';
import {
  DEFAULT_LINE_TIMEOUT,
  type LineDecision,
  LineInterceptor,
  type LinePlugin,
  type LineVerdict,
  type WidenedWord,
} from './line-interceptor.ts';
import { DEFAULT_WORK_NAME } from './stoppable-line.ts';

/** The options of `stopTheLine`. */
export interface StopTheLineOptions {
  /** Judges each response. Say `stop` or `retry` only of a request that had no effect. */
  verify(response: HttpResponse): LineVerdict | Promise<LineVerdict>;
  /**
   * Runs once a stop. Its `manager` is the first that was made with this plugin, and goes around the line.
   * Its `signal` aborts at `timeout`.
   */
  action(context: {
    response: HttpResponse;
    manager: RequestManager;
    signal: AbortSignal;
  }): LineDecision | Promise<LineDecision | WidenedWord>;
  /** How long the action may take before the waiting requests fail. 30,000 ms by default; `false` for no limit. */
  timeout?: number | false;
  /** After how many actions a request that is still refused keeps its response. 1 by default. */
  maxStops?: number;
  /** `stop-the-line` by default. A second line on one manager needs its own. */
  id?: string;
}

/**
 * Holds all requests while one action clears what refused them: an expired cookie, a captcha, maintenance.
 *
 * @example
 * stopTheLine({
 *   verify: ({ status }) => (status === 440 ? 'stop' : 'pass'),
 *   action: ({ manager }) => manager.void.post('/session').then(() => 'retry'),
 * });
 */
export function stopTheLine(options: StopTheLineOptions): LinePlugin {
  const { id = 'stop-the-line', timeout = DEFAULT_LINE_TIMEOUT, maxStops = 1 } = options;
  const interceptor = new LineInterceptor(id, DEFAULT_WORK_NAME, timeout, maxStops);
  return interceptor.asPlugin((request, next) =>
    interceptor.intercept(request, next, {
      verify: (response) => options.verify(response),
      action: (response, signal) =>
        options.action({ response, manager: interceptor.actionManager(request), signal }),
    }),
  );
}
