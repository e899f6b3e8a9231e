import { parseXml, XmlCdata, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { type HttpResponse, mismatch, RequestError } from '@stopline/core';
import { readXmlText } from './encoding.ts';
import { entityResolver } from './entities.ts';
import { readProlog } from './prolog.ts';

/** An element or an attribute, with its name resolved. */
export interface XmlNode {
  /** As written, with its prefix. */
  name: string;
  local: string;
  /** The URI, or an empty text for none. */
  namespace: string;
  attributes: XmlNode[];
  children: XmlNode[];
  /** Its own text, and with that of the elements in between if it has any. */
  text: string;
}

const MAX_DEPTH = 1000;

export function readTree(response: HttpResponse, wanted: string | undefined): XmlNode {
  const { request } = response;
  const text = readXmlText(response);
  const { subset, root: name } = readProlog(text);
  if (!name || (/^html$/i.test(name) && wanted !== 'html')) throw mismatch(response, 'XML');
  const tooDeep = (): RequestError =>
    new RequestError(request, 'limit', `the XML is nested more than ${MAX_DEPTH} levels deep`);

  function toNode(
    element: XmlElement,
    outer: Map<string, string>,
    depth: number,
    keepsSpace: boolean,
  ): XmlNode {
    if (depth > MAX_DEPTH) throw tooDeep();
    const all = Object.entries(element.attributes);
    const declared = all.filter(([name]) => /^xmlns(:|$)/.test(name));
    const scope = declared.length
      ? new Map([...outer, ...declared.map(([name, uri]) => [name.slice(6), uri] as const)])
      : outer;
    const named = (name: string, isAttribute: boolean, content: string): XmlNode => {
      const colon = name.indexOf(':');
      const namespace = colon < 0 && isAttribute ? '' : (scope.get(name.slice(0, Math.max(colon, 0))) ?? '');
      return { name, local: name.slice(colon + 1), namespace, attributes: [], children: [], text: content };
    };
    const space = element.attributes['xml:space'];
    const keeps = space ? space === 'preserve' : keepsSpace;
    const node = named(element.name, false, textOf(element, keeps));
    node.attributes = all
      .filter((pair) => !declared.includes(pair))
      .map(([name, value]) => named(name, true, value));
    node.children = element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => toNode(child, scope, depth + 1, keeps));
    return node;
  }

  try {
    const { root } = parseXml(text, {
      preserveCdata: true,
      resolveUndefinedEntity: entityResolver(subset, request),
    });
    return toNode(root as XmlElement, new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]), 1, false);
  } catch (error) {
    if (error instanceof RangeError && /stack/.test(error.message)) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    // The rest of the parser's message quotes the body, which may hold a token.
    throw new RequestError(request, 'decoding', `the XML is not valid: ${error.message.split('\n')[0]}`);
  }
}

/** Indentation around a text is not part of it. What is in CDATA stays whole. */
function textOf({ children }: XmlElement, keepsSpace: boolean): string {
  const isOwn = (child: unknown): boolean =>
    child instanceof XmlCdata || (child instanceof XmlText && /[^ \t\r\n]/.test(child.text));
  if (!children.some(isOwn) && (!keepsSpace || children.some((child) => child instanceof XmlElement)))
    return '';
  return children
    .filter((child) => child instanceof XmlText || child instanceof XmlElement)
    .map((child, at, all) => {
      if (keepsSpace || child instanceof XmlCdata || child instanceof XmlElement) return child.text;
      const start = at === 0 ? child.text.replace(/^[ \t\r\n]+/, '') : child.text;
      return at === all.length - 1 ? start.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '') : start;
    })
    .join('');
}
