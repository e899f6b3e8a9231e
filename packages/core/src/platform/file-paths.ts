import { sharedState } from './shared-state.ts';

/** Where on disk each `File` is that was opened by its path. */
export const filePaths = /* @__PURE__ */ sharedState('file-paths', new WeakMap<object, string>());

/** The path of a file or of a Node stream of one, or else its name, which is all that a browser tells. */
export function pathOfFile(file: unknown): string | undefined {
  const { path, uri, name } = Object(file) as Record<string, unknown>;
  return [filePaths.get(file as object), path, uri, name].find(
    (one): one is string => !!one && typeof one === 'string',
  );
}
