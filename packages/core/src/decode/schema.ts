import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { HttpRequest } from '../model/messages.ts';
import { type DecodingIssue, RequestError } from '../model/request-error.ts';
import type { Schema } from '../model/schema.ts';
import { sharedState } from '../platform/shared-state.ts';
import { isPromise } from '../platform/type-checks.ts';
import { isSecretName } from '../redact/names.ts';
import { hideSecrets, REDACTED, secretsOf } from '../redact/secrets.ts';

const MAX_ISSUES = 100;

export type Keys = readonly (string | number)[];

/** `lossyArray` hangs its reporting here, so that a bundle without it has none. */
export const validationHooks = /* @__PURE__ */ sharedState<{
  willCheck?(): void;
  didPass?(input: unknown, output: unknown, request: HttpRequest, at: Keys): void;
}>('validation-hooks', {});

/**
 * For a decoder of your own: checks a value by a schema. It fails with an error that names the path, from `at`
 * on, and shows no secret.
 */
export function validate<T>(
  schema: Schema<T>,
  input: unknown,
  request: HttpRequest,
  { at = [], kind = 'decoding' }: { at?: Keys; kind?: 'decoding' | 'encoding' } = {},
): T | Promise<T> {
  const unwrap = (result: StandardSchemaV1.Result<T>): T => {
    if (!result.issues) {
      validationHooks.didPass?.(input, result.value, request, at);
      return result.value;
    }
    const issues = result.issues
      .slice(0, MAX_ISSUES)
      .map((issue) => toDecodingIssue(issue, input, request, at));
    const more = result.issues.length > 1 ? ` (and ${result.issues.length - 1} more)` : '';
    throw new RequestError(request, kind, formatIssue(issues[0]) + more, { issues });
  };
  validationHooks.willCheck?.();
  const result = schema['~standard'].validate(input);
  return isPromise(result) ? result.finally(validationHooks.willCheck).then(unwrap) : unwrap(result);
}

export function formatIssue({ path, message }: DecodingIssue = { path: [], message: 'invalid' }): string {
  const where = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return `${where.replace(/^\./, '') || 'body'}: ${message}`;
}

/** Keeps the path and the message alone: a library's own issue holds the whole body, secrets included. */
export function toDecodingIssue(
  issue: StandardSchemaV1.Issue,
  input: unknown,
  request: HttpRequest,
  at: Keys,
): DecodingIssue {
  const keys = (issue.path ?? []).map(
    (step) => (typeof step === 'object' ? step.key : step) as string | number,
  );
  const found = keys.reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], input);
  const path = [...at, ...keys];

  let { message } = issue;
  const isScalar = Object(found) !== found;
  if (!/received/i.test(message)) {
    const shown = typeof found === 'string' ? `"${found}"` : found;
    message += ` (received ${isScalar ? shown : Array.isArray(found) ? 'an array' : 'an object'})`;
  }
  // The body of a token endpoint may be a bare token, under no name at all.
  const looksSecret =
    path.some((key) => isSecretName(`${key}`)) || isSecretName(request.url.split('/').pop() ?? '');
  if (looksSecret && found && isScalar) {
    message = message.replaceAll(typeof found === 'string' ? `"${found}"` : `${found}`, REDACTED);
  }
  return { path, message: hideSecrets(message, secretsOf(request)).slice(0, 300) };
}
