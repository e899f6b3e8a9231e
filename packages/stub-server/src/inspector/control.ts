import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { IncomingRequest, StubReply, Stubs } from '@stopline/stub';
import * as v from 'valibot';
import { messageOf } from '../files/problem.ts';
import { isSameOrigin } from '../http/access.ts';
import { peekBody } from '../http/read-request.ts';
import { replyOf } from '../http/write-reply.ts';
import type { RequestList, State, Switches } from './protocol.ts';
import type { Traffic } from './traffic.ts';
import { detailOf, summaryOf } from './views.ts';

export const CONTROL_PATH = '/__stopline';

/** What the inspector shows and changes. */
export interface Controls extends Omit<Switches, 'scenario'> {
  stubs: Stubs;
  traffic: Traffic;
  /** The one that a reset goes back to. */
  firstScenario: string;
  problems(): string[];
}

const ASSETS = new Map([
  ['', ['index.html', 'text/html']],
  ['/page.css', ['page.css', 'text/css']],
  ['/page.js', ['page.js', 'text/javascript']],
]);

const GUARDS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
};

const LATENCY = 'latency takes milliseconds from 0 to 600000';
const FAILURE = 'failure takes a status from 400 to 599, "reset", "hang", "cut" or null';
const Change = v.strictObject(
  {
    scenario: v.optional(v.string('scenario takes a name')),
    latency: v.optional(v.pipe(v.number(LATENCY), v.minValue(0, LATENCY), v.maxValue(600_000, LATENCY))),
    failure: v.nullish(
      v.union(
        [
          v.pipe(
            v.number(),
            v.check((status) => /^[45]\d\d$/.test(`${status}`), FAILURE),
          ),
          v.picklist(['reset', 'hang', 'cut']),
        ],
        FAILURE,
      ),
    ),
  },
  'the body is a JSON object with scenario, latency or failure',
);

export async function answerControl(
  request: IncomingRequest,
  message: IncomingMessage,
  controls: Controls,
): Promise<StubReply> {
  const reply = await route(request, message, controls).catch((error) =>
    replyOf(500, { error: messageOf(error) }),
  );
  reply.headers.merge(GUARDS);
  message.resume();
  return reply;
}

async function route(
  { method, url, headers }: IncomingRequest,
  message: IncomingMessage,
  controls: Controls,
): Promise<StubReply> {
  const { stubs, traffic } = controls;
  const path = url.pathname.slice(CONTROL_PATH.length).replace(/\/$/, '');
  const origin = headers.get('origin');
  // A link on another site may lead to the page, but nothing else there may reach these routes.
  const isForeign = /^(cross|same)-site$/.test(headers.get('sec-fetch-site') ?? '') && path !== '';
  if (isForeign || (origin !== null && !isSameOrigin(origin, url)))
    return replyOf(403, { error: 'the control routes answer only their own origin' });

  const [asset, type] = ASSETS.get(path) ?? [];
  if (asset && /^(GET|HEAD)$/.test(method)) {
    // The build puts the page's files in this folder beside the server's code.
    const body = await readFile(new URL(`./inspector/${asset}`, import.meta.url));
    return { ...replyOf(200, undefined, { 'content-type': `${type}; charset=utf-8` }), body };
  }
  switch (`${method} ${path.replace(/\d+$/, ':id')}`) {
    case 'GET /state':
      return replyOf(200, stateOf(controls));
    case 'PATCH /state':
      return change(await peekBody(message, 4096), controls);
    case 'POST /reset':
      stubs.reset();
      if (stubs.scenarios.includes(controls.firstScenario)) stubs.scenario = controls.firstScenario;
      traffic.clear();
      Object.assign(controls, { latency: 0, failure: null });
      return replyOf(200, stateOf(controls));
    case 'GET /requests': {
      const after = Number(url.searchParams.get('after')) || 0;
      const requests = traffic.all.filter(({ revision }) => revision > after).map(summaryOf);
      return replyOf(200, {
        epoch: traffic.epoch,
        revision: traffic.revision,
        requests,
      } satisfies RequestList);
    }
    case 'GET /requests/:id': {
      const exchange = traffic.all.find(({ id }) => path === `/requests/${id}`);
      return exchange
        ? replyOf(200, detailOf(exchange))
        : replyOf(404, { error: 'this request is no longer held' });
    }
    default:
      return replyOf(404, { error: `there is no control route ${method} ${url.pathname}` });
  }
}

function stateOf({ stubs, latency, failure, problems }: Controls): State {
  return {
    scenario: stubs.scenario,
    scenarios: stubs.scenarios,
    latency,
    failure,
    stubs: stubs.names.length,
    problems: problems(),
  };
}

function change(body: Uint8Array | undefined, controls: Controls): StubReply {
  try {
    const { scenario, ...switches } = v.parse(Change, JSON.parse(new TextDecoder().decode(body)));
    if (scenario !== undefined) controls.stubs.scenario = scenario;
    Object.assign(controls, switches);
    return replyOf(200, stateOf(controls));
  } catch (error) {
    return replyOf(400, { error: error instanceof SyntaxError ? 'the body is not JSON' : messageOf(error) });
  }
}
