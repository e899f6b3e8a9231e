import { dirname, resolve } from 'node:path';
import {
  createStubs,
  type RequestMatch,
  type ResourceOptions,
  type StubHandler,
  type StubOptions,
} from '@stopline/stub';
import * as v from 'valibot';
import { proxyTo } from '../http/proxy.ts';
import { toAnswer, type WrittenAnswer } from './answers.ts';
import { type Document, isRecord, parseDocument, problemAt, referencedFileProblem } from './document.ts';
import { FileError, type KeyPath, messageOf } from './file-error.ts';
import { withMatchers } from './operators.ts';
import type { ReadContext } from './read-context.ts';
import { stubFileSchema } from './schema.ts';
import { hasTemplate } from './template.ts';

/** A stub as a file has it. */
export interface WrittenStub extends StubOptions {
  match: RequestMatch;
  respond: WrittenAnswer | StubHandler | readonly (WrittenAnswer | StubHandler)[];
  /** With `false`, `{{…}}` in the response is plain text. */
  templates?: boolean;
}

/** The shape of a stub file, which a module may export too. */
export interface StubFile {
  version?: 1;
  stubs?: readonly WrittenStub[];
  resources?: readonly (ResourceOptions & { path: string; seed?: string | readonly object[] })[];
}

const MAX_PROBLEMS = 10;

/** Checks a stub file and adds its stubs. What it throws has every fault, each with its line. */
export function readStubFile(document: Document, context: ReadContext): void {
  const isList = Array.isArray(document.value);
  const problems: FileError[] = [];
  const report = (path: KeyPath, cause: string): void => {
    const where = path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
      .join('')
      .slice(1);
    // A module has no lines to point to.
    const words = document.locate([]) || !where ? cause : `${where}: ${cause}`;
    if (problems.length < MAX_PROBLEMS) problems.push(problemAt(document, path.slice(isList ? 1 : 0), words));
  };
  const attempt = <T>(path: KeyPath, work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (error instanceof FileError) problems.push(error);
      else report(path, messageOf(error));
    }
  };

  const { output, issues = [] } = v.safeParse(
    stubFileSchema,
    isList ? { stubs: document.value } : (document.value ?? {}),
  );
  // What else a later format has is no fault of the file's.
  const versionIssues = issues.filter(({ path }) => path?.[0].key === 'version');
  for (const { path = [], message } of versionIssues.length ? versionIssues : issues) {
    const keys = path.map(({ key }) => key as string | number);
    // A misspelt key is also a missing one, which is said once.
    const isReportedAsMisspelt = issues.some(
      (other) =>
        other.message.endsWith(`mean "${keys.at(-1)}"?`) && other.path?.at(-1)?.input === path.at(-1)?.input,
    );
    if (!isReportedAsMisspelt) report(keys, message);
  }
  const { stubs, resources } = issues.length ? {} : (output as StubFile);

  for (const [at, { path, seed = [], ...options }] of (resources ?? []).entries()) {
    attempt(['resources', at], () => {
      const items =
        typeof seed === 'string'
          ? parseDocument(resolveReferencedFile(seed, document, context, true)).value
          : seed;
      context.stubs.resource(path, items as object[], options);
    });
  }
  for (const [at, { match: written, respond, templates, ...options }] of (stubs ?? []).entries()) {
    const answerContext = {
      root: context.root,
      folder: dirname(document.file),
      match: templates === false ? undefined : textsOf(written),
    };
    const answers = [respond].flat().map((answer, index) =>
      attempt(['stubs', at, 'respond', ...(Array.isArray(respond) ? [index] : [])], () => {
        if (typeof answer === 'function') return answer;
        if (answer.proxy !== undefined) return toProxy(answer);
        if (answerContext.match !== undefined && hasTemplate(answer.file))
          context.referencedFiles.push(resolve(answerContext.folder, answer.file as string));
        else if (answer.file !== undefined) resolveReferencedFile(answer.file, document, context, false);
        const stubAnswer = toAnswer(answer, answerContext);
        // A response with templates is otherwise first checked by a request.
        if (typeof stubAnswer === 'function')
          createStubs({ unmatched: toAnswer(answer, { ...answerContext, match: undefined }) });
        return stubAnswer;
      }),
    );
    if (answers.includes(undefined)) continue;
    try {
      context.stubs.add(withMatchers(written) as RequestMatch, answers as StubHandler[], options);
    } catch (error) {
      const isOfAnswer = /answer|respon|header|takes a Uint8Array/.test(messageOf(error));
      report(['stubs', at, isOfAnswer ? 'respond' : 'match'], messageOf(error));
    }
  }
  if (problems.length) throw new AggregateError(problems);
}

function toProxy({ proxy, ...others }: WrittenAnswer): StubHandler {
  const [other] = Object.keys(others);
  if (other)
    throw new TypeError(`a response with proxy comes from the real server, so it takes no "${other}"`);
  return proxyTo(proxy as string);
}

function resolveReferencedFile(
  name: string,
  document: Document,
  context: ReadContext,
  isReadNow: boolean,
): string {
  const file = resolve(dirname(document.file), name.replaceAll('\\', '/'));
  const fault = referencedFileProblem(file, context.root);
  context.referencedFiles.push(file);
  // A body is read for each request, and matters here only while it is missing.
  if (fault ? !fault.includes('outside') : isReadNow) context.dependencies.push(file);
  if (fault) throw new Error(`the file "${name}" ${fault}`);
  return file;
}

const textsOf = (match: unknown): string =>
  Array.isArray(match) || isRecord(match) ? Object.values(match).map(textsOf).join(' ') : `${match}`;
