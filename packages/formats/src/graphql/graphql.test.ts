import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { createRequestManager, memoryTokenStore, paginate, retry, tokenRefresh } from '@stopline/core';
import { createStubs } from '@stopline/stub';
import { parse } from 'graphql';
import { createGraphQLError, createSchema, createYoga } from 'graphql-yoga';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, fake } from '../../../core/test/fakes.ts';
import { listen } from '../../../core/test/servers.ts';
import { folderOf } from '../../../stub-server/test/set-up.ts';
import { graphql, readGraphql } from '../graphql.ts';

const page = vi.hoisted(() => ({ origin: undefined }));
vi.mock('../../../core/src/platform/environment.ts', async (original) => ({
  ...(await original()),
  pageOrigin: () => page.origin,
}));

const refuse = (message, code) => {
  throw createGraphQLError(message, { extensions: { code } });
};

async function yoga(options = {}) {
  const schema = createSchema({
    typeDefs: `
      type User { id: ID!, firstName: String!, email: String }
      type Page { items: [Int!]!, next: Int }
      input Login { password: String!, remember: Boolean! }
      type Query { user(userId: ID!): User, me: String, numbers(after: Int = 0): Page! }
      type Mutation { login(input: Login!): Boolean! }`,
    resolvers: {
      Query: {
        user: (_, { userId }) => ({ id: userId, firstName: 'Ada' }),
        me: (_, __, { request }) =>
          request.headers.get('authorization') === 'Bearer new'
            ? 'ada'
            : refuse('Expired', 'UNAUTHENTICATED'),
        numbers: (_, { after }) => ({ items: [after + 1], next: after < 2 ? after + 1 : null }),
      },
      User: { email: () => refuse('Not yours', 'FORBIDDEN') },
      Mutation: { login: (_, { input }) => input.remember },
    },
  });
  const port = await listen(createServer(createYoga({ schema, logging: false })));
  return createRequestManager({ baseUrl: `http://127.0.0.1:${port}`, keys: 'snake_case', ...options });
}

const USER = 'query User($userId: ID!) { user(userId: $userId) { id firstName } }';
const LOGIN = 'mutation Login($input: Login!) { login(input: $input) }';
const ADA = { user: { id: '"1"', firstName: 'Ada' } };
const byId = { variables: { userId: '"1"' } };

test.each([
  ['text', { query: USER }],
  ['text, by GET', { query: USER, method: 'GET' }],
  ['a parsed document', { query: parse(USER) }],
  ['a generated text', { query: Object(USER) }],
  [
    'one of several operations',
    { query: `${LOGIN} ${USER} fragment Unused on User { id }`, operationName: 'User' },
  ],
  [
    'fragments',
    {
      query: USER.replace('id firstName', '...A'),
      fragments: ['fragment A on User { id ...B }', parse('fragment B on User { firstName }')],
    },
  ],
])('runs a query from %s', async (_, definition) => {
  expect(await (await yoga()).call(graphql(definition), byId)).toEqual(ADA);
});

test('runs a query from files that import each other', async () => {
  const folder = folderOf({
    'user.graphql': Buffer.from(
      `\ufeff#import "./parts/a.graphql"\r\n# import './b.gql'\r\n${USER.replace('id firstName', '...A ...B')}`,
      'utf16le',
    ),
    'parts/a.graphql': '#import "../b.gql"\nfragment A on User { id ...B }',
    'b.gql': '#import "./user.graphql"\nfragment B on User { firstName } # é',
  });
  expect(await (await yoga()).call(graphql({ query: readGraphql(`${folder}/user.graphql`) }), byId)).toEqual(
    ADA,
  );
});

