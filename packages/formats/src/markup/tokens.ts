import { QuoteType, Tokenizer } from 'htmlparser2';

/** A part of a source text, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  name: string;
  /** As written, with its references still in it. */
  value: string;
  isQuoted: boolean;
}

export interface StartTag extends Range {
  kind: 'startTag';
  name: string;
  attributes: Attribute[];
  isSelfClosing: boolean;
}

export interface EndTag extends Range {
  kind: 'endTag';
  name: string;
}

export type Tag = StartTag | EndTag;

export type Token =
  | Tag
  | (Range & { kind: 'text' | 'cdata' | 'comment' | 'instruction' })
  | (Range & { kind: 'doctype'; internalSubset: string });

export const isTag = (token: Token): token is Tag => token.kind === 'startTag' || token.kind === 'endTag';

/** The value of an attribute as it is written, by its name in lower case. */
export const attributeOf = ({ attributes }: StartTag, wanted: string): string | undefined =>
  attributes.find(({ name }) => name.toLowerCase() === wanted)?.value;

/** What `createTokenizer` reports. Positions count from where the tokenizer was last reset. */
export interface TokenListener {
  slice(start: number, end: number): string;
  onToken(token: Token): void;
  onAttribute?(attribute: Attribute): void;
}

/** htmlparser2's tokenizer, with its callbacks joined into tags and texts. No reference is decoded. */
export function createTokenizer(xmlMode: boolean, { slice, onToken, onAttribute }: TokenListener): Tokenizer {
  let tag: StartTag;
  let attribute: Attribute;
  const ignore = (): void => {};
  const finishTag = (last: number, isSelfClosing: boolean): void => {
    tag.end = last + 1;
    tag.isSelfClosing = isSelfClosing;
    onToken(tag);
  };
  return new Tokenizer(
    { xmlMode, decodeEntities: false },
    {
      ontext: (start, end) => onToken({ kind: 'text', start, end }),
      onopentagname(start, end) {
        const name = slice(start, end);
        tag = { kind: 'startTag', name, attributes: [], isSelfClosing: false, start: start - 1, end };
      },
      onattribname(start, end) {
        attribute = { name: slice(start, end), value: '', isQuoted: false, start, end };
      },
      onattribdata(start, end) {
        attribute.value += slice(start, end);
      },
      onattribend(quote, end) {
        attribute.end = end;
        attribute.isQuoted = quote === QuoteType.Double || quote === QuoteType.Single;
        tag.attributes.push(attribute);
        onAttribute?.(attribute);
      },
      onopentagend: (last) => finishTag(last, false),
      onselfclosingtag: (last) => finishTag(last, true),
      // It is reported at the end of its name. What follows, up to the `>`, is in no token.
      onclosetag: (start, end) =>
        onToken({ kind: 'endTag', name: slice(start, end), start: start - 2, end: end + 1 }),
      oncomment: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  );
}

/** The tags and texts of some HTML, as a browser finds them. Comments are left out. */
export function tokenizeHtml(html: string): Token[] {
  const tokens: Token[] = [];
  const tokenizer = createTokenizer(false, {
    slice: (start, end) => html.slice(start, end),
    onToken: (token) => tokens.push(token),
  });
  tokenizer.write(html);
  tokenizer.end();
  return tokens;
}

/**
 * Pairs start and end tags, whatever their letter case, and gives each one's partner by index. An end tag closes the
 * nearest open element of its name. The elements that it skips stay without a partner, as does a stray end tag.
 */
export function pairTags(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number) => openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  tokens.forEach((token, index) => {
    if (!isTag(token)) return;
    const name = token.name.toLowerCase();
    if (token.kind === 'startTag') {
      if (token.isSelfClosing) return;
      open.push({ name, index });
      count(name, 1);
    } else if (openCounts.get(name)) {
      for (let top = open.pop(); top; top = open.pop()) {
        count(top.name, -1);
        if (top.name !== name) continue;
        partners.set(top.index, index).set(index, top.index);
        break;
      }
    }
  });
  return partners;
}
