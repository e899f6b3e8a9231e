import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fetchFrom } from '../../test/set-up.ts';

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
    '{"error":"the operation has no response for Prefer: code=418"}',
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
    'formats',
    {
      Root: object(
        Object.fromEntries(
          'date date-time time duration email hostname ipv4 ipv6 uri uri-reference uri-template uuid json-pointer relative-json-pointer regex byte'
            .split(' ')
            .map((format) => [format, { type: 'string', format, example: 'no such thing(' }]),
        ),
      ),
    },
  ],
  [
    'patterns beside other constraints',
    {
      Root: object({
        long: { type: 'string', pattern: '^[a-f0-9]+$', minLength: 40, maxLength: 40 },
        both: { allOf: [{ type: 'string', pattern: '^a' }, { pattern: '^[a-c]{3}$' }] },
        mail: { type: 'string', format: 'email', pattern: '@example\\.com$' },
        letters: { type: 'string', pattern: '^\\p{Lu}\\p{L}{2}$' },
        step: { type: 'number', exclusiveMinimum: 1, maximum: 2, multipleOf: 0.25 },
      }),
    },
  ],
  [
    'options that overlap',
    {
      Root: {
        ...object({ a: { type: 'string' }, b: { type: 'string' } }, []),
        oneOf: [{ required: ['a'] }, { required: ['b'] }],
      },
    },
  ],
  [
    'a condition',
    {
      Root: {
        ...object({ kind: { enum: ['a', 'b'] }, size: { type: 'integer' } }),
        if: { properties: { kind: { const: 'a' } } },
        else: false,
        ...JSON.parse('{"then":{"properties":{"size":{"minimum":5}}}}'),
      },
    },
  ],
  [
    'unique items and keys',
    {
      Root: object({
        list: { type: 'array', items: { type: 'string' }, minItems: 3, uniqueItems: true },
        map: {
          type: 'object',
          patternProperties: { '^x-[a-z]$': { type: 'integer' } },
          additionalProperties: false,
          minProperties: 2,
        },
      }),
    },
  ],
  [
    'an expression that needs itself',
    { Root: { oneOf: [object({ left: ref('Root') }), object({ value: { type: 'number' } })] } },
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
  for (const samples of ['plain', 'realistic'])
    expect(Object.keys(await validSample(schemas, samples))).not.toEqual([]);
});

async function validSample(schemas, samples) {
  const sample = await (
    await (
      await fetchFrom({ 'api.json': documentOf(schemas) }, '.', { samples })
    )('/a')
  ).json();
  const validate = addFormats(new Ajv({ strict: false })).compile({
    ...ref('Root'),
    components: { schemas },
  });
  expect([validate(sample), validate.errors]).toEqual([true, null]);
  return sample;
}

test('the sample of a random schema fits it', async () => {
  const bounds = (name) =>
    fc
      .tuple(fc.nat(4), fc.nat(4))
      .map(([min, more]) => ({ [`min${name}`]: min, [`max${name}`]: min + more }));
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      bounds('Length').map((lengths) => ({ type: 'string', ...lengths })),
      bounds('imum').map((range) => ({ type: ['integer', 'null'], ...range })),
      fc
        .tuple(tie('schema'), bounds('Items'))
        .map(([items, counts]) => ({ type: 'array', items, ...counts })),
      fc
        .dictionary(fc.constantFrom('id', 'name', 'email', 'createdAt'), tie('schema'))
        .map((properties) => object({ ...properties })),
      tie('schema').map((inner) => ({ allOf: [inner, { description: 'wrapped' }] })),
      fc.array(tie('schema'), { minLength: 1, maxLength: 2 }).map((anyOf) => ({ anyOf })),
    ),
  }));
  const property = fc.asyncProperty(
    schema,
    fc.constantFrom('plain', 'realistic'),
    async (Root, samples) => void (await validSample({ Root }, samples)),
  );
  await fc.assert(property, { seed: 16, numRuns: 100 });
});

test('a sample leaves out an optional property that no value fits, and keeps to a length beside a format', async () => {
  const broken = { ...object({ a: { type: 'string' } }, ['b']), additionalProperties: false };
  const at = { type: 'string', format: 'date-time', minLength: 25, maxLength: 25 };
  expect(await validSample({ Root: object({ at, broken }, ['at']) })).toEqual({
    at: '2019-08-24T14:15:22+00:00',
  });
});