test('a mutation checks its variables and its data by their schemas', async () => {
  const api = await yoga();
  const variables = v.object({
    input: v.object({ password: v.string(), remember: v.optional(v.boolean(), true) }),
  });
  const login = graphql({
    query: LOGIN,
    variables,
    response: v.object({ login: v.literal(true) }),
    finalize: (data) => data.login,
  });
  expect(await api.call(login, { variables: { input: { password: 'a' } } })).toBe(true);
  expect((await failure(api.call(login, { variables: { input: {} } }))).message).toContain(
    'variables.input.password:',
  );
  expect(
    (await failure(api.call(login, { variables: { input: { password: 'a', remember: false } } }))).message,
  ).toContain('data.login:');
});

test('errors in a 200 are a failure that keeps the partial data', async () => {
  const declared = graphql({ query: USER.replace('firstName', 'firstName email') });
  const error = await failure((await yoga()).call(declared, byId));
  expect([error.kind, error.status, error.data, error.errors[0].extensions, declared.isError(error)]).toEqual(
    ['status', 200, { user: { ...ADA.user, email: null } }, { code: 'FORBIDDEN' }, true],
  );
  expect(error.message).toMatch(/failed: GraphQL error at user.email: Not yours$/);
});

test('errors in a 400 have the same form, and do not show a password that the server quotes', async () => {
  const error = await failure(
    (await yoga()).call(graphql({ query: LOGIN }), { variables: { input: { password: 'hunter2' } } }),
  );
  expect([error.status, error.errors[0].message]).toEqual([400, expect.stringContaining('hunter2')]);
  expect(inspect(error)).toContain(
    'status 400, GraphQL error: Variable "$input" got invalid value { password: "REDACTED" }',
  );
  expect(inspect(error)).not.toContain('hunter2');
});

test('an expiry that is told in a 200 can stop the line', async () => {
  const isExpired = ({ body }) => Buffer.from(body).includes('"UNAUTHENTICATED"');
  const api = await yoga({
    plugins: [
      tokenRefresh({
        store: memoryTokenStore({ accessToken: 'old' }),
        isExpired,
        refresh: () => ({ accessToken: 'new' }),
      }),
    ],
  });
  expect(await api.call(graphql({ query: '{ me }' }))).toEqual({ me: 'ada' });
});

test('paginates by a cursor in the variables', async () => {
  const numbers = graphql({
    query: 'query ($after: Int) { numbers(after: $after) { items next } }',
    variables: v.object({}),
  });
  const all = [];
  const paging = {
    by: 'cursor',
    param: 'after',
    next: (data) => data.numbers.next,
    items: (data) => data.numbers.items,
  };
  for await (const number of paginate(await yoga(), numbers, {}, paging)) all.push(number);
  expect(all).toEqual([1, 2, 3]);
});

test('a query is retried, and a mutation is not', async () => {
  const { api, sent } = fake({ plugins: [retry({ delay: 0, limit: 1 })] }, () => ({ status: 503 }));
  await failure(api.call(graphql({ query: USER }), byId));
  await failure(api.call(graphql({ query: LOGIN }), { variables: { input: {} } }));
  expect(sent.map(({ body }) => JSON.parse(body).operationName)).toEqual(['User', 'User', 'Login']);
});

test.each([
  [{}, {}, 'encoding', 'the variable $userId is missing'],
  [{ userId: 1, userID: 1 }, {}, 'encoding', 'has no variable $userID'],
  [{ userId: 1 }, { data: null, errors: [] }, 'decoding', 'expected GraphQL data or errors'],
  [{ userId: 1 }, { errors: 'denied' }, 'status', 'GraphQL error: denied'],
])('fails with %j and the answer %j', async (variables, json, kind, words) => {
  const error = await failure(fake({}, () => ({ json })).api.call(graphql({ query: USER }), { variables }));
  expect([error.kind, error.message]).toEqual([kind, expect.stringContaining(words)]);
});

