import { expect } from 'vitest';
import { createRequestManager, createResponse } from '../src/index.ts';

export const BASE = 'https://api.example.com';

/** A manager on an in-memory transport. `answer` gives the parts of each response. */
export function fake(options = {}, answer = () => ({ json: {} })) {
  const sent = [];
  const transport = async (request) => {
    sent.push(request);
    return createResponse(request, await answer(request, sent.length));
  };
  return { api: createRequestManager({ baseUrl: BASE, transport, ...options }), sent };
}

export async function failure(task) {
  const result = await task.result();
  expect(result.ok, 'the call should fail').toBe(false);
  return result.error;
}

export function deferred() {
  const settle = {};
  const promise = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }));
  return { promise, ...settle };
}

export const never = () => new Promise(() => {});

/** Lets all work that needs no timer and no socket run to its end. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export const bytes = (text) => new TextEncoder().encode(text);

export const streamOf = (...chunks) => new Blob(chunks).stream();

/** A PNG of 3 by 2 pixels. */
export const PNG = Uint8Array.from(
  Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAEElEQVR4nGO4oKAAQQxwFgBD9AZhnVGW4gAAAABJRU5ErkJggg==',
    'base64',
  ),
);
