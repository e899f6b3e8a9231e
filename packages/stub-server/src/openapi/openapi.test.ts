import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { fetchFrom, problemsOf } from '../../test/set-up.ts';

const PETS = `
openapi: 3.0.3
servers:
  - url: https://{region}.example.com/{version}/
    variables: { region: { default: eu }, version: { default: v2 } }
paths:
  /pets/{pet-id}:
    parameters: []
    get:
      responses:
        404: { $ref: '#/components/responses/Gone' }
        5XX: { description: broken }
        200:
          headers: { X-Left: { schema: { type: integer, example: 9 } } }
          content:
            application/xml: { schema: { $ref: 'parts/pet.yaml' } }
            application/json:
              examples:
                cat: { value: { id: 9007199254740993, name: "{{Tom}}" } }
                dog: { $ref: '#/components/examples/a~1dog' }
    delete:
      responses: { 204: { description: gone } }
  /pets/mine:
    get:
      responses: { default: { content: { text/csv: { example: 'a,b' } } } }
  /pets:search:
    post:
      responses: { 201: { content: { application/json: { schema: { type: array, items: { $ref: 'parts/pet.yaml' } } } } } }
components:
  examples: { a/dog: { value: { name: Rex } } }
  responses: { Gone: { content: { application/problem+json: { example: '{"title":"gone"}' } } } }
`;
const PET = `
type: object
properties:
  id: { type: integer, minimum: 1, maximum: 9223372036854775807 }
  password: { type: string, writeOnly: true }
  name: { type: string, example: Tom }
`;

test.each([
  ['GET /pets/1', {}, 200, 'application/json', '{"id":9007199254740993,"name":"{{Tom}}"}'],
  ['GET /v2/pets/1', { prefer: 'example=dog' }, 200, 'application/json', '{"name":"Rex"}'],
  [
    'GET /pets/1',
    { accept: 'application/xml' },
    200,
    'application/xml',
    '<pet>\n  <id>1</id>\n  <name>Tom</name>\n</pet>\n',
  ],
  ['GET /pets/1', { prefer: 'code=404' }, 404, 'application/problem+json', '{"title":"gone"}'],
  ['GET /pets/1', { prefer: 'code=503' }, 503, null, ''],
  [
    'GET /pets/1',
    { prefer: 'code=418' },
    400,
    'application/json',
    '{"error":"the operation has no answer for Prefer: code=418"}',
  ],
  ['DELETE /pets/1', {}, 204, null, ''],
  ['GET /pets/mine', {}, 200, 'text/csv; charset=utf-8', 'a,b'],
  ['POST /pets:search', {}, 201, 'application/json', '[{"id":1,"name":"Tom"}]'],
])('%s with %j', async (line, headers, status, type, text) => {
  const [method, path] = line.split(' ');
  const response = await (await fetchFrom({ 'api.yaml': PETS, 'parts/pet.yaml': PET }))(path, {
    method,
    headers,
  });
  expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([
    status,
    type,
    text,
  ]);
  if (status === 200 && path.endsWith('1')) expect(response.headers.get('x-left')).toBe('9');
});

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const documentOf = (schemas) => ({
  openapi: '3.1.0',
  paths: {
    '/a': { get: { responses: { 200: { content: { 'application/json': { schema: ref('Root') } } } } } },
  },
  components: { schemas },
});
const web = Array.from({ length: 30 }, (_, n) => (n ? `S${n}` : 'Root'));

test.each([
  [
    'a tree',
    {
      Root: object(
        { id: { type: 'integer' }, parent: ref('Root'), children: { type: 'array', items: ref('Root') } },
        ['id', 'children'],
      ),
    },
  ],
  [
    'a linked list',
    {
      Root: object({
        next: { anyOf: [ref('Root'), { type: 'null' }] },
        name: { type: ['null', 'string'], minLength: 9 },
      }),
    },
  ],
  [
    'allOf',
    {
      Root: { allOf: [ref('Base'), object({ b: { const: false } })] },
      Base: object({ a: { enum: ['x', 'y'] } }),
    },
  ],
  [
    'a tuple and bounds',
    {
      Root: {
        type: 'array',
        prefixItems: [{ type: 'number', exclusiveMinimum: 5 }, ref('Code')],
        minItems: 2,
      },
      Code: { type: 'string', pattern: '^[A-Z]{3}-\\d{2}$' },
    },
  ],
  [
    'a map',
    { Root: { type: 'object', additionalProperties: ref('Item') }, Item: object({ n: { type: 'integer' } }) },
  ],
  [
    'keywords as property names',
    {
      Root: object({
        $ref: { type: 'string' },
        example: { type: 'integer' },
        description: { type: 'string' },
      }),
    },
  ],
  [
    'schemas that all hold each other',
    Object.fromEntries(
      web.map((name) => [
        name,
        object({ id: { type: 'string' }, ...Object.fromEntries(web.map((other) => [other, ref(other)])) }, [
          'id',
        ]),
      ]),
    ),
  ],
])('the sample of %s fits its schema', async (_, schemas) => {
  const sample = await (await (await fetchFrom({ 'api.json': documentOf(schemas) }))('/a')).json();
  const validate = new Ajv({ strict: false }).compile({ ...ref('Root'), components: { schemas } });
  expect([validate(sample), validate.errors]).toEqual([true, null]);
  expect(Object.keys(sample)).not.toEqual([]);
});

test('a discriminator names the option that was taken', async () => {
  const Root = {
    oneOf: [ref('Cat')],
    discriminator: { propertyName: 'kind', mapping: { feline: ref('Cat').$ref } },
  };
  const fetch = await fetchFrom({
    'api.json': documentOf({ Root, Cat: object({ kind: { type: 'string' }, lives: { const: 9 } }) }),
  });
  expect(await (await fetch('/a')).json()).toEqual({ kind: 'feline', lives: 9 });
});

test.each([
  ['#/gone', '"#/gone" leads to nothing'],
  ['#/paths/~1a', 'this $ref leads back to itself'],
  ['../x.yaml', 'the file of "../x.yaml" is outside the stub folder'],
  ['https://example.com/x.yaml', '"https://example.com/x.yaml" is not fetched: save it in the stub folder'],
])('says where %s fails', async (reference, cause) => {
  expect(await problemsOf({ 'api.yaml': `openapi: 3.1.0\npaths:\n  /a:\n    $ref: '${reference}'` })).toBe(
    `api.yaml:3:3: ${cause}`,
  );
});

test.each(['v1', '/v1/', './v1', 'api.example.com/v1', '//example.com/v1'])(
  'serves under the server %s, and a redirect before the default',
  async (url) => {
    const fetch = await fetchFrom({
      'api.json': {
        openapi: '3.0.0',
        servers: [{ url }],
        paths: { '/a': { get: { responses: { default: {}, 302: {} } } } },
      },
    });
    expect((await fetch('/v1/a')).status).toBe(302);
  },
);
