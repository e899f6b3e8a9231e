// Usage: npx tsx packages/examples/src/download.ts URL FILE
// Stop it in any way and run it again: it goes on where it was.
import { createRequestManager, type Progress } from 'stopline';
import { download, undiciTransport } from 'stopline/node';

const [url, file] = process.argv.slice(2);
if (!url || !file) throw new Error('Give a URL, and the file to download it to');

const WIDTH = 30;
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
let shown = '';

function showBar({ loaded, total }: Progress): void {
  const share = total ? loaded / total : 0;
  const bar = `[${'#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '.')}] ${Math.floor(share * 100)}%`;
  const line = total ? `${bar} of ${megabytes(total)}` : megabytes(loaded);
  if (line !== shown) process.stderr.write(`\r${line}`);
  shown = line;
}

const api = createRequestManager({ transport: undiciTransport() });
const { value, error } = await download(api, new URL(url), file, { onDownloadProgress: showBar }).result();
if (shown) process.stderr.write('\n');
if (error) console.error(error.message);
else
  console.log(
    `Saved ${megabytes(value.size)}${value.resumedFrom ? `, resumed at ${megabytes(value.resumedFrom)}` : ''}`,
  );
process.exitCode = error ? 1 : 0;
