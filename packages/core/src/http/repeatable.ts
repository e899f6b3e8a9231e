import type { HttpRequest } from './messages.ts';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY'];

/** Whether a request that may have arrived can be sent again without doubling a write. */
export function isRepeatable(
  { method, headers }: HttpRequest,
  methods: readonly string[] = IDEMPOTENT,
): boolean {
  return methods.includes(method) || headers.has('idempotency-key');
}
