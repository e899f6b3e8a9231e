import { DISPOSE, isPromise, warnOnce } from '@stopline/core/shared';
import { type Responder, toResponder } from './answer/answer.ts';
import { type Entry, type StubAnswers, type StubOptions, toEntry } from './entry.ts';
import { refuseStrayKeys, suggest } from './keys.ts';
import { compile } from './match/compile.ts';
import { nearMisses } from './match/differences.ts';
import type { RequestMatch } from './match/request-match.ts';
import { stubPlugin } from './plugin.ts';
import { DEFAULT_SCENARIO, REGISTRY, Registry } from './registry.ts';
import { type IncomingRequest, Received } from './request.ts';
import { Collection, checkSeed } from './resource/collection.ts';
import { collectionRoutes, nameOfPath, type ResourceOptions } from './resource/routes.ts';
import { CallLog } from './spy/call-log.ts';
import { type CallCount, insist, JUDGE, judge, matching, type Subject, type Verdict } from './spy/verify.ts';
import type { CreateStubsOptions, Removable, Stub, StubResult, Stubs, Unmatched } from './stubs.ts';

/**
 * Makes an empty set of stubs.
 *
 * @example
 * const stubs = createStubs();
 * stubs.add('GET /users/:id', ({ params }) => ({ json: { id: Number(params.id), login: 'ada' } }));
 * const api = createRequestManager({ baseUrl, plugins: [stubs.plugin] });
 */
export function createStubs(options: CreateStubsOptions = {}): Stubs {
  refuseStrayKeys(options, ['unmatched', 'maxCalls', 'folder', 'onNotice'], 'createStubs');
  const { maxCalls = 1000, folder, onNotice = warnOnce } = options;
  if (!(maxCalls >= 0 && Math.floor(maxCalls) === maxCalls))
    throw new TypeError('maxCalls takes a whole number');
  const log = new CallLog(maxCalls);
  const registry = new Registry(log, folder);
  /** By the last segment of their paths, for one to embed another. */
  const collections = new Map<string, Collection>();
  let unmatched: Unmatched;
  let fallback: Responder | undefined;

  function added(member: Entry | Registry): Removable {
    registry.add(member);
    const remove = (): void => registry.remove(member);
    return { remove, [DISPOSE]: remove } as unknown as Removable;
  }

  function spyOn(entry: Entry): Stub {
    const calls = (): Received[] =>
      log.all.filter((logged) => logged.entry === entry).map(({ call }) => call);
    const check = (match?: RequestMatch, count?: CallCount): Verdict =>
      judge(
        log,
        { calls: calls(), lost: Math.max(0, entry.count - calls().length), name: entry.name },
        match,
        count,
      );
    const stub = {
      ...added(entry),
      name: entry.name,
      get calls() {
        return calls();
      },
      verify: (count?: CallCount) => insist(check(undefined, count)),
      [JUDGE]: check,
    };
    return stub;
  }

  async function handle(incoming: IncomingRequest): Promise<StubResult> {
    const call = new Received(incoming);
    const parsing = call.parseMultipart();
    if (parsing) await parsing;

    // Nothing is awaited from here to the count, so that concurrent requests take turns in a sequence.
    const { scenario } = registry.top;
    const found = registry.find(call);
    let respond = fallback;
    call.params = found?.trace.params ?? {};
    for (const one of found?.logs ?? [log]) one.push(call, found?.entry);
    if (found) {
      const { entry, trace } = found;
      call.stub = entry.name;
      entry.hits = (entry.hits ?? 0) + 1;
      const override = incoming['~override']?.(entry) as Responder | undefined;
      respond = override ?? entry.responders[Math.min(entry.count++, entry.responders.length - 1)];
      if (entry.nextScenario && !override) registry.top.scenario = entry.nextScenario;
      for (const [traits, value] of trace.captures) traits.capture?.(value, call);
    }

    try {
      call.forgetJson();
      const made = respond?.(call, found?.folder ?? folder ?? '.');
      const reply = isPromise(made) ? await made : made;
      call.status = reply?.fault ? undefined : reply?.status;
      return { call, reply, nearest: () => (found ? [] : nearMisses(registry.list, call, scenario)) };
    } finally {
      call.forgetJson();
    }
  }

  const everyCall = (): Subject => ({ calls: log.all.map(({ call }) => call), lost: log.dropped });
  const entries = (): Entry[] => [...new Set(registry.list.map(({ entry }) => entry))];

  const stubs: Stubs = {
    add: (match: RequestMatch, answer: unknown, stubOptions: StubOptions = {}) =>
      spyOn(toEntry(match, answer as StubAnswers, stubOptions)),
    resource(path: string, seed: readonly object[] = [], resourceOptions: ResourceOptions = {}) {
      refuseStrayKeys(resourceOptions, ['idField', 'delay', 'scenario'], "a resource's options");
      const collection = new Collection(checkSeed(seed, resourceOptions.idField), resourceOptions.idField);
      const routes = collectionRoutes(path, collection, { ...resourceOptions, collections, onNotice });
      const group = new Registry(undefined, undefined, () => collection.reset());
      for (const [route, handler] of routes)
        group.add(toEntry(route, handler, { scenario: resourceOptions.scenario }));
      collections.set(nameOfPath(path), collection);
      return { ...added(group), items: collection.items as never };
    },
    include(other) {
      const theirs = (other as { [REGISTRY]?: Registry } | undefined)?.[REGISTRY];
      if (!theirs) throw new TypeError('include takes what createStubs() gave');
      return added(theirs);
    },
    plugin: stubPlugin(() => stubs),
    get unmatched() {
      return unmatched;
    },
    set unmatched(value) {
      if (typeof value === 'string' && value !== 'fail' && value !== 'pass') {
        throw new TypeError(`unmatched takes "fail", "pass" or an answer, not "${value}"`);
      }
      fallback = typeof value === 'string' ? undefined : toResponder(value);
      unmatched = value;
    },
    get scenario() {
      return registry.top.scenario;
    },
    set scenario(name) {
      const known = registry.top.scenarios;
      if (!known.includes(name))
        throw new TypeError(`No stub has the scenario "${name}": ${suggest(`${name}`, known)}`);
      registry.top.scenario = name;
    },
    get scenarios() {
      return registry.top.scenarios;
    },
    get names() {
      return entries().map(({ name }) => name);
    },
    get calls() {
      return everyCall().calls;
    },
    received: (match) => matching(everyCall().calls, compile(match)),
    verify: (match, count) => insist(judge(log, everyCall(), match ?? {}, count)),
    reset() {
      registry.reset();
      registry.top.scenario = DEFAULT_SCENARIO;
    },
    clear() {
      for (const member of registry.members) registry.remove(member);
      collections.clear();
      stubs.reset();
    },
    handle,
  };
  stubs.unmatched = options.unmatched ?? 'fail';
  return Object.assign(stubs, {
    [REGISTRY]: registry,
    [JUDGE]: (match?: RequestMatch, count?: CallCount) => judge(log, everyCall(), match, count),
  });
}
