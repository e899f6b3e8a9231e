import { createTokenizer, type StartTag, type Token } from './tokens.ts';

const NAME_START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\udb7f\\udc00-\\udfff\\uf900-\\ufdcf\\ufdf0-\\ufffd';
/** The source of a pattern for a name, by section 2.3 of XML 1.0. */
export const NAME = `[${NAME_START}][-.\\d\\xb7\\u0300-\\u036f\\u203f\\u2040${NAME_START}]*`;

const WHOLE_NAME = new RegExp(`^${NAME}$`);
const START_OF_TAG = new RegExp(`<${NAME}[ \\t\\n/>]`, 'y');
const END_TAG = new RegExp(`</(${NAME})[ \\t\\n]*>`, 'y');
const START_OF_DOCTYPE = /<!doctype\s/iy;
const DOCTYPE_PART = /<!--|<\?|["'[\]<>]/g;

/** XML reads every kind of line break as a line feed. */
export const normalizeLineBreaks = (source: string): string => source.replace(/\r\n?/g, '\n');

/** The section of a feed may lack its end. */
export const cdataText = (source: string, { start, end }: Token): string =>
  source.slice(start + '<![CDATA['.length, source.endsWith(']]>', end) ? end - ']]>'.length : end);

/** `indexOf` for positions that only grow. It never searches the same text twice. */
export function createFinder(source: string): (needle: string, from: number) => number {
  const found = new Map<string, number>();
  return (needle, from) => {
    let index = found.get(needle);
    if (index === undefined || (index >= 0 && index < from)) {
      index = source.indexOf(needle, from);
      found.set(needle, index);
    }
    return index;
  };
}

/**
 * Gives a function that reads the token at a position. It judges nothing: a `<` that starts no whole tag, comment or
 * section starts a text. The strict reader refuses such a text, and the feed reader keeps it.
 */
export function createXmlTokenReader(source: string): (start: number) => Token {
  const find = createFinder(source);
  const readStartTag = createStartTagReader(source);

  function readSection(
    start: number,
    kind: 'cdata' | 'comment' | 'instruction',
    opener: string,
    closer: string,
  ) {
    if (!source.startsWith(opener, start)) return undefined;
    const index = find(closer, start + opener.length);
    return index < 0 ? undefined : { kind, start, end: index + closer.length };
  }

  function readMarkup(start: number): Token | undefined {
    switch (source[start + 1]) {
      case '/': {
        END_TAG.lastIndex = start;
        const name = END_TAG.exec(source)?.[1];
        return name ? { kind: 'endTag', name, start, end: END_TAG.lastIndex } : undefined;
      }
      case '?':
        return readSection(start, 'instruction', '<?', '?>');
      case '!':
        return (
          readSection(start, 'cdata', '<![CDATA[', ']]>') ??
          readSection(start, 'comment', '<!--', '-->') ??
          readDoctype(source, start)
        );
      default:
        return readStartTag(start);
    }
  }

  return (start) => (source[start] === '<' && readMarkup(start)) || textAt(source, start);
}

/** The text from a position up to the next `<` after it. */
export function textAt(source: string, start: number): Token {
  const next = source.indexOf('<', start + 1);
  return { kind: 'text', start, end: next < 0 ? source.length : next };
}

/**
 * The tokenizer gets the source up to the next `<`, and more only while it is inside a quoted value. So a `<` in prose
 * cannot swallow the tags after it, and no text is read more than three times.
 */
function createStartTagReader(source: string): (start: number) => StartTag | undefined {
  let offset = 0;
  let tag: StartTag | undefined;
  let endOfAttributes = 0;
  let isRegular = true;
  const tokenizer = createTokenizer(true, {
    slice: (start, end) => source.slice(offset + start, offset + end),
    onAttribute({ name, isQuoted, end }) {
      endOfAttributes = end;
      isRegular &&= isQuoted && WHOLE_NAME.test(name);
    },
    onToken(token) {
      if (token.kind !== 'startTag') return;
      tag = token;
      tokenizer.pause();
    },
  });

  return (start) => {
    START_OF_TAG.lastIndex = start;
    if (!START_OF_TAG.test(source)) return undefined;
    offset = start;
    tag = undefined as StartTag | undefined;
    endOfAttributes = 0;
    isRegular = true;
    tokenizer.reset();
    let parts = 0;
    for (let from = start; !tag && from < source.length; parts++) {
      const { end } = textAt(source, from);
      tokenizer.write(source.slice(from, end));
      if (!tag) {
        const unfinished = endOfAttributes + offset;
        const isInValue = unfinished < from || /^[^"'=]*=\s*["']/.test(source.slice(unfinished, end));
        if (!isRegular || !isInValue) return undefined;
      }
      from = end;
    }
    if (!tag || (parts > 1 && !isRegular)) return undefined;
    return Object.assign(tag, { start, end: start + tag.end });
  };
}

/** A DOCTYPE ends at the first `>` outside of its brackets, quotes and comments. */
function readDoctype(source: string, start: number): Token | undefined {
  START_OF_DOCTYPE.lastIndex = start;
  if (!START_OF_DOCTYPE.test(source)) return undefined;
  let subsetStart: number | undefined;
  let internalSubset = '';
  DOCTYPE_PART.lastIndex = START_OF_DOCTYPE.lastIndex;
  for (let part = DOCTYPE_PART.exec(source); part; part = DOCTYPE_PART.exec(source)) {
    const { 0: found, index } = part;
    if (subsetStart === undefined) {
      if (found === '>') return { kind: 'doctype', internalSubset, start, end: index + 1 };
      if (found[0] === '<') return undefined;
      if (found === '[') subsetStart = index + 1;
    } else if (found === ']') {
      internalSubset = source.slice(subsetStart, index);
      subsetStart = undefined;
    } else {
      const closer = { '<!--': '-->', '<?': '?>', '"': '"', "'": "'" }[found];
      const closerAt = closer ? source.indexOf(closer, index + found.length) : index;
      if (closerAt < 0) break;
      DOCTYPE_PART.lastIndex = closerAt + (closer ?? found).length;
    }
  }
  return { kind: 'doctype', internalSubset, start, end: source.length };
}
