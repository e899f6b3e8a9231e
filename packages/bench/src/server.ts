import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { HUGE_BYTES, LARGE_BYTES, PROFILE, TOKEN } from './workloads.ts';

const json = { 'content-type': 'application/json' };
const profile = Buffer.from(JSON.stringify(PROFILE));
const answers: Record<string, [Buffer, object]> = {
  '/profile': [profile, json],
  '/gzip': [gzipSync(profile), { ...json, 'content-encoding': 'gzip' }],
  '/large': [Buffer.alloc(LARGE_BYTES, 'x'), { 'content-type': 'application/octet-stream' }],
};

const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
  const send = (body: Buffer, headers: object): void => {
    response.writeHead(200, { ...headers, 'content-length': body.length }).end(body);
  };
  const answer = answers[request.url ?? ''];
  if (request.headers.authorization !== `Bearer ${TOKEN}`) response.writeHead(401).end();
  else if (answer) send(...answer);
  else if (request.url === '/huge') {
    const pieces = Array(HUGE_BYTES / LARGE_BYTES).fill(answers['/large']?.[0]);
    Readable.from(pieces).pipe(response.writeHead(200, { 'content-length': HUGE_BYTES }));
  } else if (request.url === '/count') {
    let size = 0;
    request.on('data', (chunk) => (size += chunk.length)).on('end', () => response.end(`${size}`));
  } else {
    const chunks: Buffer[] = [];
    request.on('data', (chunk) => chunks.push(chunk)).on('end', () => send(Buffer.concat(chunks), json));
  }
});

server.listen(0, '127.0.0.1', () =>
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
process.on('disconnect', () => process.exit());
