import { type Document, isRecord } from '../files/document.ts';
import { textFitting } from './pattern.ts';
import { type Fields, type Part, problemIn, type References } from './references.ts';

/** Past this many schemas in one answer, or this deep in it, optional objects are left out: large APIs link everything to everything. */
const ENOUGH = 300;
const DEEP_ENOUGH = 12;
const TOO_MANY = 100_000;

const isNull = (schema: unknown): boolean => isRecord(schema) && `${schema.type}` === 'null';

/**
 * Writes a schema out with no `$ref`, for the sampler. By itself the sampler puts `{}` where a schema holds
 * itself, which that schema refuses. Here the optional property is left out, or the list is empty.
 */
export function inlineSchema(schema: unknown, start: Document, references: References): Fields {
  const open = new Set<Fields>();
  let count = 0;

  /** `undefined` if the schema cannot be written out without holding itself. */
  function inline(value: unknown, document: Document, isOptional = false): Fields | undefined {
    if (!isRecord(value)) return {};
    if (open.has(value)) return;
    if (++count > TOO_MANY)
      throw problemIn({ fields: value, document }, 'this schema is too large to make a sample of');
    if (isOptional && (count > ENOUGH || open.size > DEEP_ENOUGH) && (value.properties || value.allOf))
      return;
    open.add(value);
    const part = { fields: value, document };
    const made =
      typeof value.$ref === 'string' ? inlineReference(part, isOptional) : inlineParts(part, isOptional);
    open.delete(value);
    return made ?? (value.nullable || [value.type].flat().includes('null') ? { example: null } : undefined);
  }

  function inlineReference(part: Part, isOptional: boolean): Fields | undefined {
    const { $ref, ...beside } = part.fields;
    const { fields, document } = references.target(part);
    const target = inline(fields, document, isOptional);
    const own = inlineParts({ fields: beside, document: part.document }, isOptional);
    if (!target || !own) return;
    const named = { ...target, xml: { name: nameOf($ref), ...(target.xml as Fields) } };
    // A property is named by its key, so only the root and the items of a list take the name of the schema.
    const base = open.size <= 2 ? named : target;
    return own.properties ? { allOf: [base, own] } : { ...base, ...own };
  }

  function inlineParts({ fields, document }: Part, isOptional: boolean): Fields | undefined {
    const made = Object.fromEntries(Object.entries(fields).filter(([key]) => !UNSAMPLED.test(key)));
    for (const key of Object.keys(made))
      if (/^(exclusive)?(min|max)/i.test(key) && typeof made[key] === 'bigint') made[key] = Number(made[key]);
    if (Array.isArray(made.type)) made.type = made.type.find((type) => type !== 'null') ?? 'null';

    const hasSample = ['example', 'examples', 'enum', 'const', 'default'].some((key) => key in fields);
    if (typeof fields.pattern === 'string' && !hasSample) made.example = textFitting(fields);

    if (isRecord(fields.properties)) {
      const required = Array.isArray(fields.required) ? fields.required : [];
      const properties = Object.entries(fields.properties).map(
        ([name, property]) => [name, inline(property, document, !required.includes(name))] as const,
      );
      if (properties.some(([name, property]) => !property && required.includes(name))) return;
      made.properties = Object.fromEntries(properties.filter(([, property]) => property));
    }
    if (isRecord(fields.additionalProperties))
      made.additionalProperties = inline(fields.additionalProperties, document, true);
    if (Array.isArray(fields.prefixItems))
      made.prefixItems = fields.prefixItems.map((item) => inline(item, document) ?? {});
    for (const key of ['items', 'contains']) {
      if (!isRecord(fields[key])) continue;
      made[key] = inline(fields[key], document, !fields.minItems);
      if (!made[key]) return fields.minItems ? undefined : { example: [], ...made };
    }
    if (Array.isArray(fields.allOf)) {
      made.allOf = fields.allOf.map((one) => inline(one, document, isOptional));
      if ((made.allOf as unknown[]).includes(undefined)) return;
    }
    for (const key of ['oneOf', 'anyOf']) {
      const options = fields[key];
      if (!Array.isArray(options) || !options.length) continue;
      const chosen = choose(options, fields.discriminator, document, isOptional);
      // A parent lists its children, each of which holds the parent. The parent's own part is enough then.
      if (!chosen && !fields.discriminator) return;
      delete made[key];
      if (!chosen) continue;
      if (!made.properties && !made.allOf) return { ...made, ...chosen };
      made.allOf = [...((made.allOf as Fields[] | undefined) ?? []), chosen];
    }
    return made;
  }

  function choose(
    options: unknown[],
    discriminator: unknown,
    document: Document,
    isOptional: boolean,
  ): Fields | undefined {
    for (const option of options.toSorted((a, b) => Number(isNull(a)) - Number(isNull(b)))) {
      const made = inline(option, document, isOptional);
      if (!made) continue;
      const reference = (option as Fields).$ref;
      if (!isRecord(discriminator) || !reference) return made;
      const mapping = Object.entries(discriminator.mapping ?? {});
      const tag = mapping.find(([, target]) => nameOf(target) === nameOf(reference))?.[0];
      const key = `${discriminator.propertyName}`;
      const own = (made.properties as Record<string, Fields> | undefined)?.[key];
      if (!tag && (own?.enum || own?.const)) return made;
      return {
        allOf: [made, { type: 'object', properties: { [key]: { const: tag ?? nameOf(reference) } } }],
      };
    }
  }

  return inline(schema, start) ?? {};
}

const UNSAMPLED = /^(if|then|else|not|\$defs|definitions|patternProperties|description)$/;

const nameOf = (reference: unknown): string => `${reference}`.replace(/^.*[/#]|\.(ya?ml|json)$/g, '');
