import { INLINE_ELEMENTS } from '../markup/html-elements.ts';
import { splitName } from '../markup/namespaces.ts';

/** An element or an attribute, with its name resolved. */
export interface XmlNode {
  /** As written, with its prefix. */
  name: string;
  local: string;
  /** The URI, or an empty text for none. */
  namespace: string;
  attributes: XmlNode[];
  children: XmlNode[];
  /** Its text, with that of the elements in between. Empty if it holds only elements. */
  text: string;
  /** All the text inside it, untrimmed. */
  textContent: string;
  /** What it says where a string is expected. `undefined` if its children are fields, and not the words of a text. */
  asString: string | undefined;
}

/** A text, a CDATA section or a child element. */
export interface TextPart {
  text: string;
  /** The source of a text. Only space that is written as such can be indentation: a reference or CDATA never is. */
  raw?: string;
  isElement?: boolean;
}

/** Beside those of HTML, the inline elements of JATS, DocBook and TEI. */
const OTHER_INLINE_ELEMENT = /^(br|italic|bold|underline|sc|monospace|emphasis|literal|phrase|hi)$/;

const isInline = ({ local, asString }: XmlNode): boolean =>
  asString !== undefined && (INLINE_ELEMENTS.has(local) || OTHER_INLINE_ELEMENT.test(local));

export const isBlank = (raw: string): boolean => !/[^ \t\n]/.test(raw);

const isContent = ({ raw }: TextPart): boolean => raw === undefined || !isBlank(raw);

export function createNode(name: string, namespace: string, text = ''): XmlNode {
  const { local } = splitName(name);
  return { name, local, namespace, attributes: [], children: [], text, textContent: text, asString: text };
}

/** Gives a complete element its texts. */
export function setText(node: XmlNode, parts: TextPart[], keepsSpace: boolean): void {
  const { children, local } = node;
  node.textContent = !parts.length && /^br$/i.test(local) ? '\n' : join(parts);
  const text = (): string => (keepsSpace ? node.textContent : join(withoutIndentation(parts)));
  const hasOwnText = parts.some((part) => !part.isElement && isContent(part));
  if (hasOwnText || !children.length) {
    node.text = parts.length ? text() : '';
    node.asString = node.text;
  } else if (children.length === 1 && !keepsSpace) {
    node.asString = children[0]?.asString;
  } else {
    const isText = children.length === 1 ? children[0]?.asString !== undefined : children.every(isInline);
    node.asString = isText ? text() : undefined;
  }
}

/** With `+`, engines share the texts of the children and do not copy them at each level. */
const join = (parts: TextPart[]): string => parts.reduce((all, { text }) => all + text, '');

function withoutIndentation(parts: TextPart[]): TextPart[] {
  let end = parts.length;
  while (end > 0 && !isContent(parts[end - 1] as TextPart)) end--;
  return parts.slice(Math.max(parts.findIndex(isContent), 0), end).map((part, index, content) => {
    const { text, raw } = part;
    if (raw === undefined) return part;
    const before = index === 0 ? raw.search(/[^ \t\n]/) : 0;
    const after = index === content.length - 1 ? raw.length - raw.search(/[^ \t\n][ \t\n]*$/) - 1 : 0;
    return { text: text.slice(before, text.length - after) };
  });
}
