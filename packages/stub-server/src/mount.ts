import { existsSync, mkdirSync } from 'node:fs';
import { extname } from 'node:path';
import type { Stubs } from '@stopline/stub';
import { messageOf, shortPath } from './files/problem.ts';
import { IMPORT_OPTIONS, type ImportOptions } from './files/reading.ts';
import type { StubFolder } from './files/stub-folder.ts';
import { hintFor } from './files/suggest.ts';
import { Access } from './http/access.ts';
import { createHandler, type Handler } from './http/handler.ts';
import { Forwarder, MAX_RECORDED_BYTES, type OnAnswer, parseUpstream } from './http/proxy.ts';
import { Overrides } from './inspector/overrides.ts';
import { type Exchange, Traffic } from './inspector/traffic.ts';
import type { Recorder } from './record/recorder.ts';

/** The options that the server and the Vite plugin share. */
export interface MountOptions extends ImportOptions {
  /** A path such as `/api`, which stubs may leave out of theirs. */
  base?: string;
  /** Origins that may call the stubs, besides those on loopback. `*` allows any. */
  cors?: string | readonly string[];
  /** A real server, to which unmatched requests are forwarded. */
  proxy?: string | URL;
  /** Writes what is forwarded as stub files, with secrets redacted. It needs `proxy`, and a path for the stubs. */
  record?: boolean;
  /** Names of headers and fields in answers that a recording keeps, though they look like secrets. */
  reveal?: readonly string[];
  /** The scenario to start in. */
  scenario?: string;
  /** Whether stub files are read again on save. `true` by default. */
  watch?: boolean;
  /** A larger request body gets 413. 32 MiB by default. */
  maxBodyBytes?: number;
  /** Is told, once each, what the stub files have that is left out, and what a resource ignores. By default each is printed. */
  onNotice?(message: string): void;
}

/** Where the news goes. */
export interface Reporter {
  info(message: string): void;
  notice(message: string): void;
  problem(message: string): void;
  exchange?(exchange: Exchange): void;
}

/** Stubs with all that serves them, short of a socket. */
export interface Mount {
  stubs: Stubs;
  handler: Handler;
  close(): Promise<void>;
}

export interface Hosts {
  names: readonly string[];
  takesAddresses: boolean;
}

const OPTIONS = [
  'base',
  'cors',
  'proxy',
  'record',
  'reveal',
  'scenario',
  'watch',
  'maxBodyBytes',
  'onNotice',
  ...IMPORT_OPTIONS,
];
const MAX_NOTICES = 200;

export function refuseUnknown(options: MountOptions, more: string[] = []): void {
  const known = [...OPTIONS, ...more];
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray) throw new TypeError(`There is no option "${stray}": ${hintFor(stray, known)}`);
}

