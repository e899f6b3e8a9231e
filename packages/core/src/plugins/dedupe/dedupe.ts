import { Cancellation } from '../../call/cancellation.ts';
import type { Next, Plugin } from '../../chain/plugin.ts';
import { Priority } from '../../chain/priority.ts';
import { type RequestError, retell } from '../../errors/request-error.ts';
import { copyRequest, type HttpRequest, type HttpResponse } from '../../http/messages.ts';
import { FETCH_OPTIONS } from '../../manager/options.ts';

/** One send, and those who wait for it. */
interface Flight {
  leader: HttpRequest;
  answer: Promise<HttpResponse>;
  cancellation: Cancellation;
  callers: number;
}

/** The options that change what is sent, or what comes of it. */
const SHAPING = [...FETCH_OPTIONS, 'redirect', 'timeout', 'maxResponseBytes', 'ignoreLine', 'auth'] as const;

/**
 * Lets identical GETs and HEADs that are in flight together share one send. Identical means the same URL and
 * the same headers, credentials included. Each caller decodes a copy of the answer, and can cancel alone.
 */
export function dedupe(): Plugin {
  const flights = new Map<string, Flight>();

  function takeOff(key: string, leader: HttpRequest, next: Next): Flight {
    // The send belongs to no single caller, so it has a cancellation of its own.
    const cancellation = new Cancellation();
    const flight = { leader, cancellation, callers: 0, answer: next(copyRequest(leader, cancellation)) };
    const land = (): void => void (flights.get(key) === flight && flights.delete(key));
    flights.set(key, flight);
    cancellation.subscribe(land);
    flight.answer.then(land, land);
    return flight;
  }

  async function share(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const key = keyOf(request);
    for (;;) {
      if (request.cancellation.error) throw request.cancellation.error;
      const found = flights.get(key);
      const flight = found && takeOneWay(found.leader, request) ? found : takeOff(key, request, next);
      try {
        const response = await join(flight, request);
        // The caller's own request goes with the copy, since its options say how to decode.
        return {
          ...response,
          headers: response.headers.clone(),
          body: response.body.slice(),
          request: flight.leader === request ? response.request : request,
        };
      } catch (thrown) {
        const error = thrown as RequestError;
        if (flight.leader === request || request.cancellation.error) throw error;
        // What only concerned the leader, such as its place at the line, is no answer for the others.
        if (error.kind !== 'line' && error !== flight.leader.cancellation.error) throw retell(error, request);
      }
    }
  }

  return {
    id: 'dedupe',
    priority: Priority.dedupe,
    intercept(request, next) {
      if (request.method !== 'GET' && request.method !== 'HEAD') {
        // Whoever reads after a write must not get an answer that was begun before it.
        return next(request).finally(() => flights.clear());
      }
      return request.streaming || request.options.onDownloadProgress ? next(request) : share(request, next);
    },
  };
}

function keyOf({ method, url, headers, options }: HttpRequest): string {
  return JSON.stringify([method, url, [...headers].sort(), SHAPING.map((name) => options[name])]);
}

/** A transport may hold a client certificate, and a plugin further in may add a credential that we do not see. */
function takeOneWay(a: HttpRequest, b: HttpRequest): boolean {
  const inner = ({ options }: HttpRequest): Plugin[] =>
    options.plugins.slice(options.plugins.findIndex(({ id }) => id === 'dedupe') + 1);
  const [ofA, ofB] = [inner(a), inner(b)];
  return (
    a.call.manager.defaults.transport === b.call.manager.defaults.transport &&
    ofA.length === ofB.length &&
    ofA.every((plugin, index) => plugin === ofB[index] && addsNothing(plugin))
  );
}

const addsNothing = ({ prepare, intercept, priority }: Plugin): boolean =>
  !prepare &&
  (!intercept || priority === Priority.cache || priority === Priority.throttle || priority === Priority.stub);

function join(flight: Flight, request: HttpRequest): Promise<HttpResponse> {
  flight.callers++;
  return new Promise((resolve, reject) => {
    const unsubscribe = request.cancellation.subscribe((error) => {
      reject(error);
      if (!--flight.callers) flight.cancellation.cancel(error);
    });
    flight.answer.then(resolve, reject).then(unsubscribe);
  });
}
