// @vitest-environment jsdom
import { createRequestManager, curl } from 'stopline';
import { createPreviewFetcher } from 'stopline/images';
import { createStubs } from 'stopline/stub';
import { serveStubs } from 'stopline/stub/server';
import { describe, expect, onTestFinished, test } from 'vitest';

// jsdom brings its own Uint8Array, Blob and FormData, and is where most React apps are tested.

describe.each(['in process', 'over HTTP'])('under jsdom, stubs %s', (way) => {
  async function setUp() {
    const [stubs, commands] = [createStubs(), []];
    stubs.add('GET /a', { json: [1] });
    stubs.add('GET /bytes', { bytes: new TextEncoder().encode('é') });
    stubs.add('POST /echo', ({ text }) => ({ text }));
    const server = await serveStubs(stubs);
    onTestFinished(() => server.close());
    const plugins = [
      curl({ log: (line) => commands.push(line) }),
      ...(way === 'in process' ? [stubs.plugin] : []),
    ];
    return { api: createRequestManager({ baseUrl: server.url, plugins }), commands };
  }

  test('answer with JSON, bytes and a stream', async () => {
    const { api } = await setUp();
    expect([
      await api.json.get('/a'),
      await api.text.get('/bytes'),
      await (await api.fetch('/a')).json(),
    ]).toEqual([[1], 'é', [1]]);
  });

  test('take every kind of body', async () => {
    const { api, commands } = await setUp();
    const form = new FormData();
    form.set('file', new File(['the content'], 'a.txt'));
    const bodies = [
      { json: 'the content' },
      { multipart: { note: 'the content' } },
      { body: form },
      { body: 'the content', onUploadProgress() {} },
      { body: new Blob(['the content']) },
      { body: new TextEncoder().encode('the content') },
      { body: new TextEncoder().encode('the content').buffer },
    ];
    for (const body of bodies) expect(await api.text.post('/echo', body)).toContain('the content');
    expect(commands.filter((line) => line.includes('the content'))).toHaveLength(bodies.length);
    expect(await api.text.post('/echo', { body: new Blob(['x'.repeat(2e6)]) })).toHaveLength(2e6);
  });
});

test('under jsdom, a preview fetcher gives its picture, and takes a File', async () => {
  const preview = createPreviewFetcher();
  await preview.put('/b', new File(['<svg width="4" height="2"/>'], 'b.svg'));
  expect([(await preview.load('/a')).width, (await preview.load('/b')).width]).toEqual([400, 4]);
});
