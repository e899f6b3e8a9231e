import { type HttpRequest, RequestError } from '@stopline/core';

/** The prefixes that one element declares. The default namespace has the empty prefix. */
export interface NamespaceScope {
  uris: Map<string, string>;
  outer?: NamespaceScope;
}

export const DOCUMENT_SCOPE: NamespaceScope = {
  uris: new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]),
};

export const isNamespaceDeclaration = (name: string): boolean => /^xmlns(:|$)/.test(name);

/** The scope inside an element that has these attributes. */
export function enterScope(outer: NamespaceScope, attributes: Map<string, string>): NamespaceScope {
  let uris: Map<string, string> | undefined;
  for (const [name, uri] of attributes) {
    if (!isNamespaceDeclaration(name)) continue;
    uris ??= new Map();
    uris.set(name.slice('xmlns:'.length), uri);
  }
  return uris ? { uris, outer } : outer;
}

export function splitName(name: string): { prefix: string; local: string } {
  const colon = name.indexOf(':');
  return { prefix: name.slice(0, Math.max(colon, 0)), local: name.slice(colon + 1) };
}

/** The URI of a prefix, or an empty text if it has none. */
export function namespaceOf(prefix: string, innermost: NamespaceScope): string {
  for (let scope: NamespaceScope | undefined = innermost; scope; scope = scope.outer) {
    const uri = scope.uris.get(prefix);
    if (uri !== undefined) return uri;
  }
  return '';
}

const MAX_DEPTH = 1000;

/** Bounds the chain of scopes, and every recursion over the elements. */
export function checkDepth(depth: number, request: HttpRequest): void {
  if (depth > MAX_DEPTH)
    throw new RequestError(request, 'limit', `the XML is nested more than ${MAX_DEPTH} levels deep`);
}
