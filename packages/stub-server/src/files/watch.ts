import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { isInside, messageOf } from './file-error.ts';
import { isIgnoredName, type LoadReport, type StubFolder } from './stub-folder.ts';

/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MS = 60;

/** Loads the folder again on each save, one load at a time. Gives the way to stop. */
export async function watchFolder(
  folder: StubFolder,
  onLoad: (report: LoadReport) => void,
  onError: (message: string) => void,
): Promise<() => Promise<void>> {
  const { watch } = await import('chokidar');
  const wanted = new Set(folder.watched);
  const leadsToWanted = (path: string): boolean => [...wanted].some((file) => isInside(path, file));
  const watcher = watch([...wanted], {
    ignoreInitial: true,
    ignored: (path) =>
      isInside(folder.root, path) &&
      relative(folder.root, path).split(sep).some(isIgnoredName) &&
      !leadsToWanted(path),
  });
  let timer: NodeJS.Timeout | undefined;
  let loading = Promise.resolve();

  const load = async (): Promise<void> => {
    const report = await folder.load();
    const added = folder.watched.filter((file) => !wanted.has(file));
    for (const file of added) wanted.add(file);
    if (added.length && !watcher.closed) watcher.add(added);
    onLoad(report);
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      loading = loading.then(load).catch((error) => onError(messageOf(error)));
    }, SETTLE_MS);
  };
  watcher
    .on('all', schedule)
    .on('error', (error) => onError(`Cannot watch for changes: ${messageOf(error)}`));
  await once(watcher, 'ready').catch(() => {});
  // For a save between the first load and now.
  schedule();

  return async () => {
    await watcher.close();
    clearTimeout(timer);
    await loading;
  };
}
