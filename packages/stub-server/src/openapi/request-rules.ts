import { isRecord } from '../files/document.ts';
import type { JsonSchema } from './json-schema.ts';
import { type Fields, listOf, type Part } from './references.ts';
import type { SchemaReader } from './schema-reader.ts';

export interface Parameter {
  name: string;
  place: 'path' | 'query' | 'header' | 'cookie';
  isRequired: boolean;
  schema: JsonSchema;
  /** What stands between the items of a list. `undefined` if each is a parameter of its own. */
  separator: string | undefined;
  /** Whether its value is JSON. */
  isJson: boolean;
}

/** What a document asks of the requests for one operation. */
export interface RequestRules {
  parameters: Parameter[];
  body?: { isRequired: boolean; schemas: Map<string, JsonSchema> };
}

/** By OpenAPI's `style`, or Swagger's `collectionFormat`. */
const SEPARATORS: Record<string, string> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  ssv: ' ',
  tsv: '\t',
  pipes: '|',
};
/** OpenAPI has parameters of these names ignored. */
const IGNORED_HEADER = /^(accept|content-type|authorization)$/i;

export function readRequestRules(
  operation: Part,
  pathItem: Part,
  schemas: SchemaReader,
  consumes: unknown,
): RequestRules {
  const { references } = schemas;
  const follow = (value: unknown, { document }: Part): Part | undefined =>
    references.attempt('requests are not checked against it', () => references.follow(value, document));
  const declared = [pathItem, operation].flatMap((owner) =>
    listOf(owner.fields.parameters).flatMap((one) => follow(one, owner) ?? []),
  );
  // The operation's own replace those of its path.
  const all = [...new Map(declared.map((part) => [`${part.fields.in} ${part.fields.name}`, part])).values()];
  const parameters = all
    .filter(
      ({ fields }) =>
        /^(path|query|cookie)$/.test(`${fields.in}`) ||
        (fields.in === 'header' && !IGNORED_HEADER.test(`${fields.name}`)),
    )
    .map((part) => readParameter(part, schemas));

  const body = operation.fields.requestBody && follow(operation.fields.requestBody, operation);
  if (!body) return { parameters, body: swaggerBody(all, listOf(consumes).map(String), schemas) };
  const { fields, document } = body as Part;
  const contents = Object.entries(isRecord(fields.content) ? fields.content : {}).map(
    ([type, media]) => [type, schemas.read(follow(media, body as Part)?.fields.schema, document)] as const,
  );
  return { parameters, body: { isRequired: fields.required === true, schemas: new Map(contents) } };
}

function readParameter({ fields, document }: Part, schemas: SchemaReader): Parameter {
  const [[type, media] = []] = Object.entries(isRecord(fields.content) ? fields.content : {});
  const {
    style = /query|cookie/.test(`${fields.in}`) ? 'form' : 'simple',
    explode = style === 'form',
    collectionFormat,
  } = fields;
  const isRepeated = fields.type ? collectionFormat === 'multi' : explode && fields.in === 'query';
  // Their punctuation is part of the value, which is then only required.
  const isPunctuated = style === 'label' || style === 'matrix';
  return {
    name: `${fields.name}`,
    place: fields.in as Parameter['place'],
    isRequired: fields.required === true,
    schema: isPunctuated
      ? {}
      : schemas.read(
          (media as Fields | undefined)?.schema ?? fields.schema ?? (fields.type && fields),
          document,
        ),
    separator: isRepeated ? undefined : (SEPARATORS[`${collectionFormat ?? style}`] ?? ','),
    isJson: /json/i.test(type ?? ''),
  };
}

/** In Swagger 2.0 the body is a parameter, and so is each field of a form. */
function swaggerBody(parameters: Part[], consumes: string[], schemas: SchemaReader): RequestRules['body'] {
  const body = parameters.find(({ fields }) => fields.in === 'body');
  const form = parameters.filter(({ fields }) => fields.in === 'formData');
  if (!body && !form.length) return undefined;
  const required = form
    .filter(({ fields }) => fields.required === true)
    .map(({ fields }) => `${fields.name}`);
  const schema: JsonSchema = body
    ? schemas.read(body.fields.schema, body.document)
    : {
        type: ['object'],
        required,
        properties: Object.fromEntries(
          form.map(({ fields, document }) => [fields.name, schemas.read(fields, document)]),
        ),
      };
  const types = body
    ? consumes.length
      ? consumes
      : ['*/*']
    : ['application/x-www-form-urlencoded', 'multipart/form-data'];
  return {
    isRequired: body ? body.fields.required === true : required.length > 0,
    schemas: new Map(types.map((type) => [type, schema])),
  };
}
