import type { CreateStubsOptions, Stubs } from '@stopline/stub';

/**
 * Reads the stubs of a file or a folder, as `stopline stub` does. It rejects with every fault and its line.
 *
 * @example
 * const stubs = await loadStubs('./stubs');
 * const api = createRequestManager({ baseUrl, plugins: [stubs.plugin] });
 */
export async function loadStubs(path: string, options?: Omit<CreateStubsOptions, 'folder'>): Promise<Stubs> {
  const { refuseProblems, StubFolder } = await import('./files/stub-folder.ts');
  const folder = new StubFolder(path, options);
  await folder.load();
  refuseProblems(folder);
  return folder.stubs;
}
