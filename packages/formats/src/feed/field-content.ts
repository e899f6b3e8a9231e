import { decodeBytes } from '@stopline/core/shared';
import { escapeAttribute, escapeText } from 'entities/escape';
import { isHtmlElement, VOID_ELEMENTS } from '../markup/html-elements.ts';
import { isNamespaceDeclaration, splitName } from '../markup/namespaces.ts';
import { isTag, type Tag, type Token } from '../markup/tokens.ts';
import { cdataText } from '../markup/xml-tokens.ts';
import type { FeedDocument, FeedElement } from './document.ts';
import { guessedHtmlToText, htmlToText, looksLikeHtml } from './html-to-text.ts';

/** `unknown` may be text or HTML, and `binary` is neither. */
type ContentType = 'text' | 'html' | 'xhtml' | 'unknown' | 'binary';

const HTML_BY_DEFAULT = /^(description|content|summary|fullitem|body|(content:)?encoded|dc:description)$/;

function contentTypeOf({ name, attributes, isAtom }: FeedElement): ContentType {
  const type = attributes.get('type')?.trim().toLowerCase();
  if (name.startsWith('xhtml:')) return 'xhtml';
  if (!type) return isAtom ? 'text' : HTML_BY_DEFAULT.test(name) ? 'html' : 'unknown';
  if (/xhtml|[+/]xml/.test(type)) return attributes.get('mode') === 'escaped' ? 'html' : 'xhtml';
  if (type.includes('html')) return 'html';
  if (/^(text|plain)/.test(type)) return 'text';
  return type.includes('/') ? 'binary' : 'unknown';
}

/** What a field says, with one level of escaping taken off. A tag in it stays as it is written. */
export function literalOf(field: FeedElement, document: FeedDocument): string {
  const text = document.tokens
    .slice(field.startIndex, field.endIndex)
    .map((token) => textOf(token, document))
    .join('');
  return (isBase64(field) ? (decodeBase64Text(text) ?? text) : text).trim();
}

/** A field as plain text, for a title. */
export function plainTextOf(field: FeedElement, document: FeedDocument): string {
  const type = contentTypeOf(field);
  if (type === 'html' || type === 'xhtml') return htmlToText(htmlOf(field, document));
  const literal = literalOf(field, document);
  if (type !== 'text') return guessedHtmlToText(literal);
  return field.children.length ? guessedHtmlToText(literal, (text) => text) : literal;
}

/** A field as HTML, for content. Empty if it holds something else, such as an image. */
export function htmlOf(field: FeedElement, document: FeedDocument): string {
  const type = contentTypeOf(field);
  if (isBase64(field)) {
    const text = decodeBase64Text(literalOf({ ...field, attributes: new Map() }, document));
    if (
      type === 'binary' &&
      (text === undefined || !/octet-stream/i.test(field.attributes.get('type') ?? ''))
    )
      return '';
    if (text !== undefined) return asHtml(text.trim(), type);
  }
  if (type === 'binary') return '';
  const hasMarkup = document.tokens
    .slice(field.startIndex, field.endIndex)
    .some((token, offset) => isMarkup(token, field.startIndex + offset, document));
  if (hasMarkup) return serializeMarkup(field, type, document);
  // XHTML with no element in it is text, unless its author escaped it by mistake.
  const literal = literalOf(field, document);
  const isHtml = type === 'html' || (type !== 'text' && looksLikeHtml(literal));
  return isHtml
    ? unescapeHtml(field.startIndex, field.endIndex, document).trim()
    : asHtml(literal, type === 'xhtml' ? 'text' : type);
}

function asHtml(text: string, type: ContentType): string {
  if (type === 'html' || type === 'xhtml' || (type !== 'text' && looksLikeHtml(text))) return text;
  // A text that may be HTML keeps its references.
  return type === 'text' ? escapeText(text) : text.replace(/&(?!#?\w+;)|[<>]/g, escapeText);
}

/** Atom 1.0 has Base64 for every media type but text and XML, and Atom 0.3 says so in `mode`. */
const isBase64 = (field: FeedElement): boolean =>
  /^base64$/i.test(field.attributes.get('mode') ?? field.attributes.get('encoding') ?? '') ||
  (field.isAtom && contentTypeOf(field) === 'binary');

function decodeBase64Text(base64: string): string | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64.replace(/\s+/g, '')), (character) => character.charCodeAt(0));
    const isText = bytes.every((byte) => byte >= 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d);
    return isText ? decodeBytes(bytes, { fallback: 'windows-1252' }) : undefined;
  } catch {
    return undefined;
  }
}

function textOf(token: Token, { source, decode }: FeedDocument): string {
  if (token.kind === 'cdata') return cdataText(source, token);
  return token.kind === 'comment' ? '' : decode(source.slice(token.start, token.end));
}