test('stubs tell operations apart, and check their data', async () => {
  const stubs = createStubs();
  const { api } = fake({ plugins: [stubs.plugin] });
  const [user, me] = [
    graphql({ query: USER, response: v.object({ user: v.string() }) }),
    graphql({ query: '{ me }' }),
  ];
  stubs.add(user, ({ json }) => ({ json: { data: { user: json.variables.userId } } }));
  stubs.add(me, { json: { errors: [{ message: 'No' }] } });
  expect(await api.call(user, { variables: { userId: 'a' } })).toEqual({ user: 'a' });
  expect((await failure(api.call(user, { variables: { userId: 1 } }))).message).toContain(
    "the stub's response does not fit",
  );
  expect((await failure(api.call(me))).errors).toEqual([{ message: 'No' }]);
  stubs.verify(user, 2);
});

test.each([
  [{ query: './user.graphql' }, 'pass readGraphql(path)'],
  [{ query: '{\n  user(\n}' }, 'The GraphQL is not valid, on line 3'],
  [{ query: USER + LOGIN }, 'the document has User, Login'],
  [{ query: '{ ...Gone }' }, 'fragment Gone is missing'],
  [{ query: '{ ...A } fragment A on Query { a } fragment A on Query { b }' }, 'Two GraphQL fragments'],
  [{ query: LOGIN, method: 'GET' }, 'cannot be sent by GET'],
  [{ query: 'subscription { a }' }, 'subscription'],
])('refuses the definition (%#)', (definition, words) => {
  expect(() => graphql(definition)).toThrow(words);
});

test('a secret variable shows in no URL and no echo, however it is spelt', async () => {
  const api = await yoga();
  const query =
    'query ($password: Int, $tokens: [Int]) { a: numbers(after: $password) { next } b: numbers(after: $tokens) { next } }';
  const error = await failure(
    api.call(graphql({ query, method: 'GET' }), { variables: { password: 'ab123' } }),
  );
  expect(error.url).toContain('variables=REDACTED');
  const echoing = fake({}, ({ body }) => ({ json: { errors: [{ message: body }] } })).api;
  const echo = await failure(
    echoing.call(graphql({ query }), { variables: { password: 'hun"ter2', tokens: ['hunter3'] } }),
  );
  expect(echo.message).toContain('{"password":"REDACTED","tokens":["REDACTED"]}');
});

test('keyPath unwraps a field of the data, and errors name its whole path', async () => {
  const api = await yoga();
  const query = '{ user(userId: 1) { firstName } }';
  const call = (keyPath, response) => api.call(graphql({ query, keyPath, response }));
  expect(await call('user.firstName', v.string())).toBe('Ada');
  expect((await failure(call('user', v.object({ firstName: v.number() })))).message).toContain(
    'data.user.firstName',
  );
  expect((await failure(call('viewer'))).message).toContain('data.viewer: expected a value for keyPath');
});

async function apollo() {
  const server = new ApolloServer({
    typeDefs: 'type Query { hi: String }',
    resolvers: { Query: { hi: () => 'ho' } },
    stopOnTerminationSignals: false,
  });
  const { url } = await startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' } });
  onTestFinished(() => server.stop());
  const sent = [];
  const watcher = {
    id: 'watcher',
    priority: 10_000,
    intercept(request, next) {
      sent.push(
        [...request.headers].map(([name]) => name).filter((name) => /apollo|content-type/.test(name)),
      );
      return next(request);
    },
  };
  const api = createRequestManager({ baseUrl: url, plugins: [watcher] });
  const hi = graphql({ query: '{ hi }', method: 'GET', keyPath: 'hi' });
  return { sent, ask: () => api.call(hi) };
}

test("a query by GET passes Apollo Server's check against forgery", async () => {
  const { sent, ask } = await apollo();
  expect([await ask(), sent]).toEqual(['ho', [['apollo-require-preflight']]]);
});

test('from a page of another origin, it causes a preflight only where the server demands one', async () => {
  const { sent, ask } = await apollo();
  page.origin = 'https://app.test';
  onTestFinished(() => (page.origin = undefined));
  expect([await ask(), await ask(), sent]).toEqual(['ho', 'ho', [[], ['content-type'], ['content-type']]]);
});
