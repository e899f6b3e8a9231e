import { Call } from '../call/call.ts';
import { CallGroup } from '../call/call-group.ts';
import { Cancellation } from '../call/cancellation.ts';
import { arrange, compose } from '../chain/chain.ts';
import { harmlessly } from '../chain/observe.ts';
import {
  type Decoder,
  decoders,
  optional,
  rawDecoder,
  schemaDecoder,
  streamDecoder,
} from '../decode/decoders.ts';
import type { Schema } from '../decode/schema.ts';
import type { CallPlan } from '../endpoint/types.ts';
import type { RequestError } from '../errors/request-error.ts';
import type { HttpRequest, HttpResponse } from '../http/messages.ts';
import { encodeRequest } from '../request/encode.ts';
import type { UrlInput } from '../request/url.ts';
import { type ManagerOptions, overlay, type RequestOptions } from './options.ts';
import {
  type RawTask,
  type RequestManager,
  type SchemaSubManager,
  type SubManager,
  VERBS,
} from './request-manager.ts';
import { createSettings, inherit } from './settings.ts';

const NO_OPTIONS: RequestOptions = {};
let lastCallId = 0;

/**
 * Makes a manager: the defaults and the chain of plugins for the requests to one API.
 *
 * @example
 * const api = createRequestManager({ baseUrl: 'https://api.example.com/v1', plugins: [curl()] });
 * const user = await api.decodable.get(User, '/users/:login', { params: { login: 'ada' } });
 */
export function createRequestManager(defaults: ManagerOptions = {}): RequestManager {
  return createManager(defaults, new CallGroup());
}

function createManager(defaults: ManagerOptions, group: CallGroup): RequestManager {
  const settings = createSettings(defaults);

  function call<T>(
    decoder: Decoder<T>,
    method: string | undefined,
    url: UrlInput,
    own = NO_OPTIONS,
    plan?: CallPlan<T>,
  ): Call<T> {
    let options = own === NO_OPTIONS ? settings.options : overlay(settings.options, own);
    let { chain } = settings;
    if (own.plugins) {
      options = overlay(options, { plugins: arrange([...settings.options.plugins, ...own.plugins]) });
      chain = compose(options.plugins, settings.transport);
    }
    const request: HttpRequest = {
      method: method ?? own.method?.toUpperCase() ?? 'GET',
      // For the error if it proves invalid, when nobody can tell where a password in it ends.
      url: typeof url === 'string' ? url.replace(/\/\/.*@/s, '//') : '',
      headers: settings.headers.clone(),
      body: undefined,
      context: Object.assign({}, defaults.context, own.context),
      options,
      call: { id: ++lastCallId, manager, endpoint: plan?.endpoint, attempts: 0, '~confined': [] },
      streaming: !!decoder.streaming,
      secrets: [],
      cancellation: new Cancellation(),
      gate: undefined,
    };
    if (decoder.accept) request.headers.set('accept', decoder.accept);
    const encode = (): Promise<void> | undefined => encodeRequest(request, url, own, settings);
    const made = new Call(
      request,
      () => plan?.check(request)?.then(encode) ?? encode(),
      chain,
      decoder,
      group,
    );
    if (!options.lazy) made.start();
    return made;
  }

  const decoding = <T>(decoder: Decoder<T>): SubManager<T> =>
    byVerb((method) => (url: UrlInput, own?: RequestOptions) => call(decoder, method, url, own).task);

  const validating = (isOptional: boolean): SchemaSubManager =>
    byVerb(
      (method) => (schema: Schema, url: UrlInput, own?: RequestOptions) =>
        call(schemaDecoder(schema as Schema<never>, isOptional), method, url, own).task,
    );

  const fetch: RequestManager['fetch'] = async (input, init) => {
    // The real call starts once its code has loaded. Until then this one stands in for it, for `cancelAll`.
    const standIn = call(rawDecoder, init?.method?.toUpperCase(), `${(input as Request).url ?? input}`, {
      lazy: true,
    });
    const takeOver = (): RequestError | undefined => {
      group.delete(standIn);
      return standIn.request.cancellation.error;
    };
    group.add(standIn);
    return import('./fetch.ts')
      .then(({ fetchThrough }) => fetchThrough(manager, input, init, takeOver))
      .finally(takeOver);
  };

  const manager: RequestManager = {
    ...(byDecoder(decoding) as Pick<RequestManager, keyof typeof decoders>),
    decodable: validating(false),
    decodableOptional: validating(true),
    stream: decoding(streamDecoder),
    custom: decoding,
    customOptional: (decoder) => decoding(optional(decoder)),
    request: (url, own) => withDecodings(call(rawDecoder, undefined, url, own)),
    call(endpoint, ...[input]) {
      const plan = endpoint['~plan'](input);
      return call(plan.decoder, undefined, endpoint.path, plan.options, plan).task as never;
    },
    fetch,
    extend: (options) =>
      createManager(inherit(defaults, options), new CallGroup(options.standalone ? undefined : group)),
    onFailure: (listener) => group.onFailure(listener),
    cancelAll: (filter) => group.cancelAll(filter),
    defaults,
  };
  for (const plugin of settings.options.plugins) {
    harmlessly(undefined, `didAttach of "${plugin.id}"`, () => plugin.didAttach?.(manager));
  }
  return manager;
}

function byVerb<T>(make: (method: string | undefined) => T): Record<(typeof VERBS)[number], T> {
  return Object.fromEntries(
    VERBS.map((verb) => [verb, make(verb === 'request' ? undefined : verb.toUpperCase())]),
  ) as never;
}

function byDecoder(make: (decoder: Decoder<unknown>) => unknown): object {
  return Object.fromEntries(Object.entries(decoders).map(([name, decoder]) => [name, make(decoder)]));
}

function withDecodings(call: Call<HttpResponse>): RawTask {
  return Object.assign(
    call.task,
    byDecoder((decoder) => () => call.branch(decoder)),
    {
      decode: (schema: Schema) => call.branch(schemaDecoder(schema, false)),
      decodeOptional: (schema: Schema) => call.branch(schemaDecoder(schema, true)),
      custom: (decoder: Decoder<unknown>) => call.branch(decoder),
    },
  ) as unknown as RawTask;
}
