import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createRequestManager } from '@stopline/core';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../core/test/system.ts';
import { loadStubs } from '../src/index.ts';
import { startServer } from '../src/serve-stubs.ts';

/** A scratch folder with these files. One that is no text or bytes is written as JSON. */
export function folderOf(files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export async function start(source, options = {}) {
  const reporter = { info: vi.fn(), notice: vi.fn(), problem: vi.fn() };
  const server = await startServer(source, { watch: false, ...options }, reporter);
  onTestFinished(() => server.close());
  const get = (path, init) => fetch(server.url + path, init);
  const text = async (path, init) => (await get(path, init)).text();
  const json = async (path, init) => (await get(path, init)).json();
  return { ...server, ...reporter, get, text, json };
}

/** A `fetch` on the stubs of some files, with no socket. `path` picks one file. */
export async function fetchFrom(files, path = '.', options = {}) {
  const [folder, notices] = [folderOf(files), []];
  const onNotice = (message) => notices.push(message.replaceAll(`${folder}/`, ''));
  const stubs = await loadStubs(join(folder, path), { onNotice, ...options });
  const api = createRequestManager({ baseUrl: 'https://api.example.com', plugins: [stubs.plugin] });
  return Object.assign((url, init) => api.fetch(url, { redirect: 'manual', ...init }), { stubs, notices });
}

/** What loading these files fails with, less the folder. */
export async function problemsOf(files, path = '.') {
  const folder = folderOf(files);
  const message = await loadStubs(join(folder, path)).then(
    () => 'no problem',
    (error) => error.message,
  );
  return message.replaceAll(`${folder}/`, '');
}

/** A request with headers that `fetch` would not send. */
export async function raw(url, options = {}, body = undefined) {
  const [response] = await once(http.request(url, options).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, text: `${await buffer(response)}` };
}

export const postJson = (json, method = 'POST') => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(json),
});
