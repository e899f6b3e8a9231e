import type { Schema } from '@stopline/core';

/**
 * What a schema expects, as far as reading XML needs it. XML has only texts, and cannot tell a list of one from
 * a single value. The parts are functions, since a schema may hold itself.
 */
export interface Shape {
  type: string;
  isOptional?: boolean;
  isNullable?: boolean;
  entries?(): [string, Shape][];
  /** The text that a literal is. */
  literal?: string;
  /** The options of a union of objects. */
  branches?: Shape[];
  /** The elements of a list, the values of a record, or the members that an object does not name, if it looks at those. */
  item?(): Shape;
}

export const UNKNOWN: Shape = { type: 'unknown' };

interface ValibotSchema {
  type: string;
  entries?: Record<string, Schema>;
  item?: Schema;
  value?: Schema;
  rest?: Schema;
  wrapped?: Schema;
  literal?: unknown;
  options?: unknown[];
  getter?(input: unknown): Schema;
}

interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
}

/** From valibot's own description, or else from the JSON Schema that zod, ArkType and others can give. */
export function shapeOf(schema: Schema): Shape {
  const standard = schema['~standard'] as
    | { vendor?: string; jsonSchema?: { input(options: object): JsonSchema } }
    | undefined;
  if (standard?.vendor === 'valibot') return ofValibot(schema as unknown as ValibotSchema);
  try {
    const root = standard?.jsonSchema?.input({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any' },
    });
    return root ? ofJsonSchema(root, root) : UNKNOWN;
  } catch {
    // It has a part that JSON Schema cannot say.
    return UNKNOWN;
  }
}

function ofValibot({
  type,
  entries,
  item,
  value,
  rest,
  wrapped,
  literal,
  options,
  getter,
}: ValibotSchema): Shape {
  if (wrapped) {
    const inner = shapeOf(wrapped);
    const [isOptional, isNullable] = [
      /^(exact_optional|optional|nullish|undefinedable)$/.test(type),
      /^null/.test(type),
    ];
    return {
      ...inner,
      isOptional: isOptional || inner.isOptional,
      isNullable: isNullable || inner.isNullable,
    };
  }
  if (getter) return shapeOf(getter(undefined));
  if (entries)
    return {
      type: 'object',
      entries: once(() => Object.entries(entries).map(([key, one]) => [key, shapeOf(one)])),
      item: rest ? once(() => shapeOf(rest)) : type === 'object' ? undefined : () => UNKNOWN,
    };
  if (item) return { type: 'array', item: once(() => shapeOf(item)) };
  if (value) return { type: 'record', item: once(() => shapeOf(value)) };
  if (options)
    return merge(
      options.map((one) => (typeof one === 'object' ? shapeOf(one as Schema) : { type: typeof one })),
    );
  return type === 'literal' ? { type: typeof literal, literal: `${literal}` } : { type };
}

function ofJsonSchema(schema: JsonSchema, root: JsonSchema): Shape {
  const inner = (other: JsonSchema): Shape => ofJsonSchema(other, root);
  const { $ref, type, properties, required = [], additionalProperties: rest, items = {} } = schema;
  if ($ref)
    return inner(
      $ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => (parent as Record<string, JsonSchema>)[key] ?? {}, root),
    );
  const options =
    schema.anyOf ??
    schema.oneOf ??
    schema.allOf ??
    (Array.isArray(type) && type.map((one) => ({ ...schema, type: one })));
  if (options) return merge(options.map(inner));
  if (properties) {
    const entries = (): [string, Shape][] =>
      Object.entries(properties).map(([key, one]) => [
        key,
        { ...inner(one), isOptional: !required.includes(key) },
      ]);
    return {
      type: 'object',
      entries: once(entries),
      item: rest === undefined ? undefined : once(() => (typeof rest === 'object' ? inner(rest) : UNKNOWN)),
    };
  }
  if (type === 'object')
    return { type: 'record', item: once(() => (typeof rest === 'object' ? inner(rest) : UNKNOWN)) };
  if (type === 'array') return { type, item: once(() => inner(items)) };
  if (schema.const !== undefined && schema.const !== null)
    return { type: typeof schema.const, literal: `${schema.const}` };
  const example = schema.const ?? schema.enum?.[0];
  return {
    type:
      type === 'integer'
        ? 'number'
        : ((type as string | undefined) ?? (example === undefined ? 'unknown' : typeof example)),
  };
}

/** Options of one type are read as that type, and objects with the keys of them all. */
function merge(all: Shape[]): Shape {
  const options = all.filter(({ type }) => type !== 'null' && type !== 'undefined');
  const flags = {
    isNullable: all.some(({ type, isNullable }) => isNullable || type === 'null'),
    isOptional: all.some(({ type, isOptional }) => isOptional || type === 'undefined'),
  };
  const [first = UNKNOWN] = options;
  if (options.some(({ type }) => type !== first.type)) {
    const kept = ['array', 'string', 'number']
      .map((type) => options.find((one) => one.type === type))
      .find(Boolean);
    return {
      ...(options.some(({ entries }) => entries) && kept?.type !== 'array' ? UNKNOWN : (kept ?? UNKNOWN)),
      ...flags,
    };
  }
  const entries = (): [string, Shape][] => {
    const pairs = options.flatMap((one) => one.entries?.() ?? []);
    return [...new Set(pairs.map(([key]) => key))].map((key) => [
      key,
      merge(pairs.filter(([other]) => other === key).map(([, shape]) => shape)),
    ]);
  };
  const item = (): Shape => merge(options.map((one) => one.item?.() ?? UNKNOWN));
  return {
    type: first.type,
    ...flags,
    branches: first.entries && options,
    entries: first.entries && once(entries),
    item: first.item && once(item),
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
