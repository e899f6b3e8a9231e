import { type HttpRequest, RequestError } from '@stopline/core';
import { decodeXML } from 'entities/decode';

/** What all references to a document's own entities may add up to, in characters. */
const MAX_EXPANSION = 1_000_000;
const MAX_NESTING = 16;

export const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const DECLARATION = /<!--.*?(?:-->|$)|<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')?/gs;

/** The text of an entity, by its name, or `undefined` if the document does not declare it. */
export type EntityResolver = (name: string) => string | undefined;

/** Expands the entities that a document declares in its DOCTYPE. An external one is never loaded. */
export function entityResolver(subset: string, request: HttpRequest): EntityResolver {
  const values = new Map<string, string | undefined>();
  for (const [, name, double, single] of subset.matchAll(DECLARATION)) {
    if (name && !values.has(name)) values.set(name, double ?? single);
  }
  let left = MAX_EXPANSION;

  function expand(name: string, depth: number): string {
    if (name[0] === '#') return decodeXML(`&${name};`);
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const value = values.get(name);
    if (value === undefined || value.includes('<')) {
      const fault = value
        ? 'holds markup, which is not read'
        : values.has(name)
          ? 'is external, and is not loaded'
          : 'is not declared';
      throw new RequestError(request, 'decoding', `the entity &${name}; ${fault}`);
    }
    left -= value.length + 1;
    if (left < 0 || depth > MAX_NESTING) {
      throw new RequestError(
        request,
        'limit',
        `the entities expand to over ${MAX_EXPANSION} characters or ${MAX_NESTING} levels`,
      );
    }
    return value.replace(/&([^&;\s]+);/g, (_, inner: string) => expand(inner, depth + 1));
  }
  return (name) => (values.has(name) ? expand(name, 0) : undefined);
}
