import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { BLOCK_ELEMENTS, isHtmlElement } from '../markup/html-elements.ts';
import { attributeOf, isTag, pairTags, type StartTag, type Token, tokenizeHtml } from '../markup/tokens.ts';
import { createXmlTokenReader } from '../markup/xml-tokens.ts';

const HIDDEN_ELEMENT = /^(script|style)$/;

/** The words of some HTML. An unknown tag with no partner, as in `Vec<T>`, is taken for words. */
export function htmlToText(html: string): string {
  const tokens = tokenizeHtml(html);
  const partners = pairTags(tokens);
  const isMarkup = (token: Token, index: number): boolean =>
    isTag(token) && (isHtmlElement(token.name.toLowerCase()) || partners.has(index));
  return wordsOf(html, tokens, isMarkup, decodeHTML);
}

/**
 * The words of a text that may or may not be HTML, as a title in RSS. The tags that plainly are markup go, and those that
 * the text speaks of stay.
 */
export function guessedHtmlToText(text: string, decode: (text: string) => string = decodeHTMLStrict): string {
  if (!text.includes('<')) return decode(text).trim();
  const { tokens, isMarkup } = findMarkup(text);
  return tokens.some(isMarkup) ? wordsOf(text, tokens, isMarkup, decode) : decode(text).trim();
}

/** Whether a text has tags that plainly are markup. */
export function looksLikeHtml(text: string): boolean {
  const { tokens, isMarkup } = findMarkup(text);
  return tokens.some(isMarkup);
}

function findMarkup(text: string): { tokens: Token[]; isMarkup(token: Token, index: number): boolean } {
  // Unlike HTML's tokenizer, this one takes the `<` of "a<b" for text, and has no elements that hide the tags in them.
  const readToken = createXmlTokenReader(text);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length; position = tokens.at(-1)?.end ?? text.length)
    tokens.push(readToken(position));
  const partners = pairTags(tokens);
  /** As a word does: "the <br> tag". */
  const standsAlone = ({ start, end }: Token): boolean =>
    /^[\s"'“‘(`]?$/.test(text[start - 1] ?? '') && /^[\s"'”’)`,.:;?!]?$/.test(text[end] ?? '');

  function isMarkup(token: Token, index: number): boolean {
    if (!isTag(token)) return false;
    const name = token.name.toLowerCase();
    const partnerIndex = partners.get(index);
    if (partnerIndex !== undefined) {
      const [first, last] = [Math.min(index, partnerIndex), Math.max(index, partnerIndex)];
      const [startTag, endTag] = [tokens[first] as StartTag, tokens[last] as Token];
      if (!isHtmlElement(name) || HIDDEN_ELEMENT.test(name)) return false;
      const isSpokenOf =
        last === first + 1 || (startTag.start > 0 && standsAlone(startTag) && standsAlone(endTag));
      return startTag.attributes.length > 0 || !isSpokenOf;
    }
    if (token.kind !== 'startTag') return name === 'br' && !standsAlone(token);
    if (name === 'img') return attributeOf(token, 'src') !== undefined;
    return /^(br|hr|wbr)$/.test(name) && (token.isSelfClosing || !standsAlone(token));
  }
  return { tokens, isMarkup };
}

function wordsOf(
  source: string,
  tokens: Token[],
  isMarkup: (token: Token, index: number) => boolean,
  decode: (text: string) => string,
): string {
  let isHidden = false;
  const words = tokens.map((token, index) => {
    if (!isTag(token) || !isMarkup(token, index))
      return isHidden ? '' : decode(source.slice(token.start, token.end));
    const name = token.name.toLowerCase();
    if (HIDDEN_ELEMENT.test(name)) isHidden = token.kind === 'startTag';
    if (token.kind === 'startTag' && name === 'img') return decode(attributeOf(token, 'alt') ?? '');
    return BLOCK_ELEMENTS.has(name) ? ' ' : '';
  });
  return words
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}
