import { MAX_DELAY, type Timer } from '../../call/timer.ts';
import { MAX_WAITING, type Waiter, WaitingRoom } from '../../call/waiting-room.ts';
import type { Plugin } from '../../chain/plugin.ts';
import { Priority } from '../../chain/priority.ts';
import type { HttpRequest, HttpResponse } from '../../http/messages.ts';
import { RateWindow } from './rate-window.ts';

/** The options of `throttle`. */
export interface ThrottleOptions {
  /** The most requests in flight at once. */
  concurrency?: number;
  /** At most `limit` sends in any `interval` of milliseconds. */
  rate?: { limit: number; interval: number };
  /** The most requests that may wait. One more fails with a `limit` error. 1,000,000 by default. */
  maxWaiting?: number;
}

/**
 * Limits how many requests are in flight and how fast they start. Those that wait go by their `priority`
 * option, and then in order. Managers that share the plugin share its limits.
 *
 * @example
 * throttle({ concurrency: 6, rate: { limit: 10, interval: 1000 } });
 */
export function throttle(options: ThrottleOptions): Plugin {
  const { concurrency = Number.POSITIVE_INFINITY, rate, maxWaiting = MAX_WAITING } = options;
  if (options.concurrency === undefined && !rate)
    throw new TypeError('throttle needs a concurrency or a rate');
  if (!(concurrency >= 1) || (rate && !(rate.limit >= 1 && rate.interval > 0))) {
    throw new TypeError(
      'throttle takes a concurrency of at least 1, and a rate such as { limit: 10, interval: 1000 }',
    );
  }
  const window = rate && new RateWindow(rate.limit, rate.interval);
  const queues = [0, 1, 2].map(() => {
    const room = new WaitingRoom();
    // A set's iterator is live. Keeping one spares each dequeue the walk past all earlier entries.
    return { room, cursor: room.values() };
  });
  const waiting = (): number => queues.reduce((sum, { room }) => sum + room.size, 0);
  /** The time at which each request that was let go counts against the rate. */
  const tickets = new Map<HttpRequest, number | undefined>();
  let timer: Timer;

  function pump(): void {
    clearTimeout(timer);
    while (tickets.size < concurrency) {
      const queue = queues.find(({ room }) => room.size);
      if (!queue) return;
      const wait = window?.waitTime();
      if (wait) {
        timer = setTimeout(pump, Math.min(Math.ceil(wait), MAX_DELAY));
        return;
      }
      const waiter = queue.cursor.next().value as Waiter;
      queue.room.delete(waiter);
      tickets.set(waiter.request, window?.take());
      waiter.resolve();
    }
  }

  function release(request: HttpRequest, wasSent: boolean): void {
    const ticket = tickets.get(request);
    // The line turns back what was queued while it is stopped. That must not use up the rate.
    if (!wasSent && ticket !== undefined) window?.giveBack(ticket);
    tickets.delete(request);
    pump();
  }

  return {
    id: 'throttle',
    priority: Priority.throttle,
    async intercept(request, next) {
      // A refresh must not wait behind the requests that wait for it.
      if (request.options.ignoreLine) {
        window?.take();
        return next(request);
      }
      const { priority } = request.options;
      const { room } = queues[
        priority === 'high' ? 0 : priority === 'low' ? 2 : 1
      ] as (typeof queues)[number];
      const mustWait = waiting() > 0 || tickets.size >= concurrency || !!window?.waitTime();
      const turn = room.wait(
        request,
        mustWait && waiting() >= maxWaiting && `${maxWaiting} requests wait in throttle already`,
        pump,
      );
      pump();
      await turn;

      const { attempts } = request.call;
      let response: HttpResponse | undefined;
      try {
        response = await next(request);
        return response;
      } finally {
        // A refusal gets the time to stop the line, before the next request goes out with the same token.
        if (response && response.status >= 400) setTimeout(release, 0, request, true);
        else release(request, request.call.attempts > attempts);
      }
    },
  };
}
