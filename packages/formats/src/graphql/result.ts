import {
  type Decoder,
  type HttpRequest,
  type HttpResponse,
  mismatch,
  type Plugin,
  Priority,
  RequestError,
  type RequestOptions,
  readJson,
  redactValue,
  type Schema,
  type StatusError,
  secretsOf,
  statusName,
  validate,
} from '@stopline/core';
import { atKeyPath, isSecretName, keysOf } from '@stopline/core/shared';
import type { GraphqlError } from './graphql.ts';

interface Result {
  data?: unknown;
  errors?: unknown;
}

/** A server quotes the variables that it rejects, so those with a secret's name are declared as secrets. */
export function declareSecrets(value: unknown, request: HttpRequest, isSecret = false, depth = 0): void {
  if (typeof value === 'string' && isSecret) request.secrets.push(value, JSON.stringify(value).slice(1, -1));
  if (typeof value !== 'object' || !value || depth > 20) return;
  for (const [key, inner] of Object.entries(value))
    declareSecrets(inner, request, Array.isArray(value) ? isSecret : isSecretName(key), depth + 1);
}

function errorsOf(body: unknown): GraphqlError[] {
  const { errors } = (body ?? {}) as Result;
  return [errors ?? []].flat().map((one: unknown) => {
    const fields = typeof one === 'string' ? { message: one } : (one as Partial<GraphqlError> | null);
    return { ...fields, message: typeof fields?.message === 'string' ? fields.message : 'no message' };
  });
}

function toFailure(
  request: HttpRequest,
  { status, headers }: Pick<HttpResponse, 'status' | 'headers'>,
  body: Result,
): RequestError {
  const errors = errorsOf(body);
  const { message, path } = errors[0] as GraphqlError;
  const words = `${status === 200 ? '' : `status ${status}, `}GraphQL error${Array.isArray(path) ? ` at ${path.join('.')}` : ''}: ${message}`;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  const reason = redactValue(words, secretsOf(request)).slice(0, 500) + more;
  const error = new RequestError(request, 'status', reason, {
    status,
    statusName: statusName(status),
    headers,
    body,
  });
  // Behind getters, which no printer runs.
  return Object.defineProperties(error, { errors: { get: () => errors }, data: { get: () => body.data } });
}

export function dataDecoder(
  schema: Schema | undefined,
  keyPath: RequestOptions['keyPath'],
): Decoder<unknown> {
  return {
    accept: 'application/graphql-response+json, application/json;q=0.9',
    decode(response) {
      const { request } = response;
      const body = readJson(response) as Result | null | undefined;
      if (errorsOf(body).length) throw toFailure(request, response, body as Result);
      if (body?.data == null) throw mismatch(response, 'GraphQL data or errors');
      const at = ['data', ...keysOf(keyPath)];
      const value = atKeyPath(body, request, at);
      return schema ? validate(schema, value, request, { at }) : value;
    },
  };
}

/** Gives the errors that come with a 400 or a 500 the same form as those in a 200. */
export const graphqlErrors: Plugin = {
  id: 'graphql-errors',
  priority: Priority.statusCode - 1,
  intercept: (request, next) =>
    next(request).catch((error: StatusError) => {
      if (error.kind !== 'status' || !errorsOf(error.body).length) throw error;
      const failure = toFailure(request, error, error.body as Result);
      throw 'cause' in error ? Object.defineProperty(failure, 'cause', { value: error.cause }) : failure;
    }),
};
