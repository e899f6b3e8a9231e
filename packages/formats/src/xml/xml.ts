import { type Decoder, RequestError, type Schema, type SchemaOutput, validate } from '@stopline/core';
import { isSchema, keysOf } from '@stopline/core/shared';
import { parseDate } from '../date/date.ts';
import type { XmlNode } from './node.ts';
import { type Shape, shapeOf, UNKNOWN } from './shape.ts';
import { readTree } from './tree.ts';

/** The options of `xml`. */
export interface XmlOptions {
  /** The name that the root must have. Without it, another document passes if the schema requires nothing of it. */
  root?: string;
  /** The URIs of the prefixes in your keys, so that `dc:title` is found whatever prefix the document uses. */
  namespaces?: Readonly<Record<string, string>>;
  /** Names of elements that are always lists. Needed only where the schema does not tell, as under `unknown`. */
  lists?: readonly string[];
  /** `false` keeps the space around every text, where it is data, as in the key of an S3 object. @default true */
  trim?: boolean;
}

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/**
 * Decodes XML by a schema for the content of its root. A key names a child element or an attribute, and the schema
 * tells what is a list, a number or a boolean.
 *
 * @example
 * const Catalog = v.object({ name: v.string(), book: v.array(v.object({ id: v.number(), title: v.string() })) });
 * const catalog = await api.custom(xml(Catalog)).get('/catalog.xml');
 */
