import { connect } from 'node:net';
import { median, messageOf, start, TURN_MS, TURNS, WARM_UP_MS } from '../harness.ts';
import { PROFILE } from '../workloads.ts';
import { routeOf } from './routes.ts';

const COUNTS = [0, 1000, 10_000];
const CONNECTIONS = 32;
const BODY = Buffer.from(JSON.stringify(PROFILE));

/** Requests a second. It writes to bare sockets, since a real client would be slower than the servers. */
async function rateOf(port: number, requests: Buffer[], ms: number): Promise<number> {
  const begun = performance.now();
  let count = 0;
  const lane = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', reject);
      let answer: Buffer | undefined;
      // A prime step, so that neighbouring stubs are not asked in a row.
      const ask = (): unknown => socket.write(requests[(count++ * 7919) % requests.length] as Buffer);
      socket.on('data', (chunk: Buffer) => {
        answer = answer ? Buffer.concat([answer, chunk]) : chunk;
        if (answer.toString('latin1', 9, 12) !== '200') return reject(new Error(`A wrong answer: ${answer}`));
        if (!answer.subarray(-BODY.length).equals(BODY)) return;
        answer = undefined;
        if (performance.now() - begun < ms) ask();
        else socket.end(resolve);
      });
      ask();
    });
  await Promise.all(Array.from({ length: CONNECTIONS }, lane));
  return (count / (performance.now() - begun)) * 1000;
}

export async function compareStubServers(rounds: number): Promise<void> {
  const rates = COUNTS.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    const servers = await Promise.all(
      COUNTS.map(async (count, at) => {
        const child = start('stubs/serve.ts', `${count}`);
        const port = await messageOf<number>(child);
        const head = `HTTP/1.1\r\nhost: 127.0.0.1:${port}\r\naccept: */*\r\nuser-agent: bench\r\n\r\n`;
        const requests = Array.from({ length: count || 1000 }, (_, n) =>
          Buffer.from(`GET ${routeOf(n).path} ${head}`),
        );
        return { child, at, run: (ms: number) => rateOf(port, requests, ms) };
      }),
    );
    for (const { run } of servers) await run(WARM_UP_MS);
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { at, run } of servers) rates[at]?.push(await run(TURN_MS));
      servers.push(...servers.splice(0, 1));
    }
    for (const { child } of servers) child.disconnect();
  }
  const ratio = (ours: number[], theirs: number[] = []): number =>
    Number(median(ours.map((rate, turn) => rate / (theirs[turn] ?? Number.NaN))).toFixed(2));
  console.log(`\nThe stub server, 1 kB of JSON, ${CONNECTIONS} connections`);
  const rows = rates.map((samples, at) => [
    COUNTS[at] ? `${COUNTS[at]} stubs` : 'bare node:http',
    {
      'req/s': Math.round(median(samples)),
      '× bare': ratio(samples, rates[0]),
      '× 1000 stubs': ratio(samples, rates[1]),
    },
  ]);
  console.table(Object.fromEntries(rows));
}
