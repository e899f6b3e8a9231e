import { type Document, isRecord } from '../files/document.ts';
import { breakLoops, partsOf } from './composition.ts';
import { type JsonSchema, withoutBigInts } from './json-schema.ts';
import { type Fields, listOf, type Part, type References } from './references.ts';
import { toUnicodePattern } from './regular-expressions.ts';

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const NUMBERS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
] as const;
/** These say nothing that a sample or a check needs, so a `$ref` beside them is just its target. */
const ANNOTATION = /^(\$ref|description|summary|title|deprecated|externalDocs|x-(?!nullable).*)$/;

const nameOf = (reference: unknown): string => `${reference}`.replace(/^.*[/#]|\.(ya?ml|json)$/g, '');

/** Reads the schemas of Swagger 2.0 and of each OpenAPI 3 into one dialect. Each is read once, however often it is referred to. */
export class SchemaReader {
  readonly #schemas = new Map<Fields, JsonSchema>();
  /** A list and not recursion, since in a large API a chain of references is thousands long. */
  readonly #unread: [JsonSchema, Part][] = [];

  constructor(
    readonly references: References,
    readonly direction: 'request' | 'response',
  ) {}

  read(value: unknown, document: Document): JsonSchema {
    const root = this.#schemaOf(value, document);
    for (const [schema, part] of this.#unread) this.#fill(schema, part);
    const fresh = this.#unread.splice(0).map(([schema]) => schema);
    breakLoops(fresh);
    for (const schema of fresh) dropOtherDirection(schema);
    if (this.direction === 'request') for (const schema of fresh) loosenForRequests(schema);
    return root;
  }

  #schemaOf(value: unknown, document: Document, hops = 0): JsonSchema {
    if (!isRecord(value)) return value === false ? { not: {} } : {};
    const part = { fields: value, document };
    const isPlainReference =
      typeof value.$ref === 'string' && Object.keys(value).every((key) => ANNOTATION.test(key));
    if (isPlainReference && hops < 100) return this.#targetOf(part, hops);
    let schema = this.#schemas.get(value);
    if (!schema) {
      schema = {};
      this.#schemas.set(value, schema);
      this.#unread.push([schema, part]);
    }
    return schema;
  }

  #targetOf(part: Part, hops = 0): JsonSchema {
    const target = this.references.attempt('any value is allowed in its place', () =>
      this.references.target(part),
    );
    if (!target) return { isUnknown: true };
    const schema = this.#schemaOf(target.fields, target.document, hops + 1);
    schema.name ??= nameOf(part.fields.$ref);
    return schema;
  }

  #fill(schema: JsonSchema, part: Part): void {
    const { fields, document } = part;
    const read = (value: unknown): JsonSchema => this.#schemaOf(value, document);
    const readMap = (
      map: Fields,
      toKey: (key: string) => string | undefined = String,
    ): Record<string, JsonSchema> =>
      Object.fromEntries(
        Object.entries(map).flatMap(([key, value]) =>
          toKey(key) === undefined ? [] : [[toKey(key), read(value)]],
        ),
      );

    Object.assign(schema, plainKeywords(fields));
    if (fields[this.direction === 'request' ? 'readOnly' : 'writeOnly'] === true)
      schema.isForOtherDirection = true;
    for (const key of ['allOf', 'anyOf', 'oneOf', 'prefixItems'] as const)
      if (listOf(fields[key]).length) schema[key] = listOf(fields[key]).map(read);
    if (typeof fields.$ref === 'string') schema.allOf = [this.#targetOf(part), ...(schema.allOf ?? [])];
    for (const key of ['not', 'if', 'then', 'else', 'contains', 'propertyNames'] as const)
      if (isRecord(fields[key])) schema[key] = read(fields[key]);
    for (const key of ['items', 'additionalProperties', 'unevaluatedProperties'] as const)
      if (fields[key] === false || isRecord(fields[key]))
        schema[key] = fields[key] !== false && read(fields[key]);
    if (Array.isArray(fields.items)) schema.prefixItems = fields.items.map(read);
    for (const key of ['properties', 'dependentSchemas'] as const)
      if (isRecord(fields[key])) schema[key] = readMap(fields[key]);
    if (isRecord(fields.patternProperties))
      schema.patternProperties = readMap(fields.patternProperties, toUnicodePattern);

    // Swagger 2.0 has only the property's name.
    const { propertyName, mapping } = isRecord(fields.discriminator)
      ? fields.discriminator
      : ({ propertyName: fields.discriminator } as Fields);
    if (typeof propertyName !== 'string') return;
    schema.discriminator = { propertyName, mapping: new Map() };
    for (const [tag, name] of Object.entries(isRecord(mapping) ? mapping : {})) {
      const $ref = /[/#]|\.(ya?ml|json)$/.test(`${name}`) ? `${name}` : `#/components/schemas/${name}`;
      const target = read({ $ref });
      if (!target.isUnknown && !schema.discriminator.mapping.has(target))
        schema.discriminator.mapping.set(target, tag);
    }
  }
}

/** The keywords that hold no schema. One with a value of the wrong sort is left out. */
function plainKeywords(fields: Fields): JsonSchema {
  const schema: JsonSchema = {};
  const types = [fields.type].flat().map((type) => (type === 'file' ? 'string' : `${type}`.toLowerCase()));
  if (types.some((type) => TYPES.includes(type))) schema.type = types.filter((type) => TYPES.includes(type));
  if (fields.nullable === true || fields['x-nullable'] === true) {
    schema.nullable = true;
    schema.type?.push('null');
  }
  for (const key of NUMBERS) {
    if (/number|bigint|string/.test(typeof fields[key]) && Number.isFinite(Number(fields[key])))
      schema[key] = Number(fields[key]);
  }
  if (!((schema.multipleOf as number) > 0)) delete schema.multipleOf;
  // Before OpenAPI 3.1 these were flags.
  if (fields.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (fields.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  if (fields.format === 'int32' || fields.format === 'int64')
    schema.type &&= schema.type.map((type) => (type === 'number' ? 'integer' : type));
  if (fields.format === 'int32') {
    schema.minimum ??= -(2 ** 31);
    schema.maximum ??= 2 ** 31 - 1;
  }

  if ('const' in fields) schema.const = withoutBigInts(fields.const);
  // Some generators repeat the items' enum on their array.
  const isEnumOfItems =
    schema.type?.[0] === 'array' && listOf(fields.enum).every((one) => typeof one !== 'object');
  if (listOf(fields.enum).length && !isEnumOfItems) schema.enum = withoutBigInts(fields.enum) as unknown[];
  if (Array.isArray(fields.required)) schema.required = fields.required.map(String);
  if (isRecord(fields.dependentRequired) && Object.values(fields.dependentRequired).every(Array.isArray))
    schema.dependentRequired = fields.dependentRequired as Record<string, string[]>;
  if (fields.uniqueItems === true) schema.uniqueItems = true;
  if (typeof fields.pattern === 'string') schema.pattern = toUnicodePattern(fields.pattern);
  if (typeof fields.format === 'string') schema.format = fields.format;
  else if (fields.contentEncoding === 'base64') schema.format = 'byte';
  else if (fields.type === 'file') schema.format = 'binary';
  if (isRecord(fields.xml)) schema.xml = fields.xml;
  schema.examples = [fields.example, ...listOf(fields.examples), fields['x-example']].filter(
    (one) => one != null,
  );
  schema.default = fields.default ?? undefined;
  return schema;
}

/** A `readOnly` property is required only in a response, and a `writeOnly` one only in a request. */
function dropOtherDirection(schema: JsonSchema): void {
  if (!schema.required) return;
  const parts = partsOf([schema]);
  const schemasOf = (name: string): JsonSchema[] =>
    partsOf(
      parts.flatMap(({ properties = {} }) =>
        Object.hasOwn(properties, name) ? [properties[name] as JsonSchema] : [],
      ),
    );
  schema.required = schema.required.filter((name) => !schemasOf(name).some((one) => one.isForOtherDirection));
}

/** What a document's author means, where the letter of JSON Schema would reject a request that the real server takes. */
function loosenForRequests(schema: JsonSchema): void {
  // The discriminator tells the options apart, though their fields may not.
  if (schema.discriminator && schema.oneOf && !schema.anyOf)
    [schema.anyOf, schema.oneOf] = [schema.oneOf, undefined];
  if (!schema.nullable) return;
  schema.enum &&= [...schema.enum, null];
  for (const key of ['allOf', 'anyOf', 'oneOf'] as const) {
    if (schema[key]) schema[key] = [{ if: { type: ['null'] }, else: { [key]: schema[key] } }];
  }
}
