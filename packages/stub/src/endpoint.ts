import {
  createRequestManager,
  createResponse,
  type Endpoint,
  type EndpointTypes,
  endpoint,
  type HttpResponse,
  readJson,
} from '@stopline/core';
import { reasonOf, writeJson } from '@stopline/core/shared';
import type { StubAnswer, StubHandler } from './answer/answer.ts';
import { checkAnswer } from './answer/check.ts';
import { toJson } from './answer/json.ts';
import type { RequestConditions } from './match/request-match.ts';
import type { ReceivedRequest, StubRequest } from './request.ts';

/** A response whose status and `json` fit an endpoint. */
export type EndpointAnswer<T extends EndpointTypes> = Omit<StubAnswer, 'status' | 'json'> & T['answer'];

/** A handler whose request has an endpoint's `params` and body. */
export type EndpointHandler<T extends EndpointTypes> = (
  request: Omit<StubRequest<T['params']>, 'json'> & { readonly json: T['sent'] },
) => EndpointAnswer<T> | Response | Promise<EndpointAnswer<T> | Response>;

export const isEndpoint = (value: unknown): value is Endpoint =>
  typeof (value as Endpoint | undefined)?.['~plan'] === 'function';

/** Conditions for an endpoint's requests. Its path needs no slash at the start, and may be a whole URL. */
export function conditionsOf({ method, path, '~match': match }: Endpoint): RequestConditions {
  const route = path.replace(/^(?!https?:\/\/)\/*/i, '/').replaceAll('*', '%2A');
  const [, simple] = /^(\/[^?#]*)$/.exec(route) ?? [];
  return { method, ...(simple ? { path: simple } : { and: [route] }), ...match };
}

export const nameOf = ({ method, path, '~match': match }: Endpoint): string =>
  [
    method,
    path,
    (match?.json as { operationName?: string } | undefined)?.operationName ?? match?.query?.operationName,
  ]
    .filter(Boolean)
    .join(' ');

/** A stub that has drifted from its schema would let a test pass, or fail it far from the cause. */
export function withSchemaCheck(
  { definition, method, path, '~match': match }: Endpoint,
  answer: StubAnswer | StubHandler,
): StubHandler {
  if (typeof answer !== 'function') checkAnswer(answer);
  const { response, errors, unwrap, keyPath, fallback, parseJson } = definition;
  // Only the decoding: `finalize` and `postProcess` are for the real call.
  const decodingEndpoint = endpoint({
    path: 'http://stub.invalid',
    response: response as undefined,
    errors,
    unwrap: (unwrap ?? keyPath) as undefined,
    fallback,
    parseJson,
  });

  return async (request) => {
    const call = request as ReceivedRequest;
    const keys = definition.keys ?? call.options?.keys;
    if (keys && call.json !== undefined)
      call.readJsonAs(
        readJson({ headers: call.headers, body: call.body, request: { options: { keys } } } as HttpResponse),
      );
    const result = typeof answer === 'function' ? await answer(request) : answer;
    const { json, text, status, fault, bytes, file, events, socket } = result as StubAnswer;
    const isResponse = 'arrayBuffer' in Object(result);
    const hasOtherBody = [bytes, file, events, socket].some((body) => body !== undefined);
    if (isResponse || fault || hasOtherBody) return result;
    checkAnswer(result as StubAnswer);

    const written =
      keys && json !== undefined
        ? { ...result, json: JSON.parse(writeJson(json, { keys })) }
        : (result as StubAnswer);
    const body = text ?? toJson(written.json);
    const manager = createRequestManager({
      keys,
      onDrop() {},
      transport: async (sent) => createResponse(sent, { status, body }),
    });
    const { error } = await manager
      .call(decodingEndpoint, match ? {} : { keyPath: unwrap === true ? undefined : call.options?.keyPath })
      .result();
    if (error?.kind === 'decoding' && error.fallback !== undefined) return written;
    const schemaError =
      error?.kind === 'decoding'
        ? reasonOf(error)
        : error?.kind === 'status' &&
          body !== undefined &&
          error.issues?.map((issue) => `${issue.path.join('.')}: ${issue.message}`)[0];
    if (schemaError)
      throw new TypeError(`the stub's response does not fit ${method} ${path}: ${schemaError}`);
    return written;
  };
}
