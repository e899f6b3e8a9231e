import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deferred } from '../../core/test/fakes.ts';
import { serve } from '../../core/test/servers.ts';
import { scratchFolder } from '../../core/test/system.ts';

function run(name, ...args) {
  const ended = deferred();
  const child = execFile(
    process.execPath,
    ['--import', 'tsx', name, ...args],
    { cwd: import.meta.dirname },
    (error, stdout, stderr) => ended.resolve({ code: error?.code ?? 0, stdout, stderr }),
  );
  return Object.assign(ended.promise, { child });
}

test('the feed reader fetches at once, updates its entries, and adds none twice', async () => {
  let [title, waiting] = ["Bob'); DROP TABLE entries;--", []];
  const { url } = await serve(async (request, response) => {
    // No feed is answered before all three are asked for.
    await new Promise((resolve) => waiting.push(resolve) === 3 && waiting.splice(0).map((go) => go()));
    if (request.url === '/gone') return response.writeHead(404).end();
    const json = {
      version: 'https://jsonfeed.org/version/1',
      title: 'Json',
      items: [{ id: '1', title: 'Two', date_published: '2024-03-06' }],
    };
    return request.url === '/json'
      ? json
      : response.end(
          `<rss><channel><title>Rss</title><item><guid>1</guid><title>${title}</title></item></channel></rss>`,
        );
  });
  const args = [`${scratchFolder()}/feeds.db`, ...['/rss', '/json', '/gone'].map((path) => url + path)];
  const listing = () => ({
    code: 1,
    stdout: `2024-03-06  Json: Two\n            Rss: ${title}\n`,
    stderr: `GET ${url}/gone failed: 404 Not Found\n`,
  });
  expect(await run('feed-reader.ts', ...args)).toEqual(listing());
  title = 'Renamed';
  expect(await run('feed-reader.ts', ...args)).toEqual(listing());
  expect(readFileSync(args[0], 'latin1')).toMatch(/^SQLite format 3/);
});

test('the download shows a bar, and goes on after its process was killed', async () => {
  const file = randomBytes(2_000_000);
  const { url } = await serve(({ headers }, response) => {
    const start = Number(/\d+/.exec(headers.range) ?? 0);
    if (start)
      return response
        .writeHead(206, { 'content-range': `bytes ${start}-1999999/2000000` })
        .end(file.subarray(start));
    response
      .writeHead(200, { etag: '"1"', 'content-length': file.length })
      .write(file.subarray(0, 1_000_000));
  });
  const folder = scratchFolder();
  const first = run('download.ts', url, `${folder}/file`);
  first.child.stderr.on('data', (text) => text.includes('50%') && first.child.kill('SIGKILL'));
  expect((await first).stderr).toContain('[###############...............] 50% of 2.0 MB');
  expect(await run('download.ts', url, `${folder}/file`)).toMatchObject({
    code: 0,
    stdout: 'Saved 2.0 MB, resumed at 1.0 MB\n',
  });
  expect([readFileSync(`${folder}/file`).equals(file), readdirSync(folder)]).toEqual([true, ['file']]);
});
