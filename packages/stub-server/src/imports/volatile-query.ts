import { isSecretName } from '@stopline/core/shared';

const VOLATILE_NAME =
  /^(_+|_?(t|ts|cb|dc|rnd|rand(om)?|nonce|(no)?cache|cache[-_]?bust\w*|time[-_]?stamp)|(request|trace|correlation)[-_]?id|sig|signature|expires|utm_\w+|x-(amz|goog)-[\w-]+)$/i;
/** The time in seconds or milliseconds, or what `Math.random()` gives. */
const VOLATILE_VALUE = /^(1[5-9]\d{8}(\d{3})?|0\.\d{10,})$/;

/** A query as a string to compare, without the parameters that change with each request. */
export function stableQuery(query: URLSearchParams, ignored: readonly string[]): string {
  const isVolatile = (name: string, value: string): boolean =>
    VOLATILE_NAME.test(name) ||
    ignored.includes(name) ||
    isSecretName(name) ||
    (VOLATILE_VALUE.test(value) && !/ids?$/i.test(name));
  const stable = new URLSearchParams([...query].filter(([name, value]) => !isVolatile(name, value)));
  stable.sort();
  return `${stable}`;
}
