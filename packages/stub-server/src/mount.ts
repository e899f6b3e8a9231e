import { existsSync, mkdirSync } from 'node:fs';
import { extname } from 'node:path';
import type { Stubs } from '@stopline/stub';
import { messageOf, shortPath } from './files/file-error.ts';
import { IMPORT_OPTIONS, type ImportOptions } from './files/read-context.ts';
import type { StubFolder } from './files/stub-folder.ts';
import { hintFor } from './files/suggest.ts';
import { AccessPolicy } from './http/access.ts';
import { createHandler, type Handler } from './http/handler.ts';
import { MAX_RECORDED_BYTES, type OnProxiedResponse, parseUpstream, UpstreamProxy } from './http/proxy.ts';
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
  /** Names of headers and fields in responses that a recording keeps, though they look like secrets. */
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

/** Where notices, errors and the request log go. */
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

export interface AllowedHosts {
  names: readonly string[];
  allowsIpAddresses: boolean;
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

export function rejectUnknownOptions(options: MountOptions, more: string[] = []): void {
  const known = [...OPTIONS, ...more];
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`There is no option "${unknown}": ${hintFor(unknown, known)}`);
}

export async function mount(
  source: Stubs | string,
  options: MountOptions,
  hosts: AllowedHosts,
  reporter: Reporter,
): Promise<Mount> {
  const { cors = [], record, watch = true, maxBodyBytes = 32 * 1024 * 1024 } = options;
  const access = new AccessPolicy([cors].flat(), hosts.names, hosts.allowsIpAddresses);
  const upstream = options.proxy === undefined ? undefined : parseUpstream(options.proxy);
  if (typeof source !== 'string' && typeof source?.handle !== 'function')
    throw new TypeError('Expected the result of createStubs(), or the path of a file or a folder');
  if (record && !upstream)
    throw new TypeError('Recording needs a proxy to record from: set the option proxy, or --proxy');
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
  const forwarder = upstream && new UpstreamProxy(upstream, recorder && recordTo(recorder, reporter));
  const stopWatching = folder && watch ? await reloadOnSave(folder, reporting) : undefined;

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
  const { throwIfInvalid, StubFolder } = await import('./files/stub-folder.ts');
  if (records && !existsSync(path) && !extname(path)) mkdirSync(path, { recursive: true });
  const folder = new StubFolder(path, onRequestNotice, options);
  const recorder =
    records && upstream
      ? new (await import('./record/recorder.ts')).Recorder(folder.recordings, upstream, reveal)
      : undefined;
  const skippedFiles = new Set<string>();
  // A replayed sign-in would hand out the word REDACTED as a token, which the real server then rejects.
  if (upstream) {
    folder.shouldSkip = (file, kind) => {
      if (recorder?.isRecording(file)) return true;
      if (kind === 'redacted') skippedFiles.add(file);
      return kind === 'redacted';
    };
  }

  const { notices } = await folder.load();
  throwIfInvalid(folder);
  for (const notice of notices) reporter.notice(notice);
  if (skippedFiles.size)
    reporter.info(
      `Recordings with redacted responses are not replayed while the proxy is on: ${skippedFiles.size}`,
    );
  return { folder, recorder };
}

async function reloadOnSave(folder: StubFolder, reporter: Reporter): Promise<() => Promise<void>> {
  const { watchFolder } = await import('./files/watch.ts');
  let known = '';
  return watchFolder(
    folder,
    ({ hasChanged, notices }) => {
      const problems = folder.problems.join('\n');
      for (const notice of notices) reporter.notice(notice);
      if (problems && problems !== known)
        reporter.problem(`${problems}\nThe last valid stubs are still served.`);
      if (hasChanged || (known && !problems)) reporter.info(`Reloaded: ${countOf(folder.stubs)}`);
      known = problems;
    },
    reporter.problem,
  );
}

export const countOf = ({ names: { length } }: Stubs): string =>
  `${length} ${length === 1 ? 'stub' : 'stubs'}`;

/** A recording that fails must not fail the request. */
function recordTo(recorder: Recorder, reporter: Reporter): OnProxiedResponse {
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
