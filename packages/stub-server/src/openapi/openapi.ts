import type { StubHandler } from '@stopline/stub';
import { type Document, isRecord, problemAt } from '../files/document.ts';
import { messageOf } from '../files/file-error.ts';
import type { ReadContext } from '../files/read-context.ts';
import { addDescribedStub, pathOfServer } from '../imports/described-stub.ts';
import { Operation } from './operation.ts';
import { readResponses } from './read-responses.ts';
import { entriesOf, type Fields, listOf, type Part, References } from './references.ts';
import { readRequestRules } from './request-rules.ts';
import { RealisticValues } from './sample/realistic.ts';
import { SchemaReader } from './schema-reader.ts';
import { rejectionOf } from './validate-request.ts';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** Adds a stub for each operation of a document of Swagger 2.0 or OpenAPI 3. A fault costs only the item that has it. */
export async function readOpenApi(document: Document, readContext: ReadContext): Promise<void> {
  const top = document.value as Fields;
  const key = 'openapi' in top ? 'openapi' : 'swagger';
  if (!/^[23](\.|$)/.test(`${top[key]}`))
    throw problemAt(
      document,
      [key],
      `version ${top[key]} is not supported: use Swagger 2.0, or OpenAPI 3.0 to 3.2`,
    );
  const { samples, validate } = readContext.options;
  const realistic = samples === 'realistic' ? await RealisticValues.load() : undefined;
  const references = new References(document, readContext);
  const [responseSchemas, requestSchemas] = [
    new SchemaReader(references, 'response'),
    new SchemaReader(references, 'request'),
  ];

  function add(method: string, path: string, item: Part, given: unknown): void {
    const part = references.follow(given, item.document);
    const { fields } = part;
    const operation = new Operation(
      path,
      readResponses(part, responseSchemas, fields.produces ?? top.produces),
      realistic,
    );
    const rules = validate && readRequestRules(part, item, requestSchemas, fields.consumes ?? top.consumes);
    const answer: StubHandler = (request) =>
      (rules && rejectionOf(request, rules)) || operation.answer(request);
    const serverPaths = serverPathsOf(
      fields.servers ?? item.fields.servers ?? top.servers ?? [{ url: top.basePath ?? '' }],
    );
    const name = `${method.toUpperCase()} ${path}`;
    try {
      addDescribedStub(readContext.stubs, {
        name,
        method,
        path: toPattern(path),
        serverPaths,
        answer,
        choices: operation.choices,
      });
    } catch (error) {
      readContext.notices.push(
        problemAt(document, ['paths', path], `${name} is left out: ${messageOf(error)}`),
      );
    }
  }

  for (const [path, value] of entriesOf(top.paths)) {
    const item = references.attempt(`the path ${path} is left out`, () => references.follow(value, document));
    if (!item) continue;
    const usual = entriesOf(item.fields).filter(([name]) => METHODS.includes(name.toLowerCase()));
    for (const [method, given] of [...usual, ...entriesOf(item.fields.additionalOperations)])
      references.attempt(`${method.toUpperCase()} ${path} is left out`, () => add(method, path, item, given));
  }
  const webhooks = entriesOf(top.webhooks).length;
  if (webhooks)
    readContext.notices.push(
      `its webhooks (${webhooks}) get no stubs, since they are requests that the API sends`,
    );
  else if (!entriesOf(top.paths).length) readContext.notices.push('it has no paths, and so gives no stubs');
}

/** Only braces make a parameter here. Some documents tell two operations on one path apart by a query or a fragment. */
const toPattern = (path: string): string =>
  path
    .replace(/[?#].*/, '')
    .replace(/^(?!\/)/, '/')
    .replace(/\{[^{}]*\}|[:*]/g, (sign) => (sign.length > 1 ? sign : `%${sign.charCodeAt(0).toString(16)}`));

function serverPathsOf(servers: unknown): string[] {
  return listOf(servers)
    .filter(isRecord)
    .map(({ url, variables }) => {
      const defaultOf = (name: string): string =>
        `${(variables as Record<string, Fields> | undefined)?.[name]?.default ?? name}`;
      return toPattern(pathOfServer(`${url}`.replace(/\{([^}]+)\}/g, (_, name) => defaultOf(name)))).replace(
        /\/$/,
        '',
      );
    });
}
