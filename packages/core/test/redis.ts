import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { closedPort } from './servers.ts';
import { findProgram, scratchFolder } from './system.ts';

export const findRedis = (suite) =>
  findProgram(['redis-server'], 'REDIS_SERVER', suite, 'run `apt-get install redis-server`');

/** A Redis of this test's own, on a free port. */
export async function startRedis(executable) {
  const { port } = new URL(await closedPort());
  const server = spawn(executable, ['--port', port, '--bind', '127.0.0.1', '--save', ''], {
    cwd: scratchFolder(),
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve());
    server.on('exit', () => reject(new Error('redis-server did not start')));
  });
  return { url: `redis://127.0.0.1:${port}`, stop: () => server.kill('SIGKILL') && once(server, 'exit') };
}
