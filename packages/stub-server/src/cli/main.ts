#!/usr/bin/env node
import { version } from '../../../../package.json';
import { messageOf } from '../files/file-error.ts';
import { likelyName } from '../files/suggest.ts';
import { initCommand } from './init-command.ts';
import { UsageError } from './options.ts';
import { DEFAULT_PORT, stubCommand } from './stub-command.ts';
import { printProblem } from './terminal.ts';

const HELP = `Usage:
  stopline stub [file or folder] [options]   serve stubs, by default from ./stubs
  stopline init [file or folder]             write a starter

It reads stub files in YAML, JSON, TypeScript and JavaScript, OpenAPI and Swagger
documents, HAR files, Postman collections and json-server's db.json, and reads
them again on save.

Options of stub:
  -p, --port N           ${DEFAULT_PORT} by default; 0 takes any free port
  --host ADDRESS         the address to listen on; 127.0.0.1 by default
  --base PATH            a path such as /api, which stubs may leave out
  --proxy URL            forward unmatched requests to a real server
  --record               write what is forwarded as stub files
  --reveal NAME          record this field of responses unredacted; may repeat
  --scenario NAME        the scenario to start in
  --samples realistic    lists and plausible values for an API description
  --validate             reject requests that break the API description
  --persist              write changes back to db.json
  --loose-har            match a HAR file without volatile query parameters
  --ignore-param NAME    one more such parameter; may repeat
  --cert FILE            serve HTTPS with this certificate, in PEM
  --key FILE             its private key
  --cors ORIGIN          allow an origin besides those on loopback; may repeat
  --allow-host NAME      accept a host name besides localhost; may repeat
  --max-body-bytes N     a larger request body gets 413; 32 MiB by default
  --no-watch             do not reload on save
  -q, --quiet            print only the URLs, notices and problems

  -h, --help             show this
  -v, --version          show the version

Exit codes: 0 done or stopped with Ctrl-C, 1 failed, 2 wrong usage.`;

const COMMANDS = new Map<string, (args: string[]) => void | Promise<void>>([
  ['stub', stubCommand],
  ['init', initCommand],
]);

async function run(args: string[]): Promise<void> {
  const [name = '', ...rest] = args;
  const has = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));
  if (has('--help', '-h') || name === 'help') return console.log(HELP);
  if (has('--version', '-v')) return console.log(version);
  const command = COMMANDS.get(name);
  if (command) return command(rest);
  const meant = likelyName(name, [...COMMANDS.keys()]);
  throw new UsageError(
    name
      ? `There is no command "${name}"${meant ? `: did you mean "${meant}"?` : '.'}`
      : 'Give a command: stub or init.',
  );
}

// The reader of a pipe may leave, as `head` does, and the server goes on.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await run(process.argv.slice(2));
} catch (error) {
  printProblem(messageOf(error));
  if (error instanceof UsageError) console.error('See stopline --help.');
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
// A timer that a stub module left must not keep the process up. The writes wait for what is still to be printed.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
