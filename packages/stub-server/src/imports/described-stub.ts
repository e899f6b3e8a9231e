import type { RequestMatch, StubHandler, Stubs } from '@stopline/stub';
import { createStubEntry, registryOf, toResponder } from '@stopline/stub/shared';

export interface DescribedStub {
  name: string;
  method: string;
  /** A pattern. */
  path: string;
  /** The stub answers under each of these paths, and under none. */
  serverPaths: string[];
  answer: StubHandler;
  /** The responses that the inspector offers. */
  choices: { name: string; answer: StubHandler }[];
}

/** Adds a stub for an operation of an API description. A written stub for its route wins, also under a server's path. */
export function addDescribedStub(
  stubs: Stubs,
  { name, method, path, serverPaths, answer, choices }: DescribedStub,
): void {
  const match: RequestMatch = {
    method,
    or: [...new Set(['', ...serverPaths])].map((base) => ({ path: base + path })),
  };
  const entry = createStubEntry(match, answer, { name });
  entry.isDescribed = true;
  entry.choices = choices.map((choice) => ({ name: choice.name, respond: toResponder(choice.answer) }));
  const registry = registryOf(stubs);
  for (const base of serverPaths) if (base) registry.serverPaths.add(base);
  registry.add(entry);
}

/** The path of a server's URL, which may lack its scheme or its host: `/v1`, or empty. */
export function pathOfServer(url: string): string {
  const path = url.replace(/^([^/]*\/\/[^/]*|[^/]+[.:][^/]+|\.)|[?#].*$/g, '');
  return `/${path}`.replace(/^\/+/, '/').replace(/\/+$/, '');
}
