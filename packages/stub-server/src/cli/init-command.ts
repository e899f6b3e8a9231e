import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseOptions, UsageError } from './options.ts';
import { DEFAULT_PORT } from './stub-command.ts';

const STARTER = `version: 1

stubs:
  - match: GET /users/:login
    respond:
      json: { login: "{{params.login}}", name: Ada Lovelace }

  # The most specific stub wins, so the right password gets in and any other gets a 401.
  - match: { method: POST, path: /login, json: { user: ada, password: secret } }
    respond: { json: { accessToken: "{{uuid}}" }, delay: 200 }
  - match: POST /login
    respond: { status: 401, json: { error: wrong user or password } }

  # Switch scenarios in the inspector, or start with --scenario empty.
  - match: GET /todos
    scenario: empty
    respond: { json: [] }

# GET, POST, PUT, PATCH and DELETE, in memory. Try /todos?done=false&page=1
resources:
  - path: /todos
    seed:
      - { id: 1, title: Write the stubs, done: true }
      - { id: 2, title: Build the page, done: false }
`;

/** Writes a starter, and never over a file. */
export function initCommand(args: string[]): void {
  const { path = 'stubs' } = parseOptions(args, {});
  if (/\.(jsonc?|har|[cm]?[jt]s)$/i.test(path))
    throw new UsageError('The starter is YAML: give a folder, or a name that ends in .yaml.');
  const file = /\.ya?ml$/i.test(path) ? path : join(path, 'api.yaml');
  if (existsSync(file)) throw new Error(`${file} is there already, and is left as it is.`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `# yaml-language-server: $schema=${schemaFrom(resolve(dirname(file)))}\n${STARTER}`, {
    flag: 'wx',
  });

  const argument =
    path === 'stubs' ? '' : /^[\w./-]+$/.test(path) ? ` ${path}` : ` '${path.replaceAll("'", "'\\''")}'`;
  console.log(
    `Wrote ${file}. Serve it, and try it:\n\n  npx stopline stub${argument}\n  curl http://127.0.0.1:${DEFAULT_PORT}/todos`,
  );
}

/** By way of `node_modules/stopline` if there is one: our own path may have a version in it. */
function schemaFrom(folder: string): string {
  const name = 'stubs.schema.json';
  let schema = fileURLToPath(new URL(name, import.meta.url));
  for (let above = folder; above !== dirname(above); above = dirname(above)) {
    const installed = join(above, 'node_modules/stopline/dist', name);
    if (!existsSync(installed)) continue;
    schema = installed;
    break;
  }
  return relative(folder, schema).replaceAll('\\', '/');
}
