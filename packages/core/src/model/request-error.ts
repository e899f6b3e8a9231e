import { digestOf } from '../platform/framework-signals.ts';
import { sharedState } from '../platform/shared-state.ts';
import { hideSecrets, REDACTED, redactUrl, secretsOf } from '../redact/secrets.ts';
import { redactValue } from '../redact/value.ts';
import { callerFrames } from './call-site.ts';
import type { Endpoint } from './endpoint.ts';
import type { HttpHeaders } from './headers.ts';
import type { HttpRequest, HttpResponse } from './messages.ts';
import { type Problem, readProblem } from './problem.ts';
import { type StatusName, statusName } from './status.ts';

/** What every failure has. */
export interface ErrorOfKind<Kind extends string> extends Error {
  readonly name: 'RequestError';
  /** What went wrong. Checking it narrows the type. */
  readonly kind: Kind;
  readonly method: string;
  /** The URL, with its secrets redacted. */
  readonly url: string;
  /** The `id` of the call, as in its log record. */
  readonly callId: number;
  /** The message and the fields, without the cause, the body and the headers. */
  toJSON(): Record<string, unknown>;
}

/** What a failure has when a response came. */
interface ResponseFields {
  readonly status: number;
  readonly statusName: StatusName;
  /** The body as JSON, or else as text, or else as bytes. `undefined` when empty, or read as a stream. Never printed. */
  readonly body: unknown;
  /** The headers of the response. Never printed. */
  readonly headers: HttpHeaders;
  /** The body, if it is `application/problem+json`. Never printed, but for its title. */
  readonly problem: Problem | undefined;
}

/** The server answered with a status that does not pass. */
export interface StatusError extends ErrorOfKind<'status'>, ResponseFields {
  /** How the body differs from the schema that an endpoint has for this status. */
  readonly issues?: readonly DecodingIssue[];
}

/** One way in which a body differs from its schema. */
export interface DecodingIssue {
  /** The way from the top of the body to the value: `['users', 0, 'id']`. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** The body is not what was asked for. */
export interface DecodingError extends ErrorOfKind<'decoding'>, ResponseFields {
  /** The first 100 mismatches, when it was a schema that rejected the body. */
  readonly issues?: readonly DecodingIssue[];
}

/** No whole response came. */
export interface NetworkError extends ErrorOfKind<'network'> {
  /** The runtime's code, such as `ECONNREFUSED`. Browsers give none. */
  readonly code?: string;
}

/** The token refresh or the other work for which the line had stopped has failed. `cause` is its error. */
export interface LineError extends ErrorOfKind<'line'> {
  /** The provider's code for a failed refresh, such as `invalid_grant`. */
  readonly code?: string;
  /** The provider's own words on it. */
  readonly description?: string;
}

/** Why a call failed. However it is printed or serialized, it shows no credential. */
export type RequestError =
  | StatusError
  | DecodingError
  | NetworkError
  | ErrorOfKind<'timeout'>
  | ErrorOfKind<'cancelled'>
  | ErrorOfKind<'encoding'>
  | ErrorOfKind<'limit'>
  | LineError
  | ErrorOfKind<'plugin'>;

/** What a `RequestError` can be made with besides its reason. */
export interface RequestErrorDetails {
  /** What was thrown. Its message is added to the error's own. */
  cause?: unknown;
  code?: string;
  description?: string;
  issues?: readonly DecodingIssue[];
  status?: number;
  statusName?: StatusName;
  body?: unknown;
  headers?: HttpResponse['headers'];
}

interface RequestErrorClass {
  new (
    request: HttpRequest,
    kind: RequestError['kind'],
    reason: string,
    details?: RequestErrorDetails,
  ): RequestError;
  readonly prototype: RequestError;
}

const endpoints = /* @__PURE__ */ sharedState('error-endpoints', new WeakMap<object, Endpoint>());

/** Marks the errors of every copy of Stopline in the process. */
const BRAND = /* @__PURE__ */ Symbol.for('stopline.RequestError');

/** The endpoint whose call failed with this error. */
export const endpointOf = (error: unknown): Endpoint | undefined => endpoints.get(error as object);

/** The class of every failure, for `instanceof`, and for a plugin to throw. */
export const RequestError = class RequestError extends Error {
  // Private, so that no printer or serializer finds them: servers echo credentials.
  #body: unknown;
  #readBody: (() => unknown) | undefined;
  readonly #headers: HttpHeaders | undefined;

  constructor(request: HttpRequest, kind: string, reason: string, details: RequestErrorDetails = {}) {
    const { cause, body, headers, ...fields } = details;
    const { method, call } = request;
    const { url, why, options, digest } = redact(request, reason, cause);
    super(`${method} ${url} failed: ${why}`.replace(/\p{Cc}+/gu, ' '), options);
    const response = kind === 'decoding' ? call['~response'] : undefined;
    const status = response && { status: response.status, statusName: statusName(response.status) };
    Object.assign(this, { kind, method, url, callId: call.id }, status, fields);
    if (call.endpoint) endpoints.set(this, call.endpoint);
    if (digest) Object.defineProperty(this, 'digest', { value: digest, writable: true });
    this.#body = body;
    this.#headers = headers ?? response?.headers;
    // On first use, since to read a body that is not JSON makes another such error.
    this.#readBody = response && (() => call['~readErrorBody']?.(response as HttpResponse));
    // An error is made long after its call, where the stack has only our own frames.
    const frames = callerFrames(call);
    if (frames.length) this.stack = [this, ...frames].join('\n');
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must keep the usual test
    const { prototype } = this;
    return prototype === RequestError.prototype
      ? BRAND in Object(value)
      : Object.prototype.isPrototypeOf.call(prototype, value as object);
  }

  get [BRAND](): true {
    return true;
  }

  override get name(): string {
    return 'RequestError';
  }

  get body(): unknown {
    if (!(#body in this)) return undefined;
    this.#body ??= this.#readBody?.();
    return this.#body;
  }

  get headers(): unknown {
    return #headers in this ? this.#headers : undefined;
  }

  get problem(): unknown {
    return #body in this ? readProblem(this.#headers, this.body) : undefined;
  }

  toJSON(): object {
    return { ...this, name: this.name, message: this.message };
  }
} as unknown as RequestErrorClass;

/** It never throws, whatever a plugin has thrown or made of the request: a call must get its error. */
function redact(
  request: HttpRequest,
  reason: string,
  cause: unknown,
): { url: string; why: string; options?: ErrorOptions; digest?: string } {
  let url = REDACTED;
  try {
    const secrets = secretsOf(request);
    url = redactUrl(request.url, secrets);
    if (cause === undefined) return { url, why: reason };
    const why = [reason, hideSecrets(messageOf(cause), secrets)].filter(Boolean).join(': ');
    return { url, why, options: { cause: redactValue(cause, secrets) }, digest: digestOf(cause) };
  } catch {
    return { url, why: `${reason} (details that could not be checked for secrets are left out)`.trim() };
  }
}

export function messageOf(cause: unknown): string {
  const message = typeof cause === 'object' ? (cause as Error | null)?.message : String(cause);
  return typeof message === 'string' ? message : '';
}
