import type { Token } from '../markup/tokens.ts';
import { createFinder, createXmlTokenReader, textAt } from '../markup/xml-tokens.ts';

/**
 * The tokens of a feed. A comment, instruction or CDATA section that its author left open would run on to the end
 * of the next one, and take the entries in between with it. Such a one ends where its element ends.
 */
export function tokenizeFeed(source: string): Token[] {
  const readToken = createXmlTokenReader(source);
  const find = createFinder(source);
  const tokens: Token[] = [];
  let lastOpened = '';

  /** Whether an entry ends inside the token that did not start inside it. */
  function crossesEntries({ start, end }: Token, isText: boolean): boolean {
    return ['item', 'entry'].some((name) => {
      const endTag = find(`</${name}>`, start);
      if (endTag < 0 || (endTag >= end && !isText)) return false;
      const startTag = find(`<${name}`, start);
      return startTag < 0 || startTag > endTag;
    });
  }

  function isLeftOpen(token: Token, opener: string): boolean {
    const nextOpener = find(opener, token.start + 1);
    return nextOpener >= 0 && nextOpener < token.end && crossesEntries(token, false);
  }

  for (let position = 0; position < source.length; ) {
    let token = readToken(position);
    if (token.kind === 'startTag' && !token.isSelfClosing) lastOpened = token.name;
    if (token.kind === 'comment' && isLeftOpen(token, '<!--')) token = textAt(source, position);
    if (token.kind === 'instruction' && crossesEntries(token, false)) token = textAt(source, position);
    const isOpenCdata =
      token.kind === 'cdata'
        ? isLeftOpen(token, '<![CDATA[')
        : source.startsWith('<![CDATA[', position) && crossesEntries(token, true);
    const endOfElement = isOpenCdata ? findEndTag(lastOpened, position) : -1;
    if (endOfElement >= 0) token = { kind: 'cdata', start: position, end: endOfElement };
    tokens.push(token);
    position = token.end;
  }
  return tokens;

  /** The element's end tag, or else that of the entry. */
  function findEndTag(name: string, from: number): number {
    const endOfEntry = Math.min(
      ...[find('</item>', from), find('</entry>', from)].filter((index) => index >= 0),
    );
    const own = source.slice(from, endOfEntry).indexOf(`</${name}>`);
    return own < 0 ? endOfEntry : from + own;
  }
}
