import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isRecord, referencedFileProblem } from '../files/document.ts';
import type { JsonSchema } from './json-schema.ts';
import { entriesOf, type Fields, listOf, type Part, UnreadablePart } from './references.ts';
import type { SchemaReader } from './schema-reader.ts';

/** An example as data, or as the text that is sent. */
export type Example = { value: unknown } | { text: string } | { bytes: Uint8Array };

export interface Content {
  type: string;
  /** By name. One that has no name is under the empty one. */
  examples: Map<string, Example>;
  schema: JsonSchema | undefined;
  /** That of each line or event of a stream. */
  itemSchema?: JsonSchema;
}

export interface DocumentedResponse {
  /** As in the document: `200`, `4XX` or `DEFAULT`. */
  code: string;
  headers: [string, Content][];
  /** JSON first. */
  contents: Content[];
}

export const isJson = (type: string): boolean =>
  /json\s*(;|$)|^\*\/\*|^application\/\*/i.test(type) && !/ndjson/i.test(type);

/** @param produces The media types of Swagger 2.0, in which a response has one schema for all. */
export function readResponses(
  operation: Part,
  schemas: SchemaReader,
  produces: unknown,
): DocumentedResponse[] {
  const { references } = schemas;
  const read = (code: string, value: unknown): DocumentedResponse => {
    const response = references.follow(value, operation.document);
    const contentsOf = (map: unknown): Content[] =>
      Object.entries(isRecord(map) ? map : {}).flatMap(
        ([name, inner]) =>
          references.attempt(`"${name}" is left out`, () =>
            readContent(name, references.follow(inner, response.document), schemas),
          ) ?? [],
      );
    const contents =
      'content' in response.fields
        ? contentsOf(response.fields.content)
        : swaggerContents(response, produces, schemas);
    return {
      code: code.toUpperCase(),
      headers: contentsOf(response.fields.headers)
        .filter(
          ({ type: name }) =>
            /^[\w!#$%&'*+.^`|~-]+$/.test(name) &&
            !/^(content-(type|length|encoding)|transfer-encoding)$/i.test(name),
        )
        .map((content) => [content.type, content]),
      contents: contents.sort((a, b) => Number(isJson(b.type)) - Number(isJson(a.type))),
    };
  };
  return entriesOf(operation.fields.responses)
    .filter(([code]) => !code.startsWith('1'))
    .flatMap(([code, value]) => {
      const unreadable: DocumentedResponse = { code: code.toUpperCase(), headers: [], contents: [] };
      if (/^([2-5](\d\d|xx)|default)$/i.test(code))
        return references.attempt('its response has only a status', () => read(code, value)) ?? unreadable;
      references.attempt('that response is left out', () => {
        throw new UnreadablePart(operation, `"${code}" is not a status code`);
      });
      return [];
    });
}

function readContent(type: string, { fields, document }: Part, schemas: SchemaReader): Content {
  const examples = new Map<string, Example>(
    fields.example === undefined ? [] : [['', { value: fields.example }]],
  );
  for (const [name, value] of entriesOf(fields.examples)) {
    const example = schemas.references.attempt('that example is left out', () =>
      readExample(schemas.references.follow(value, document), type, schemas),
    );
    if (example) examples.set(name, example);
  }
  // A header of Swagger 2.0 is its own schema.
  const schema = fields.schema ?? (fields.type ? fields : undefined);
  return {
    type,
    examples,
    schema: schema ? schemas.read(schema, document) : undefined,
    itemSchema: fields.itemSchema ? schemas.read(fields.itemSchema, document) : undefined,
  };
}

function readExample(
  part: Part,
  type: string,
  { references: { readContext } }: SchemaReader,
): Example | undefined {
  const { value = part.fields.dataValue, serializedValue, externalValue } = part.fields;
  if (typeof serializedValue === 'string' && (value === undefined || !isJson(type)))
    return { text: serializedValue };
  if (value !== undefined) return { value };
  if (typeof externalValue !== 'string') return undefined;
  const file = resolve(dirname(part.document.file), externalValue);
  const fault = /^\w+:\/\//.test(externalValue)
    ? 'is not fetched'
    : referencedFileProblem(file, readContext.root);
  if (fault) throw new UnreadablePart(part, `the externalValue "${externalValue}" ${fault}`);
  readContext.referencedFiles.push(file);
  readContext.dependencies.push(file);
  return { bytes: readFileSync(file) };
}

function swaggerContents({ fields, document }: Part, produces: unknown, schemas: SchemaReader): Content[] {
  const examples: Fields = isRecord(fields.examples) ? fields.examples : {};
  const schema = fields.schema ? schemas.read(fields.schema, document) : undefined;
  const declared = schema ? listOf(produces).map(String) : [];
  const types = new Set([...declared, ...Object.keys(examples).filter((type) => type.includes('/'))]);
  if (schema && !declared.length) types.add('application/json');
  return [...types].map((type) => ({
    type,
    schema,
    examples: new Map(examples[type] === undefined ? [] : [['', { value: examples[type] }]]),
  }));
}
