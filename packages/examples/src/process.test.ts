import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { serve } from '../../core/test/servers.ts';

const run = (program) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
    cwd: import.meta.dirname,
    timeout: 20_000,
  });

// The server keeps connections for 60 s and the timers are longer than the limit of `run`.
test.each(['kyTransport', 'undiciTransport'])(
  'a program on %s exits by itself, with no warning',
  async (transport) => {
    const { url } = await serve(({ url }) => (url === '/hang' ? undefined : 'ok'));
    const output = await run(`
    import { createRequestManager, kyTransport } from 'stopline';
    import { undiciTransport } from 'stopline/node';
    const { signal } = new AbortController();
    const api = createRequestManager({ baseUrl: '${url}', transport: ${transport}(), totalTimeout: 60_000, signal });
    const hanging = api.json.get('/hang');
    await Promise.all(Array.from({ length: 50 }, () => api.json.get('/')));
    hanging.cancel();
    await api.json.get('/:missing').result();
    console.log(await new Response(await api.stream.get('/')).json());
  `);
    expect(output).toEqual({ stdout: 'ok\n', stderr: '' });
  },
);
