import { createRequestManager, createResponse } from '@stopline/core';
import { vi } from 'vitest';
import { createStubs } from '../src/index.ts';

export function setUp(stubOptions = {}, managerOptions = {}) {
  const stubs = createStubs(stubOptions);
  const transport = vi.fn(async (request) => createResponse(request, { body: 'real' }));
  const api = createRequestManager({
    baseUrl: 'https://api.example.com',
    transport,
    plugins: [stubs.plugin],
    ...managerOptions,
  });
  /** The text of the answer to `GET /path`, or the error. */
  const ask = async (line, options = {}) => {
    const [, method = 'GET', url] = /^(?:([A-Z]+) )?(.*)$/.exec(line);
    const result = await api.text.request(url, { method, ...options }).result();
    return result.ok ? result.value : result.error;
  };
  return { stubs, api, transport, ask };
}
