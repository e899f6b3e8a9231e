import { type HttpResponse, mismatch, RequestError } from '@stopline/core';
import { decodeHTMLStrict } from 'entities/decode';
import { entityResolver } from '../markup/entities.ts';
import { isHtmlElement } from '../markup/html-elements.ts';
import {
  checkDepth,
  DOCUMENT_SCOPE,
  enterScope,
  type NamespaceScope,
  namespaceOf,
  splitName,
} from '../markup/namespaces.ts';
import { pairTags, type StartTag, type Token } from '../markup/tokens.ts';
import { tokenizeFeed } from './feed-tokens.ts';
import { FEED_ELEMENTS, vocabularyOf } from './vocabularies.ts';

/** An element of a feed. One with no end tag has no children: what follows it are its siblings. */
export interface FeedElement {
  /** In lower case, with the usual prefix of its namespace, and with none for those of RSS and Atom. */
  name: string;
  isAtom: boolean;
  /** By their names in lower case. */
  attributes: Map<string, string>;
  isClosed: boolean;
  children: FeedElement[];
  /** Its content is the tokens from this index up to but not including `endIndex`. */
  startIndex: number;
  endIndex: number;
}

export interface FeedDocument {
  source: string;
  tokens: Token[];
  /** The index of each tag's other half. */
  partners: Map<number, number>;
  root: FeedElement;
  /** Decodes the references of XML, of HTML and of the document, once. Any other `&` is text. */
  decode(raw: string): string;
}

const ROOT = /^(?:[^:]+:)?(rss|feed|rdf)$/i;
const REFERENCE = /&(#?[\w.:-]+);/g;

/** Reads a feed that need not be well formed. Only one that is cut off, or is no feed, is refused. */
export function readFeedDocument(source: string, response: HttpResponse): FeedDocument {
  const { request } = response;
  const tokens = tokenizeFeed(source);
  const partners = pairTags(tokens);
  const rootIndex = findRoot(tokens, partners);
  const rootTag = tokens[rootIndex] as StartTag | undefined;
  if (!rootTag) throw mismatch(response, 'a feed');
  const rootEnd = rootTag.isSelfClosing ? rootIndex : findLastEndTag(tokens, rootTag.name);
  if (rootEnd < rootIndex)
    throw new RequestError(request, 'decoding', `the feed is cut off before </${rootTag.name}>`);

  const doctype = tokens
    .slice(0, rootIndex)
    .find((token) => token.kind === 'doctype' && token.internalSubset);
  const resolveEntity = entityResolver(doctype?.kind === 'doctype' ? doctype.internalSubset : '', request);
  const decode = (raw: string): string =>
    raw.replace(REFERENCE, (reference, name: string) => resolveEntity(name) ?? decodeHTMLStrict(reference));

  const vocabularies = new Map<string, string | undefined>();
  const rootVocabulary = /feed$/i.test(rootTag.name) ? 'atom' : 'rss';

  function vocabularyAt(prefix: string, scope: NamespaceScope): string {
    const uri = namespaceOf(prefix, scope);
    if (!vocabularies.has(uri)) vocabularies.set(uri, vocabularyOf(uri));
    return vocabularies.get(uri) ?? (prefix || (uri ? 'other' : rootVocabulary));
  }

  function readElement(index: number, endIndex: number | undefined, outer: NamespaceScope, depth: number) {
    checkDepth(depth, request);
    const tag = tokens[index] as StartTag;
    const attributes = new Map(tag.attributes.map(({ name, value }) => [name.toLowerCase(), decode(value)]));
    const scope = enterScope(outer, attributes);
    const { prefix, local } = splitName(tag.name.toLowerCase());
    // The root's namespace is the feed's own, even if it is misspelt.
    const uri = namespaceOf(prefix, scope);
    if (depth === 1 && local !== 'rdf' && uri) vocabularies.set(uri, rootVocabulary);
    const vocabulary = vocabularyAt(prefix, scope);
    const element: FeedElement = {
      name: vocabulary === 'atom' || vocabulary === 'rss' ? local : `${vocabulary}:${local}`,
      isAtom: vocabulary === 'atom',
      attributes,
      isClosed: tag.isSelfClosing || endIndex !== undefined,
      children: [],
      startIndex: index + 1,
      endIndex: endIndex ?? index + 1,
    };
    for (let next = element.startIndex; next < element.endIndex; next++) {
      if (tokens[next]?.kind !== 'startTag') continue;
      const end = partners.get(next);
      element.children.push(readElement(next, end, scope, depth + 1));
      next = end ?? next;
    }
    extendUnclosedFields(element, tokens);
    return element;
  }

  return { source, tokens, partners, decode, root: readElement(rootIndex, rootEnd, DOCUMENT_SCOPE, 1) };
}

/** A server's warnings may stand before the root. A root inside another element is part of some other document. */
function findRoot(tokens: Token[], partners: Map<number, number>): number {
  let isFirstTag = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind !== 'startTag') continue;
    // The root of the Channel Definition Format.
    if (ROOT.test(token.name) || (isFirstTag && /^channel$/i.test(token.name))) return index;
    isFirstTag = false;
    index = partners.get(index) ?? index;
  }
  return -1;
}

/** The last one, so that entries after an early end tag are read too. */
function findLastEndTag(tokens: Token[], name: string): number {
  const isEndTag = (token?: Token): boolean =>
    token?.kind === 'endTag' && token.name.toLowerCase() === name.toLowerCase();
  let index = tokens.length - 1;
  while (index >= 0 && !isEndTag(tokens[index])) index--;
  return index;
}

/** A field with no end tag runs up to the next field, or to an end tag that was meant to be its own. */
function extendUnclosedFields({ children, endIndex }: FeedElement, tokens: Token[]): void {
  if (children.every(({ isClosed }) => isClosed)) return;
  const fields = children.filter(({ name }) => FEED_ELEMENTS.has(name) || name.includes(':'));
  fields.forEach((field, position) => {
    if (field.isClosed) return;
    const limit = (fields[position + 1]?.startIndex ?? endIndex + 1) - 1;
    const endsField = (token?: Token): boolean =>
      token?.kind === 'endTag' && !isHtmlElement(token.name.toLowerCase());
    while (field.endIndex < limit && !endsField(tokens[field.endIndex])) field.endIndex++;
  });
}