test.each([
  [{ type: 'number', format: 'int32', example: 1.5 }, 0],
  [{ type: 'array', enum: ['a', 'b'], items: { enum: ['a', 'b'] } }, ['a']],
  [{ allOf: [object({ a: { const: 1 } })], additionalProperties: false }, { a: 1 }],
])(
  'a schema that says one thing and means another gives what its server sends: %j',
  async (Root, expected) => {
    const fetch = await fetchFrom({ 'api.json': documentOf({ Root }) });
    expect(await (await fetch('/a')).json()).toEqual(expected);
  },
);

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
  ['#/gone', '"#/gone" does not exist'],
  ['#/paths/~1a', 'this $ref leads back to itself'],
  ['../x.yaml', 'the file of "../x.yaml" is outside the stub folder'],
  ['https://example.com/x.yaml', '"https://example.com/x.yaml" is not fetched: save it in the stub folder'],
])('the reference %s costs its path alone, with a notice', async (reference, cause) => {
  const fetch = await fetchFrom({
    'api.yaml': `openapi: 3.1.0\npaths:\n  /a:\n    $ref: '${reference}'\n  /b: { get: {} }`,
  });
  expect([fetch.stubs.names, fetch.notices]).toEqual([
    ['GET /b'],
    [`api.yaml:3:3: ${cause}, so the path /a is left out`],
  ]);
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

const json = (schema, more) => ({ content: { 'application/json': { schema, ...more } } });
const get = (schema, more) => ({ get: { responses: { 200: json(schema, more) } } });

test('a parent that lists its children gives one of them, with its tag', async () => {
  const Root = {
    ...object({ kind: { type: 'string' } }),
    oneOf: [ref('Cat')],
    discriminator: { propertyName: 'kind' },
  };
  const fetch = await fetchFrom({
    'api.json': documentOf({ Root, Cat: { allOf: [ref('Root'), object({ lives: { const: 9 } })] } }),
  });
  expect(await (await fetch('/a')).json()).toEqual({ kind: 'Cat', lives: 9 });
});

test('a bad reference in a schema costs that property', async () => {
  const fetch = await fetchFrom({
    'api.json': documentOf({
      Root: object({ id: { type: 'integer', example: '7' }, lost: ref('Lost') }, []),
    }),
  });
  expect([await (await fetch('/a')).json(), fetch.notices]).toEqual([
    { id: 7 },
    [expect.stringContaining('Lost" does not exist')],
  ]);
});

test('Swagger 2.0 has its base path, examples, headers and checks', async () => {
  const responses = {
    201: { schema: { $ref: '#/definitions/Pet' }, headers: { 'X-Left': { type: 'integer', default: 4 } } },
    404: { examples: { 'application/json': { gone: true } } },
  };
  const parameters = [
    { in: 'body', name: 'pet', required: true, schema: { $ref: '#/definitions/Pet' } },
    { in: 'query', name: 'ids', type: 'array', items: { type: 'integer' } },
  ];
  const document = {
    swagger: 2,
    basePath: '/v1/',
    paths: { '/pets': { post: { parameters, responses } } },
    definitions: { Pet: object({ name: { type: 'string' } }) },
  };
  const fetch = await fetchFrom({ 'api.json': document }, '.', { validate: true });
  const post = (path, headers) =>
    fetch(path, {
      method: 'POST',
      body: '{"name":"a"}',
      headers: { 'content-type': 'application/json', ...headers },
    });
  const created = await post('/v1/pets?ids=1,2');
  expect([created.status, created.headers.get('x-left'), await created.json()]).toEqual([
    201,
    '4',
    { name: 'string' },
  ]);
  expect(await (await post('/pets', { prefer: 'code=404' })).json()).toEqual({ gone: true });
  expect((await (await post('/pets?ids=1,x')).json()).error).toContain(
    'query.ids[1]: must be integer, not string',
  );
});

test('OpenAPI 3.2 has more methods, examples and streams', async () => {
  const respond = (content) => ({ responses: { 200: { content } } });
  const item = {
    query: respond({ 'application/json': { $ref: '#/components/mediaTypes/Found' } }),
    get: respond({ 'application/jsonl': { itemSchema: object({ n: { type: 'integer' } }) } }),
    additionalOperations: {
      LINK: respond({ 'text/csv': { examples: { one: { dataValue: [['a']], serializedValue: 'a\n' } } } }),
    },
  };
  const components = { mediaTypes: { Found: { examples: { one: { dataValue: ['found'] } } } } };
  const fetch = await fetchFrom({ 'api.json': { openapi: '3.2.0', paths: { '/a': item }, components } });
  const texts = await Promise.all(
    ['QUERY', 'GET', 'LINK'].map(async (method) => (await fetch('/a', { method })).text()),
  );
  expect(texts).toEqual(['["found"]', '{"n":0}\n'.repeat(3), 'a\n']);
});

test.each([
  ['GET /me', 'written'],
  ['/me', 'written'],
  ['GET /v1/me', 'written'],
  [{ path: { $pattern: '^/me$' } }, 'written'],
  [{ path: { $prefix: '/m' } }, 'written'],
  [{ path: { $suffix: '/me' } }, 'written'],
  ['/*', 'described'],
  ['/:anything', 'described'],
])('under the path of a server, the written stub %j leaves the %s response', async (match, expected) => {
  const fetch = await fetchFrom({
    'api.json': {
      openapi: '3.1.0',
      servers: [{ url: '/v1' }],
      paths: { '/me': get({ const: 'described' }) },
    },
    'mine.json': { stubs: [{ match, respond: { json: 'written' } }] },
  });
  for (const path of ['/v1/me', '/v1/me/']) expect(await (await fetch(path)).json()).toBe(expected);
  expect(fetch.stubs.received('GET /me')).toHaveLength(2);
});

test('two documents each keep their own server path', async () => {
  const documentFor = (name) => ({
    openapi: '3.1.0',
    servers: [{ url: name }],
    paths: { '/me': get({ const: name }) },
  });
  const fetch = await fetchFrom({ 'a.json': documentFor('/a'), 'b.json': documentFor('/b') });
  expect([await (await fetch('/a/me')).json(), await (await fetch('/b/me')).json()]).toEqual(['/a', '/b']);
});

test('realistic samples differ in a list, have the id that was asked for, and are the same each time', async () => {
  const text = { type: 'string' };
  const User = object({
    id: { type: 'integer' },
    name: text,
    email: { ...text, example: 'a@b.c' },
    createdAt: text,
    teamId: text,
  });
  const paths = {
    '/teams/{teamId}/users': get({ type: 'array', items: ref('User') }),
    '/users/{userId}': get(object({ data: ref('User') })),
  };
  const open = () =>
    fetchFrom({ 'api.json': { openapi: '3.1.0', paths, components: { schemas: { User } } } }, '.', {
      samples: 'realistic',
    });
  const read = async (path) => (await (await open())(path)).json();

  const users = await read('/teams/red/users');
  expect(users.map(({ id, teamId }) => [id, teamId])).toEqual([1, 2, 3, 4, 5].map((id) => [id, 'red']));
  expect(new Set(users.map(({ email }) => email)).size).toBe(5);
  for (const { name, email, createdAt } of users)
    expect([name, email, createdAt]).toEqual([
      expect.stringMatching(/^[A-Z]\S+ [A-Z]/),
      expect.stringContaining('@example.'),
      expect.stringMatching(/^202\d-.*Z$/),
    ]);
  expect(await read('/teams/red/users')).toEqual(users);
  expect((await read('/users/3')).data).toEqual({ ...users[2], teamId: expect.any(String) });
  expect((await read('/users/77')).data.id).toBe(77);
});

describe('validate', () => {
  const Order = {
    ...object(
      {
        id: { type: 'integer', readOnly: true },
        items: { type: 'array', items: object({ quantity: { type: 'integer', minimum: 1 } }) },
        note: { allOf: [{ type: 'string' }], nullable: true },
      },
      ['id', 'items'],
    ),
    additionalProperties: false,
  };
  const parameters = [
    { in: 'path', name: 'shop', required: true, schema: { type: 'integer' } },
    { in: 'query', name: 'tags', schema: { type: 'array', items: { enum: ['a', 'b'] } } },
    { in: 'query', name: 'filter', style: 'deepObject', schema: object({ max: { type: 'number' } }) },
    { in: 'header', name: 'X-Tenant', required: true, schema: { type: 'string' } },
  ];
  const form = { schema: object({ count: { type: 'integer' }, urgent: { type: 'boolean' } }) };
  const requestBody = {
    required: true,
    content: { ...json(Order).content, 'application/x-www-form-urlencoded': form },
  };
  const files = {
    'api.json': {
      openapi: '3.0.3',
      paths: { '/{shop}': { parameters, post: { requestBody, responses: { 201: {} } } } },
    },
  };
  const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
  const GOOD = '{"items":[{"quantity":1}],"note":null}';

  test.each([
    ['/1?tags=a&tags=b&filter[max]=2.5&other=1', GOOD, {}, 201],
    ['/1', 'count=2&urgent=true', FORM, 201],
    ['/x', GOOD, {}, 400, 'path.shop: must be integer, not string'],
    ['/1?tags=c', GOOD, {}, 400, 'query.tags[0]: does not match any of ["a","b"]'],
    ['/1?filter[max]=x', GOOD, {}, 400, 'query.filter.max: must be number, not string'],
    ['/1', GOOD, { 'x-tenant': undefined }, 400, 'header.X-Tenant: is required'],
    ['/1', undefined, {}, 400, 'body: is required'],
    ['/1', '{', {}, 400, 'body: is not valid JSON'],
    [
      '/1',
      GOOD,
      { 'content-type': 'text/plain' },
      400,
      'header.content-type: must be application/json or application/x-www-form-urlencoded, not text/plain',
    ],
    [
      '/1',
      '{"items":[{"quantity":0},{}]}',
      {},
      422,
      'body.items[0].quantity: 0 is less than 1; body.items[1].quantity: is required',
    ],
    ['/1', '{"items":[],"é/x":1}', {}, 422, 'body.é/x: is not allowed'],
    ['/1', 'count=x&urgent=true', FORM, 422, 'body.count: must be integer, not string'],
  ])('%s with %s gives %j %i', async (path, body, more, status, message) => {
    const headers = JSON.parse(
      JSON.stringify({ 'x-tenant': 'a', 'content-type': 'application/json', ...more }),
    );
    const response = await (await fetchFrom(files, '.', { validate: true }))(path, {
      method: 'POST',
      headers,
      body,
    });
    expect([
      response.status,
      message && (await response.json()).error.replace(/^.*?description: /, ''),
    ]).toEqual([status, message]);
  });
});
