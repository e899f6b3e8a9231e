import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import {
  createRequestManager,
  dedupe,
  endpoint,
  memoryTokenStore,
  retry,
  tokenRefresh,
} from '@stopline/core';
import { beforeEach, expect, test } from 'vitest';
import { fake, never, settle } from '../../core/test/fakes.ts';
import { closedPort, serve } from '../../core/test/servers.ts';
import { tracing } from './index.ts';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());

const spans = () => exporter.getFinishedSpans();
const within = (name, work) =>
  trace.getTracer('test').startActiveSpan(name, (span) => work().finally(() => span.end()));

test('each attempt is a client span by the conventions, and tells the server its id', async () => {
  const { url, seen } = await serve((_, response) => response.writeHead(seen.length > 1 ? 200 : 503).end());
  const api = createRequestManager({ baseUrl: `${url}/v1`, plugins: [tracing(), retry({ delay: 0 })] });
  await within('page', () => api.void.get('/users/:login?token=HUSH', { params: { login: 'ada' } }));

  const [first, second, page] = spans();
  const common = {
    'http.request.method': 'GET',
    'server.address': '127.0.0.1',
    'server.port': Number(new URL(url).port),
    'url.full': `${url}/v1/users/ada?token=REDACTED`,
    'url.template': '/v1/users/:login',
    'stopline.call.id': expect.any(Number),
  };
  expect(first.attributes).toEqual({ ...common, 'http.response.status_code': 503, 'error.type': '503' });
  expect(second.attributes).toEqual({
    ...common,
    'http.response.status_code': 200,
    'http.request.resend_count': 1,
  });
  expect([first.status.code, second.status.code]).toEqual([SpanStatusCode.ERROR, SpanStatusCode.UNSET]);
  for (const [at, span] of [first, second].entries()) {
    expect([span.name, span.kind, span.parentSpanContext.spanId]).toEqual([
      'GET /v1/users/:login',
      SpanKind.CLIENT,
      page.spanContext().spanId,
    ]);
    expect(seen[at].headers.traceparent).toContain(span.spanContext().spanId);
  }
});

test('only a template is part of the name', async () => {
  const { api } = fake({ plugins: [tracing()] });
  await api.void.get('/users/7');
  await api.call(endpoint({ path: 'me' }));
  await api.void.request('/', { method: 'PURGE' });
  expect(spans().map(({ name }) => name)).toEqual(['GET', 'GET /me', 'HTTP']);
});

test("traceparent goes to the manager's origins alone, also after a redirect", async () => {
  const other = await serve();
  const own = await serve((_, response) => response.writeHead(302, { location: other.url }).end());
  const api = createRequestManager({ baseUrl: own.url, plugins: [tracing()] });
  await api.void.get('/', { auth: false });
  await api.void.get(other.url);
  await createRequestManager({ plugins: [tracing()] }).void.get(other.url);
  await api.extend({ origins: [other.url] }).void.get(other.url);
  expect([...own.seen, ...other.seen].map(({ headers }) => 'traceparent' in headers)).toEqual([
    true,
    false,
    false,
    false,
    true,
  ]);
  expect(spans()[1].attributes['http.request.resend_count']).toBe(1);
});

test('a wait at the line is a span, and each call stays in its own trace', async () => {
  const auth = tokenRefresh({
    store: memoryTokenStore({ accessToken: 'old' }),
    refresh: () => settle().then(() => ({ accessToken: 'new' })),
  });
  const { api } = fake({ plugins: [auth, tracing()] }, ({ headers }) => ({
    status: headers.get('authorization') === 'Bearer new' ? 200 : 401,
  }));
  await Promise.all(['a', 'b'].map((name) => within(name, () => api.void.get('/'))));
  for (const name of ['a', 'b']) {
    const { spanId } = spans()
      .find((span) => span.name === name)
      .spanContext();
    const children = spans().filter(({ parentSpanContext }) => parentSpanContext?.spanId === spanId);
    expect(children.map((span) => span.name)).toEqual(['GET', 'wait at line', 'GET']);
  }
});

test('a failure has its type, and a cancellation is none', async () => {
  await createRequestManager({ plugins: [tracing()] })
    .void.get(await closedPort())
    .result();
  const task = fake({ plugins: [tracing()] }, never).api.void.get('/');
  await settle();
  task.cancel();
  await settle();
  expect(spans().map(({ attributes, status }) => [attributes['error.type'], status.code])).toEqual([
    ['ECONNREFUSED', SpanStatusCode.ERROR],
    [undefined, SpanStatusCode.UNSET],
  ]);
});

test('calls of different traces still share a request', async () => {
  const { api, sent } = fake({ plugins: [dedupe(), tracing()] });
  await Promise.all(['a', 'b'].map((name) => within(name, () => api.void.get('/'))));
  expect(sent).toHaveLength(1);
});