export async function mount(
  source: Stubs | string,
  options: MountOptions,
  hosts: Hosts,
  reporter: Reporter,
): Promise<Mount> {
  const { cors = [], record, watch = true, maxBodyBytes = 32 * 1024 * 1024 } = options;
  const access = new Access([cors].flat(), hosts.names, hosts.takesAddresses);
  const upstream = options.proxy === undefined ? undefined : parseUpstream(options.proxy);
  if (typeof source !== 'string' && typeof source?.handle !== 'function')
    throw new TypeError('The stubs are what createStubs() gave, or the path of a file or a folder');
  if (record && !upstream) throw new TypeError('Recording needs a proxy to record from');
  if (record && typeof source !== 'string')
    throw new TypeError('Recording needs the path of a folder to write to');
  if (!(maxBodyBytes >= 0)) throw new TypeError('maxBodyBytes takes a number of bytes');

  const misplaced = IMPORT_OPTIONS.find((name) => options[name as keyof ImportOptions]);
  if (misplaced && typeof source !== 'string')
    throw new TypeError(
      `${misplaced} is for stubs that are read from a path: give it to loadStubs, or serve the path itself`,
    );

  const { onNotice = reporter.notice } = options;
  /** Of requests, such as a query parameter that a resource ignores. */
  const requestNotices = new Set<string>();
  const noteRequest = (message: string): void => {
    if (requestNotices.has(message) || requestNotices.size >= MAX_NOTICES) return;
    requestNotices.add(message);
    onNotice(message);
  };
  const reporting = { ...reporter, notice: onNotice };
  const { folder, recorder } =
    typeof source === 'string' ? await openFolder(source, upstream, options, reporting, noteRequest) : {};
  const stubs = folder?.stubs ?? (source as Stubs);
  if (options.scenario !== undefined) stubs.scenario = options.scenario;
  const forwarder = upstream && new Forwarder(upstream, recorder && recordTo(recorder, reporter));
  const stopWatching = folder && watch ? await follow(folder, reporting) : undefined;

  const handler = createHandler({
    controls: {
      stubs,
      traffic: new Traffic(),
      firstScenario: stubs.scenario,
      latency: 0,
      failure: null,
      overrides: new Overrides(stubs),
      folder,
      notices: () => [...(folder?.notices ?? []), ...requestNotices],
    },
    access,
    forwarder,
    base: options.base?.replace(/^\/*/, '/'),
    maxBodyBytes,
    onExchange: (exchange) => reporter.exchange?.(exchange),
  });
  return {
    stubs,
    handler,
    close: async () => void (await Promise.all([stopWatching?.(), forwarder?.close()])),
  };
}

/** The parsers are loaded only here, so that a test which serves stubs from code does not wait for them. */
async function openFolder(
  path: string,
  upstream: URL | undefined,
  options: MountOptions,
  reporter: Reporter,
  onRequestNotice: (message: string) => void,
): Promise<{ folder?: StubFolder; recorder?: Recorder }> {
  const { record: records, reveal = [] } = options;
  const { refuseProblems, StubFolder } = await import('./files/stub-folder.ts');
  if (records && !existsSync(path) && !extname(path)) mkdirSync(path, { recursive: true });
  const folder = new StubFolder(path, onRequestNotice, options);
  const recorder =
    records && upstream
      ? new (await import('./record/recorder.ts')).Recorder(folder.recordings, upstream, reveal)
      : undefined;
  const heldBack = new Set<string>();
  // A replayed sign-in would hand out the word REDACTED as a token, which the real server then refuses.
  if (upstream)
    folder.holdsBack = (file, sort) =>
      !!recorder?.isOpen(file) || (sort === 'redacted' && !!heldBack.add(file));

  const { notices } = await folder.load();
  refuseProblems(folder);
  for (const notice of notices) reporter.notice(notice);
  if (heldBack.size)
    reporter.info(
      `Recordings with redacted answers are not replayed while the proxy is on: ${heldBack.size}`,
    );
  return { folder, recorder };
}

async function follow(folder: StubFolder, reporter: Reporter): Promise<() => Promise<void>> {
  const { watchFolder } = await import('./files/watch.ts');
  let known = '';
  return watchFolder(
    folder,
    ({ hasChanged, notices }) => {
      const problems = folder.problems.join('\n');
      for (const notice of notices) reporter.notice(notice);
      if (problems && problems !== known) reporter.problem(`${problems}\nThe last good stubs stay up.`);
      if (hasChanged || (known && !problems)) reporter.info(`Reloaded: ${countOf(folder.stubs)}`);
      known = problems;
    },
    reporter.problem,
  );
}

export const countOf = ({ names: { length } }: Stubs): string =>
  `${length} ${length === 1 ? 'stub' : 'stubs'}`;

/** A recording that fails must not fail the request. */
function recordTo(recorder: Recorder, reporter: Reporter): OnAnswer {
  return (request, answer) => {
    try {
      if (!answer) throw new Error(`its body is over ${MAX_RECORDED_BYTES} bytes`);
      const file = recorder.record(request, answer);
      if (file) reporter.info(`Recorded ${shortPath(file)}`);
    } catch (error) {
      reporter.problem(`Not recorded: ${request.method} ${request.url.pathname}: ${messageOf(error)}`);
    }
  };
}
