import type { Endpoint, EndpointTypes, Plugin } from '@stopline/core';
import type { StubAnswer, StubHandler, StubReply } from './answer/answer.ts';
import type { EndpointAnswer, EndpointHandler } from './endpoint.ts';
import type { StubAnswers, StubOptions } from './entry.ts';
import type { NearMiss } from './match/differences.ts';
import type { ParamsOf, RequestMatch } from './match/request-match.ts';
import type { IncomingRequest, StubCall } from './request.ts';
import type { ResourceOptions } from './resource/routes.ts';
import type { CallCount } from './spy/verify.ts';

/** What becomes of a request that no stub matches: it fails, goes on to the transport, or gets this response. */
export type Unmatched = 'fail' | 'pass' | StubAnswer | StubHandler;

/** The options of `createStubs`. */
export interface CreateStubsOptions {
  /** `fail` by default. */
  unmatched?: Unmatched;
  /** How many calls are held for the spies. 1,000 by default. */
  maxCalls?: number;
  /** Where the `file` of a response is looked for, and which it cannot leave. By default the working folder. */
  folder?: string;
  /** Is told what the stubs ignore, such as a query parameter that a resource does not know. By default each is a warning, once. */
  onNotice?(message: string): void;
}

/** Something that was added. `using` takes it out at the end of the scope. */
export interface Removable extends Disposable {
  /** Takes it out again. */
  remove(): void;
}

/** A stub that was added. */
export interface Stub extends Removable {
  readonly name: string;
  /** The calls that it answered, oldest first. */
  readonly calls: readonly StubCall[];
  /** Throws unless it answered so many calls: by default at least one. */
  verify(count?: CallCount): void;
}

/** A REST resource that was added. */
export interface Resource<Item> extends Removable {
  /** The items as they are now. A change here shows in the next response. */
  readonly items: Item[];
}

/** What `stubs.handle` made of a request. */
export interface StubResult {
  call: StubCall;
  /** Missing if no stub matches and `unmatched` is no response. */
  reply: StubReply | undefined;
  /** The three stubs that came nearest to matching. */
  nearest(): NearMiss[];
}

/** A set of stubs, which can answer in process and over HTTP at once. */
export interface Stubs {
  /** Adds a stub for an endpoint, which types it. Each response is checked against the endpoint's schemas. */
  add<T extends EndpointTypes>(
    endpoint: Endpoint<T>,
    answer: NoInfer<
      EndpointAnswer<T> | EndpointHandler<T> | readonly (EndpointAnswer<T> | EndpointHandler<T>)[]
    >,
    options?: StubOptions,
  ): Stub;
  /** Adds a stub. The most specific stub wins, and among equals the latest. */
  add<const Match extends RequestMatch>(
    match: Match & { '~plan'?: never },
    answer: StubAnswers<ParamsOf<Match>>,
    options?: StubOptions,
  ): Stub;
  /** Adds the routes to list, get, create, update and delete the items of a collection in memory. */
  resource(
    path: string,
    seed?: readonly never[],
    options?: ResourceOptions,
  ): Resource<Record<string, unknown>>;
  /** The same, with items of the seed's type. */
  resource<Item extends object>(
    path: string,
    seed?: readonly Item[],
    options?: ResourceOptions,
  ): Resource<Item>;
  /** Takes in another set as if its stubs were added here. The two share one scenario from then on. */
  include(other: Stubs): Removable;
  /** Answers a manager's requests in place of its transport. */
  readonly plugin: Plugin;
  /** What becomes of a request that no stub matches. */
  unmatched: Unmatched;
  /** The current scenario, at first `default`. A name that no stub has is rejected. */
  scenario: string;
  /** The names of all scenarios, `default` first. */
  readonly scenarios: readonly string[];
  /** The names of all stubs, in the order they were added. */
  readonly names: readonly string[];
  /** The latest calls, matched or not, oldest first. */
  readonly calls: readonly StubCall[];
  /** The calls that match. */
  received(match: RequestMatch): StubCall[];
  /** Throws unless so many calls match: by default at least one. The error lists the calls that came. */
  verify(match: RequestMatch, count?: CallCount): void;
  /** Forgets the calls, and starts the sequences, `times`, resources and the scenario afresh. */
  reset(): void;
  /** Removes all stubs, and resets. */
  clear(): void;
  /** For an adapter, such as a server: records a request and works out its reply. */
  handle(request: IncomingRequest): Promise<StubResult>;
}