/** Whether a token is a tag of HTML that was written straight into the feed, and not words such as `Vec<T>` or `a<b or c>d`. */
function isMarkup(token: Token, index: number, { partners }: FeedDocument): token is Tag {
  if (!isTag(token)) return false;
  if (partners.has(index) || (token.kind === 'startTag' && token.isSelfClosing)) return true;
  const name = splitName(token.name).local.toLowerCase();
  const hasOnlyWords =
    token.kind === 'startTag' && token.attributes.length > 0 && !token.attributes.some(({ value }) => value);
  return isHtmlElement(name) && (VOID_ELEMENTS.has(name) || !hasOnlyWords);
}

/** Escaped HTML. A `<` that the feed did not escape, and that starts no markup, is text in the result too. */
function unescapeHtml(startIndex: number, endIndex: number, document: FeedDocument): string {
  return document.tokens
    .slice(startIndex, endIndex)
    .map((token) => {
      const text = textOf(token, document);
      const startsWithBracket = token.kind !== 'cdata' && document.source[token.start] === '<';
      return startsWithBracket ? text.replace('<', '&lt;') : text;
    })
    .join('');
}

/**
 * A field with elements in it. The text inside of them is text. The text beside them, and CDATA, may be escaped HTML,
 * unless the field says that it is XHTML.
 */
function serializeMarkup(field: FeedElement, type: ContentType, document: FeedDocument): string {
  const { source, tokens, partners } = document;
  const { startIndex, endIndex } = withoutWrapper(field, type, document);
  const parts: { html: string; escapedHtml?: string }[] = [];
  let endOfOutermost = -1;
  for (let index = startIndex; index < endIndex; index++) {
    const token = tokens[index] as Token;
    if (isMarkup(token, index, document)) {
      endOfOutermost = Math.max(endOfOutermost, partners.get(index) ?? index);
      parts.push({ html: serializeTag(token, document) });
    } else if (token.kind === 'comment') {
      parts.push({ html: source.slice(token.start, token.end) });
    } else {
      const text = textOf(token, document);
      const previous = tokens[index - 1];
      const isCode =
        previous?.kind === 'startTag' && !previous.isSelfClosing && /^(script|style)$/i.test(previous.name);
      const mayBeHtml = type !== 'xhtml' && (index > endOfOutermost || token.kind === 'cdata');
      parts.push({
        html: isCode ? text : escapeText(text),
        escapedHtml: mayBeHtml ? unescapeHtml(index, index + 1, document) : undefined,
      });
    }
  }
  const candidates = parts.map(({ escapedHtml }) => escapedHtml ?? '').join('');
  const isMixed = looksLikeHtml(candidates) || /&#?\w+;/.test(candidates.replaceAll('&lt;', ''));
  return parts
    .map(({ html, escapedHtml = html }) => (isMixed ? escapedHtml : html))
    .join('')
    .trim();
}

/** The `div` around Atom's XHTML is no part of the content, unless it says something, such as the direction. */
function withoutWrapper(field: FeedElement, type: ContentType, document: FeedDocument): FeedElement {
  const [wrapper, ...others] = field.children;
  if (!field.isAtom || type !== 'xhtml' || !wrapper?.isClosed || others.length) return field;
  const isPlainDiv =
    /(^|:)div$/.test(wrapper.name) &&
    [...wrapper.attributes.keys()].every((name) => /^xmlns|^xml:lang/.test(name));
  const before = literalOf({ ...field, endIndex: wrapper.startIndex - 1 }, document);
  const after = literalOf({ ...field, startIndex: wrapper.endIndex + 1 }, document);
  return isPlainDiv && !before && !after ? wrapper : field;
}

/** As HTML reads it: with no prefix, with an end tag where it needs one, and with none where it must not have one. */
function serializeTag(tag: Tag, { decode }: FeedDocument): string {
  const { local } = splitName(tag.name);
  const isKnown = isHtmlElement(local.toLowerCase());
  const name = isKnown && !/^(o|v|w|media|itunes):/.test(tag.name) ? local : tag.name;
  const isVoid = VOID_ELEMENTS.has(name.toLowerCase());
  if (tag.kind === 'endTag') return isVoid ? '' : `</${name}>`;
  const attributes = tag.attributes
    .filter((attribute) => !isNamespaceDeclaration(attribute.name) || !attribute.value.endsWith('/xhtml'))
    .map(({ name, value, isQuoted }) =>
      value || isQuoted ? ` ${name}="${escapeAttribute(decode(value))}"` : ` ${name}`,
    );
  const ending = !tag.isSelfClosing ? '>' : isVoid ? '/>' : `></${name}>`;
  return `<${name}${attributes.join('')}${ending}`;
}
