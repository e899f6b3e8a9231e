import { isRecord } from '../../files/document.ts';
import type { JsonSchema } from '../json-schema.ts';
import { Shape } from './shape.ts';

const escapeText = (value: unknown): string =>
  `${value ?? ''}`.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const hintsOf = (shape: Shape): Record<string, unknown> => Object.assign({}, ...shape.all('xml').reverse());

function tagOf(shape: Shape, fallback: string): string {
  const { name = fallback, prefix } = hintsOf(shape);
  return `${prefix ? `${prefix}:` : ''}${name}`
    .replace(/[^\p{L}\d_.:-]/gu, '_')
    .replace(/^(?![\p{L}_])/u, '_');
}

/** Writes a value as XML, by the `xml` hints of its schema. */
export function toXml(value: unknown, schema: JsonSchema = {}): string {
  const shape = new Shape([schema]);
  return `${linesOf(value, shape, shape.all('name')[0] ?? 'root', true).join('\n')}\n`;
}

function linesOf(value: unknown, shape: Shape, name: string, isRoot = false): string[] {
  const { wrapped, nodeType, namespace, prefix } = hintsOf(shape);
  const attributes = namespace ? [`xmlns${prefix ? `:${prefix}` : ''}="${escapeText(namespace)}"`] : [];
  const children: string[] = [];
  let text = '';
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      const itemShape = new Shape(shape.item(index) ?? []);
      children.push(...linesOf(item, itemShape, isRoot ? (itemShape.all('name')[0] ?? 'item') : name));
    }
    if (!isRoot && !wrapped && nodeType !== 'element') return children;
  } else if (isRecord(value)) {
    for (const [key, member] of Object.entries(value)) {
      const own = new Shape(shape.property(key) ?? []);
      const hints = hintsOf(own);
      if (hints.attribute || hints.nodeType === 'attribute')
        attributes.push(`${tagOf(own, key)}="${escapeText(member)}"`);
      else if (hints.nodeType === 'text' || hints.nodeType === 'cdata') text += escapeText(member);
      else children.push(...linesOf(member, own, key));
    }
  } else {
    text = escapeText(value);
  }
  const tag = tagOf(shape, name);
  const start = `<${[tag, ...attributes].join(' ')}>${text}`;
  return children.length
    ? [start, ...children.map((line) => `  ${line}`), `</${tag}>`]
    : [`${start}</${tag}>`];
}
