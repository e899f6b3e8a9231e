import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { closedPort } from './servers.ts';
import { findProgram, scratchFolder } from './system.ts';

export const findRedis = (suite) =>
  findProgram(['redis-server'], 'REDIS_SERVER', suite, 'run `apt-get install redis-server`');

/** A Redis of this test's own, on a free port. After `restart` it has what was last saved, if anything. */
export async function startRedis(executable, more = []) {
  const { port } = new URL(await closedPort());
  const cwd = scratchFolder();
  let server: ChildProcess;
  onTestFinished(() => void server.kill('SIGKILL'));
  const start = () =>
    new Promise((resolve, reject) => {
      server = spawn(executable, ['--port', port, '--bind', '127.0.0.1', '--save', '', ...more], { cwd });
      server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve());
      server.on('exit', () => reject(new Error('redis-server did not start')));
    });
  const stop = () => server.kill('SIGKILL') && once(server, 'exit');
  await start();
  return { url: `redis://127.0.0.1:${port}`, stop, restart: () => stop().then(start) };
}
