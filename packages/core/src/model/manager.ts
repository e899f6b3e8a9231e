import type { Decoder, HttpImage } from './decoding.ts';
import type { Endpoint, EndpointTypes, FailureOf, InputArgument } from './endpoint.ts';
import type { UrlInput } from './input.ts';
import type { HttpRequest, HttpResponse } from './messages.ts';
import type { ManagerOptions, RequestOptions } from './options.ts';
import type { RequestError } from './request-error.ts';
import type { Schema, SchemaOutput } from './schema.ts';
import type { Task } from './task.ts';

/** `request` takes its method from the options. */
export const VERBS = ['request', 'get', 'post', 'put', 'patch', 'delete', 'head'] as const;
type Verb = (typeof VERBS)[number];

/** Makes requests whose responses are decoded to a `T`. */
export type SubManager<T> = {
  readonly [V in Verb]: (url: UrlInput, options?: RequestOptions) => Task<T>;
};

/** Makes requests whose JSON responses are checked by a schema, and typed by it. */
export type SchemaSubManager<Empty = never> = {
  readonly [V in Verb]: <S extends Schema>(
    schema: S,
    url: UrlInput,
    options?: RequestOptions,
  ) => Task<SchemaOutput<S> | Empty>;
};

export interface Decoded {
  /** Ignores the body. */
  void: undefined;
  /** The bytes. */
  data: Uint8Array;
  /** The text, in the charset that its bytes and labels show, or that the option `charset` names. */
  text: string;
  /** Any JSON value. An empty body is an error. */
  json: unknown;
  /** The bytes, type and size of an image. */
  image: HttpImage;
  /** As `data`, or `undefined` for an empty body. */
  dataOptional: Uint8Array | undefined;
  /** As `json`, or `undefined` for an empty body. */
  jsonOptional: unknown;
  /** As `image`, or `undefined` for an empty body. */
  imageOptional: HttpImage | undefined;
}

type Decodings = { [Name in keyof Decoded]: () => Task<Decoded[Name]> };
type SubManagers = { readonly [Name in keyof Decoded]: SubManager<Decoded[Name]> };

/** The task of `manager.request`. Each method decodes the same response, and sends nothing more. */
export interface RawTask extends Task<HttpResponse>, Decodings {
  /** JSON, checked by a schema. */
  decode<S extends Schema>(schema: S): Task<SchemaOutput<S>>;
  /** As `decode`, or `undefined` for an empty body. */
  decodeOptional<S extends Schema>(schema: S): Task<SchemaOutput<S> | undefined>;
  /** Whatever the decoder gives. */
  custom<T>(decoder: Decoder<T>): Task<T>;
}

/** Sends requests through a chain of plugins. Each sub-manager decodes the responses in its own way. */
export interface RequestManager extends SubManagers {
  /** JSON, checked by the schema that is given first: valibot, or any Standard Schema. */
  readonly decodable: SchemaSubManager;
  /** As `decodable`, or `undefined` for an empty body. */
  readonly decodableOptional: SchemaSubManager<undefined>;
  /** The body as it arrives. `timeout` limits silence, and `maxResponseBytes` does not apply. */
  readonly stream: SubManager<ReadableStream<Uint8Array>>;
  /** A sub-manager for your own decoder. */
  custom<T>(decoder: Decoder<T>): SubManager<T>;
  /** As `custom`, or `undefined` for an empty body. */
  customOptional<T>(decoder: Decoder<T>): SubManager<T | undefined>;
  /** The raw response, with methods to decode it: `manager.request(url).decode(User)`. */
  request(url: UrlInput, options?: RequestOptions): RawTask;
  /** Calls a declared endpoint. The input holds its `params`, `query` and `body`, and any request option. */
  call<T extends EndpointTypes>(
    endpoint: Endpoint<T>,
    ...input: InputArgument<T>
  ): Task<T['output'], FailureOf<T>>;
  /** A `fetch` that runs through the chain, for any SDK that takes one. It does not throw on a status. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** Another manager, with these options over this one's. They share their plugins, and so their line. */
  extend(options: ManagerOptions): RequestManager;
  /**
   * Calls the listener once for each call that fails for good, also of derived managers, unless it was
   * cancelled. The caller gets the error as well. Returns the way to unsubscribe.
   */
  onFailure(listener: (error: RequestError, request: HttpRequest) => void): () => void;
  /** Cancels the calls under way, also of derived managers: all, those of a tag or an endpoint, or those that pass a test. */
  cancelAll(filter?: CallFilter): void;
  /** The options that the manager was made with. */
  readonly defaults: Readonly<ManagerOptions>;
}

/** Picks calls for `cancelAll`: by a tag, by their endpoint, or by a test of the request. */
export type CallFilter =
  string | { tag: string } | Endpoint | { endpoint: Endpoint } | ((request: HttpRequest) => boolean);
