import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createStubs } from 'stopline/stub';
import { serveStubs } from 'stopline/stub/server';
import { PROFILE } from '../workloads.ts';
import { routeOf } from './routes.ts';

/** With no stubs, a bare server that looks at nothing and sends the same bytes each time. */
async function serve(count: number): Promise<number> {
  if (!count) {
    const body = Buffer.from(JSON.stringify(PROFILE));
    const headers = { 'content-type': 'application/json', 'content-length': body.length };
    const server = createServer({ keepAliveTimeout: 60_000 }, (_, response) =>
      response.writeHead(200, headers).end(body),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  }
  const stubs = createStubs();
  for (let n = 0; n < count; n++) {
    const { match, hasHandler } = routeOf(n);
    stubs.add(match, hasHandler ? () => ({ json: PROFILE }) : { json: PROFILE });
  }
  return Number(new URL((await serveStubs(stubs)).url).port);
}

process.on('disconnect', () => process.exit());
process.send?.(await serve(Number(process.argv[2])));
