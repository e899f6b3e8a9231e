import { type HttpResponse, mismatch } from '@stopline/core';
import { decodeBody } from '@stopline/core/shared';
import { entityResolver } from '../markup/entities.ts';
import {
  checkDepth,
  DOCUMENT_SCOPE,
  enterScope,
  isNamespaceDeclaration,
  type NamespaceScope,
  namespaceOf,
  splitName,
} from '../markup/namespaces.ts';
import type { StartTag } from '../markup/tokens.ts';
import { cdataText, createXmlTokenReader, normalizeLineBreaks } from '../markup/xml-tokens.ts';
import { createNode, isBlank, setText, type TextPart, type XmlNode } from './node.ts';
import { createXmlChecker } from './well-formed.ts';

interface OpenElement {
  node: XmlNode;
  scope: NamespaceScope;
  keepsSpace: boolean;
  parts: TextPart[];
}

/** Reads well-formed XML, and gives its root. An HTML page is refused, unless `html` is the root that is wanted. */
export function readTree(response: HttpResponse, options: { root?: string; trim: boolean }): XmlNode {
  const { request } = response;
  const source = normalizeLineBreaks(decodeBody(response, { startsWithAscii: true }).trimStart());
  const readToken = createXmlTokenReader(source);
  const { invalid, checkToken, decode } = createXmlChecker(source, request);
  let resolveEntity = entityResolver('', request);
  const open: OpenElement[] = [];
  let root: XmlNode | undefined;

  function openElement(tag: StartTag, parent: OpenElement | undefined): void {
    checkDepth(open.length + 1, request);
    const attributes = new Map(
      tag.attributes.map(({ name, value }) => [
        name,
        decode(value.replace(/[\t\n]/g, ' '), tag.start, resolveEntity),
      ]),
    );
    const scope = enterScope(parent?.scope ?? DOCUMENT_SCOPE, attributes);
    const node = createNode(tag.name, namespaceOf(splitName(tag.name).prefix, scope));
    for (const [name, value] of attributes) {
      if (isNamespaceDeclaration(name)) continue;
      const { prefix } = splitName(name);
      node.attributes.push(createNode(name, prefix && namespaceOf(prefix, scope), value));
    }
    const space = attributes.get('xml:space');
    const keepsSpace = !options.trim || (space ? space === 'preserve' : parent?.keepsSpace === true);
    root ??= node;
    parent?.node.children.push(node);
    open.push({ node, scope, keepsSpace, parts: [] });
  }

  function closeElement(): void {
    const { node, parts, keepsSpace } = open.pop() as OpenElement;
    setText(node, parts, keepsSpace);
    open.at(-1)?.parts.push({ text: node.textContent, isElement: true });
  }

  for (let position = 0; position < source.length; ) {
    const token = readToken(position);
    const parent = open.at(-1);
    const raw = source.slice(token.start, token.end);
    position = token.end;
    if (!root) {
      const isPage = token.kind === 'startTag' && /^html$/i.test(token.name) && options.root !== 'html';
      if (isPage || (token.kind === 'text' && raw[0] !== '<' && !isBlank(raw)))
        throw mismatch(response, 'XML');
    }
    checkToken(token);

    if (token.kind === 'comment' || token.kind === 'instruction') continue;
    if (token.kind === 'doctype') {
      if (root) throw invalid('a DOCTYPE stands after the start of the root', token.start);
      resolveEntity = entityResolver(token.internalSubset, request);
    } else if (token.kind === 'startTag' && (parent || !root)) {
      openElement(token, parent);
      if (token.isSelfClosing) closeElement();
    } else if (!parent) {
      if (!isBlank(raw)) throw invalid('there is content outside of the root element', token.start);
    } else if (token.kind === 'endTag') {
      if (token.name !== parent.node.name)
        throw invalid(
          `Missing end tag for element ${parent.node.name}, before </${token.name}>`,
          token.start,
        );
      closeElement();
    } else if (token.kind === 'cdata') {
      parent.parts.push({ text: cdataText(source, token) });
    } else {
      parent.parts.push({ text: decode(raw, token.start, resolveEntity), raw });
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw invalid(`Missing end tag for element ${unclosed.node.name}`, source.length);
  if (!root) throw mismatch(response, 'XML');
  return root;
}
