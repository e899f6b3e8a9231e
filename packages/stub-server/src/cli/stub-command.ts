import type { ImportOptions } from '../files/read-context.ts';
import { CONTROL_PATH } from '../inspector/control.ts';
import { countOf } from '../mount.ts';
import { startServer } from '../serve-stubs.ts';
import { parseOptions, UsageError, wholeNumber } from './options.ts';
import { painter, printProblem, terminalReporter } from './terminal.ts';

export const DEFAULT_PORT = 4010;

/** Serves until Ctrl-C or SIGTERM. */
export async function stubCommand(args: string[]): Promise<void> {
  const { values, path = 'stubs' } = parseOptions(args, {
    port: { type: 'string', short: 'p' },
    host: { type: 'string' },
    base: { type: 'string' },
    proxy: { type: 'string' },
    record: { type: 'boolean' },
    reveal: { type: 'string', multiple: true },
    scenario: { type: 'string' },
    samples: { type: 'string' },
    validate: { type: 'boolean' },
    persist: { type: 'boolean' },
    'loose-har': { type: 'boolean' },
    'ignore-param': { type: 'string', multiple: true },
    cert: { type: 'string' },
    key: { type: 'string' },
    cors: { type: 'string', multiple: true },
    'allow-host': { type: 'string', multiple: true },
    'max-body-bytes': { type: 'string' },
    'no-watch': { type: 'boolean' },
    quiet: { type: 'boolean', short: 'q' },
  });
  const { host, base, proxy, record, scenario, validate, persist, cert, key } = values;
  const listOf = (given: string[] = []): string[] =>
    given.flatMap((text) => text.split(',')).map((text) => text.trim());
  const options = {
    port: wholeNumber('--port', values.port, 65_535) ?? DEFAULT_PORT,
    maxBodyBytes: wholeNumber('--max-body-bytes', values['max-body-bytes'], 2 ** 31 - 1),
    reveal: listOf(values.reveal),
    cors: listOf(values.cors),
    allowedHosts: listOf(values['allow-host']),
    watch: !values['no-watch'],
    samples: values.samples as ImportOptions['samples'],
    looseHar: values['ignore-param'] ? listOf(values['ignore-param']) : values['loose-har'],
    https: cert || key ? { cert: cert ?? '', key: key ?? '' } : undefined,
  };
  // A mistake in a stub module, saved a moment ago, must not take the server down.
  process.on('uncaughtException', (error) =>
    printProblem(`A stub module failed outside a request: ${error?.stack ?? error}`),
  );
  const server = await startServer(
    path,
    { host, base, proxy, record, scenario, validate, persist, ...options },
    terminalReporter(!!values.quiet),
  ).catch((error) => {
    // The options are all that is checked with a TypeError. The faults of files are plain errors.
    throw error instanceof TypeError ? new UsageError(error.message) : error;
  });

  // Listened for before the URL is out, since a script may stop the server as soon as it reads that.
  const stopping = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  const paint = painter(process.stdout);
  console.log(
    `Serving ${countOf(server.stubs)} from ${paint('bold', path)} at ${paint('green', server.url)}`,
  );
  console.log(`Inspector: ${paint('green', server.url + CONTROL_PATH)}`);
  if (host && !server.url.includes(host))
    console.log(`Listening on ${paint('bold', host)}, so other machines can reach it too`);
  if (proxy)
    console.log(`Unmatched requests go to ${paint('bold', proxy)}${record ? ', and are recorded' : ''}`);
  await stopping;
  await server.close();
}