export function xml<S extends Schema>(
  schema: S,
  { root: wanted, namespaces = {}, lists = [], trim = true }: XmlOptions = {},
): Decoder<SchemaOutput<S>> {
  if (!isSchema(schema)) throw new TypeError('xml takes a schema, as in xml(Catalog)');
  const top = shapeOf(schema);

  /** `@name` is only an attribute. A name with no prefix takes another namespace only if its own has no such name. */
  function find(parent: XmlNode, key: string): XmlNode[] {
    const name = key.replace(/^@/, '');
    const [prefix = '', local] = name.split(':');
    const uri = local && Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined;
    const tests: ((node: XmlNode) => boolean)[] =
      uri !== undefined
        ? [(node) => node.local === local && node.namespace === uri]
        : [
            (node) => node.name === name || (node.local === name && node.namespace === parent.namespace),
            (node) => node.local === name,
          ];
    for (const test of tests) {
      for (const nodes of key === name ? [parent.children, parent.attributes] : [parent.attributes]) {
        const found = nodes.filter(test);
        if (found.length) return found;
      }
    }
    return [];
  }

  function readAll(nodes: XmlNode[], shape: Shape): unknown {
    if (shape.type === 'array')
      return nodes.length || !shape.isOptional
        ? nodes.map((node) => read(node, shape.item?.() ?? UNKNOWN))
        : undefined;
    const [first] = nodes;
    if (!first) return shape.isNullable && !shape.isOptional ? null : undefined;
    // Several where one is expected stay a list, which the schema rejects. To take the first would hide the others.
    const isList = nodes.length > 1 || (shape.type === 'unknown' && lists.includes(first.local));
    return isList ? nodes.map((node) => read(node, shape)) : read(first, shape);
  }

  function read(node: XmlNode, shape: Shape): unknown {
    const isNil = node.attributes.some(
      ({ local, namespace, text }) => local === 'nil' && namespace === XSI && /^(true|1)$/.test(text),
    );
    if (isNil) return shape.isOptional && !shape.isNullable ? undefined : null;
    if (shape.type === 'array') return node.children.map((child) => read(child, shape.item?.() ?? UNKNOWN));
    if (shape.entries)
      return readObject(node, shape.branches?.find((branch) => isTagged(node, branch)) ?? shape);
    if (shape.type === 'string' && node.asString !== undefined) return node.asString;
    const wantsScalar = /^(string|number|boolean|bigint|date)$/.test(shape.type);
    const isOnlyText = !node.children.length && !node.attributes.length && shape.type !== 'record';
    if (isOnlyText || (wantsScalar && (node.text || !node.children.length))) return scalar(node.text, shape);
    const isRecord = shape.type === 'record';
    const own = isRecord || !node.text ? [] : [['#text', node.text]];
    return Object.fromEntries([
      ...unnamed(isRecord ? [] : node.attributes, node.children, shape.item?.() ?? UNKNOWN),
      ...own,
    ]);
  }

  /** Whether this option of a union has literals, and the element has just those values. */
  function isTagged(node: XmlNode, branch: Shape): boolean {
    const tags = branch.entries?.().filter(([, { literal }]) => literal !== undefined) ?? [];
    return tags.length > 0 && tags.every(([key, { literal }]) => find(node, key)[0]?.text === literal);
  }

  function readObject(node: XmlNode, { entries, item }: Shape): unknown {
    const named = (entries?.() ?? []).map(([key, shape]) => ({ key, shape, nodes: find(node, key) }));
    const members = named.map(({ key, shape, nodes }) => [
      key,
      key === '#text' ? scalar(node.text, shape) : readAll(nodes, shape),
    ]);
    // A loose object keeps the members that it does not name, and a strict one must see them to refuse them.
    const taken = new Set(item && named.flatMap(({ nodes }) => nodes));
    const isLeft = (one: XmlNode): boolean => !taken.has(one) && one.namespace !== XSI;
    const rest = item ? unnamed(node.attributes.filter(isLeft), node.children.filter(isLeft), item()) : [];
    return Object.fromEntries([...rest, ...members].filter(([, value]) => value !== undefined));
  }

  function unnamed(attributes: XmlNode[], children: XmlNode[], shape: Shape): unknown[][] {
    const groups = new Map(attributes.map((one) => [`@${keyOf(one)}`, [one]]));
    for (const child of children)
      if (!groups.get(keyOf(child))?.push(child)) groups.set(keyOf(child), [child]);
    return [...groups].map(([key, nodes]) => [key, readAll(nodes, shape)]);
  }

  function keyOf({ name, local, namespace }: XmlNode): string {
    const prefix = Object.keys(namespaces).find((one) => namespaces[one] === namespace);
    return prefix ? `${prefix}:${local}` : name;
  }

  return {
    accept: 'application/xml, text/xml, */*;q=0.1',
    decode(response) {
      const { request } = response;
      const root = readTree(response, { root: wanted, trim });
      const document: XmlNode = { ...root, attributes: [], children: [root], text: '' };
      if (wanted && !find(document, wanted).length)
        throw new RequestError(request, 'decoding', `expected the root <${wanted}>, but got <${root.name}>`);
      const at = keysOf(request.options.keyPath);
      // A schema or a path may start with the root's own name.
      const firstKeys = at.length ? [`${at[0]}`] : (top.entries?.().map(([key]) => key) ?? []);
      const namesRoot =
        firstKeys.length === 1 &&
        firstKeys.every((key) => find(document, key).length && !find(root, key).length);
      let nodes = [namesRoot ? document : root];
      for (const [step, key] of at.entries()) {
        nodes = /^\d+$/.test(`${key}`)
          ? nodes.slice(Number(key), Number(key) + 1)
          : nodes.flatMap((node) => find(node, `${key}`));
        if (nodes.length || (step === at.length - 1 && top.type === 'array')) continue;
        throw new RequestError(
          request,
          'decoding',
          `${at.slice(0, step + 1).join('.')}: expected an element for keyPath, but there is none`,
        );
      }
      return validate(schema, at.length ? readAll(nodes, top) : read(nodes[0] as XmlNode, top), request, {
        at,
      });
    },
  };
}

/** A string that is not of the type stays a string, for the schema to refuse. */
function scalar(text: string, { type, isOptional, isNullable }: Shape): unknown {
  if (!/^(number|boolean|bigint|date)$/.test(type)) return text;
  const word = text.trim();
  if (!word && (isNullable || isOptional)) return isNullable ? null : undefined;
  const isWhole = /^[+-]?\d+$/.test(word);
  if (type === 'bigint') return isWhole ? BigInt(word) : text;
  if (type === 'boolean') return /^(true|1)$/i.test(word) || (/^(false|0)$/i.test(word) ? false : text);
  if (type === 'date') return parseDate(word) ?? text;
  const isNumber = isWhole
    ? Number.isSafeInteger(Number(word))
    : /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word);
  return isNumber ? Number(word) : text;
}
