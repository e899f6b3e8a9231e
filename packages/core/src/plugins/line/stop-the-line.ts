import { sleep } from '../../call/sleep.ts';
import type { Next, Plugin } from '../../chain/plugin.ts';
import { Priority } from '../../chain/priority.ts';
import { sendUnless } from '../../chain/turn-back.ts';
import type { RequestError } from '../../errors/request-error.ts';
import { discard, type HttpRequest, type HttpResponse } from '../../http/messages.ts';
import type { ManagerOptions } from '../../manager/options.ts';
import type { RequestManager } from '../../manager/request-manager.ts';
import { type Failure, type Line, lineError, WaitingLine } from './line.ts';

/** What an answer means: all is well, the action is needed, or the request only has to be sent again. */
export type LineVerdict = 'pass' | 'stop' | 'retry';

/**
 * What becomes of the refused requests after the action.
 *
 * - `'retry'`: they are replayed.
 * - `{ retryAfter }`: the same, after the line stayed stopped for that many more milliseconds.
 * - `'original'`: each goes on with the answer that it got.
 * - `{ response }`: the one that stopped the line gets this answer, and the others are replayed.
 */
export type LineDecision = 'retry' | 'original' | { retryAfter: number } | { response: HttpResponse };

/** TypeScript widens the `'retry'` of an async function to `string`, so the word is checked at run time. */
type WidenedWord = string & {};

/** The options of `stopTheLine`. */
export interface StopTheLineOptions {
  /** Judges each answer. Say `stop` or `retry` only of a request that had no effect. */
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
  /** After how many actions a request that is still refused keeps its answer. 1 by default. */
  maxStops?: number;
  /** `stop-the-line` by default. A second line on one manager needs its own. */
  id?: string;
}

/** A plugin with a line. Managers that share the plugin share the line. */
export interface LinePlugin extends Plugin {
  readonly line: Line;
  intercept(request: HttpRequest, next: Next): Promise<HttpResponse>;
}

/** One run of the action. It speaks for every request that was under way when it began. */
interface Round {
  /** The line's count of stops when it began. */
  stop: number;
  response?: HttpResponse;
  decision?: LineDecision;
  failure?: Failure;
}

export const DEFAULT_LINE_TIMEOUT = 30_000;

/** The action serves all who wait, so nothing that ends calls may end it, and only they report its failure. */
export const AROUND_THE_LINE: ManagerOptions = {
  ignoreLine: true,
  signal: null,
  totalTimeout: false,
  standalone: true,
};

/** Replays that a request gets beyond its stops, for the verdict `retry`. */
const SPARE_REPLAYS = 2;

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
  const line = new WaitingLine(id, timeout);
  let latest: Round | undefined;
  // Always the first manager, so that where the action's paths lead does not depend on which call was refused.
  let home: RequestManager | undefined;

  function startRound(response: HttpResponse, { call }: HttpRequest): Round {
    const round: Round = { stop: line.stops + 1, response };
    const manager = (home ?? call.manager).extend(AROUND_THE_LINE);
    line.hold(async () => {
      try {
        round.decision = await line.stop(async ({ signal }) =>
          checked(await options.action({ response, manager, signal })),
        );
        const { retryAfter } = round.decision as { retryAfter?: number };
        if (retryAfter) await sleep(retryAfter);
      } catch (cause) {
        round.failure = { cause };
      }
    });
    return round;
  }

  /** A request that is half sent only waits. If it failed with the line, it would look as if it had had no effect. */
  function pause(request: HttpRequest): Promise<void> | undefined {
    if (line.state === 'open') return;
    return line
      .wait(request)
      .catch((error: RequestError) => (error.kind === 'line' ? undefined : Promise.reject(error)));
  }

  async function intercept(request: HttpRequest, next: Next): Promise<HttpResponse> {
    if (request.options.ignoreLine) return next(request);
    let replays = 0;
    let rounds = 0;
    let refused: HttpResponse | undefined;
    let round: Round | undefined;

    for (;;) {
      // Refused requests and new ones wait at this one place, so that they keep their order afterwards.
      while (line.state === 'stopped') await line.wait(request);
      const final = refused && round && finalAnswer(round, refused, request);
      if (final) return final;
      if (refused) discard(refused);
      refused = round = undefined;

      const { stops } = line;
      const response = await sendUnless(
        () => line.stops !== stops,
        request,
        next,
        () => pause(request),
      );
      if (!response) continue;

      let verdict = options.verify(response);
      if (typeof verdict !== 'string') verdict = await verdict;
      if (verdict === 'pass' || tookEffect(request, response)) return response;
      if (verdict !== 'stop' && verdict !== 'retry') {
        throw new TypeError("verify must answer 'pass', 'stop' or 'retry'");
      }
      if (replays++ >= maxStops + SPARE_REPLAYS) return response;

      refused = response;
      if (verdict === 'retry') continue;
      // A round that began after this request passed has dealt with its refusal, or is doing so.
      if (latest && latest.stop > stops) round = latest;
      // So may a stop by hand, such as a sign-in: a replay will tell.
      else if (line.stops > stops) continue;
      else if (rounds >= maxStops) return response;
      else round = latest = startRound(response, request);
      rounds++;
    }
  }

  const didAttach = (manager: RequestManager): void => {
    home ??= manager;
  };
  return { id, priority: Priority.line, line, intercept, didAttach };
}

/** What a finished round leaves a refused request with, or `undefined` if it is to be replayed. */
function finalAnswer(
  { decision, failure, response }: Round,
  refused: HttpResponse,
  request: HttpRequest,
): HttpResponse | undefined {
  if (failure) throw lineError(request, failure);
  if (decision === 'original') return refused;
  const substitute = response === refused ? (decision as { response?: HttpResponse }).response : undefined;
  return substitute && { ...substitute, request: refused.request };
}

/** A write that was redirected to a GET has happened. What was refused is only the page that shows its result. */
function tookEffect({ method }: HttpRequest, { redirected, request, url }: HttpResponse): boolean {
  // Where the runtime followed the redirect itself, we cannot tell which sort it was.
  return (
    !!redirected &&
    method !== 'GET' &&
    method !== 'HEAD' &&
    (request.method !== method || request.url !== url)
  );
}

function checked(decision: LineDecision | WidenedWord): LineDecision {
  const { retryAfter = -1, response } = Object(decision) as { retryAfter?: number; response?: HttpResponse };
  if (decision === 'retry' || decision === 'original' || retryAfter >= 0 || response?.headers)
    return decision as LineDecision;
  throw new TypeError("action must answer 'retry', 'original', { retryAfter } or { response }");
}
