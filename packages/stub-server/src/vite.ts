import { statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import type { Duplex } from 'node:stream';
import type { Stubs } from '@stopline/stub';
import { responseFor, wantsWebSocket } from './http/upgrade.ts';
import { CONTROL_PATH } from './inspector/control.ts';
import { type MountOptions, mount, rejectUnknownOptions } from './mount.ts';

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** As much of Vite's dev server as is used here, so that no version of Vite's types is needed. */
interface ViteServer {
  config: {
    root: string;
    base: string;
    publicDir: string;
    appType: string;
    server: { allowedHosts?: string[] | true; host?: string | boolean; proxy?: object };
    preview: ViteServer['config']['server'];
    build: { outDir: string };
    logger: { info(message: string): void; error(message: string): void };
  };
  middlewares: { use(middleware: Middleware): unknown; stack: unknown[] };
  httpServer: {
    on(event: 'upgrade', listener: (request: IncomingMessage, socket: Duplex, head: Buffer) => void): unknown;
  } | null;
  resolvedUrls?: { local: string[] } | null;
  printUrls(): void;
  close(): Promise<void>;
}

type VitestConfig = { test?: { browser?: { enabled?: boolean } } };

/** The options of `viteStubs`. */
export interface ViteStubsOptions extends MountOptions {}

/** A plugin for Vite. */
export interface ViteStubsPlugin {
  name: string;
  apply(config: object, environment: { command: string; mode: string }): boolean;
  configureServer(server: ViteServer): Promise<() => void>;
  configurePreviewServer(server: ViteServer): Promise<() => void>;
}

/** What Vite serves by itself: pages, modules, styles, and its own routes. */
const VITE_DESTINATION = /^(document|iframe|script|style|\w*worker|manifest)$/;
const VITE_PATH =
  /\/(@vite|@fs|@id|@react-refresh|node_modules|__open-in-editor|\.well-known\/appspecific)\b|[?&](import|raw|url)\b(?!=)|\.map$/;

/**
 * Mounts stubs and the inspector on Vite's dev and preview servers. It takes what `createStubs()` gave, or the path of a file or
 * a folder from the project's root. With `base`, only requests under that path are the stubs'.
 *
 * @example
 * export default defineConfig({ plugins: [viteStubs('stubs', { base: '/api' })] });
 */
export function viteStubs(stubs: Stubs | string = 'stubs', options: ViteStubsOptions = {}): ViteStubsPlugin {
  rejectUnknownOptions(options);
  const base = options.base?.replace(/^\/*/, '/').replace(/\/$/, '');

  const isForStubs = ({ url = '', headers }: IncomingMessage, config: ViteServer['config']): boolean => {
    const isUnder = (start: string): boolean =>
      url.startsWith(start) && /^([/?]|$)/.test(url.slice(start.length));
    if (isUnder(CONTROL_PATH)) return true;
    if (base) return isUnder(base);
    const path = url.replace(/\?.*/, '');
    if (path === config.base || path === '/favicon.ico' || isAsset(path, config)) return false;
    // A browser says what a request is for only to HTTPS and loopback. Elsewhere its `Accept` has to do.
    const isForVite =
      VITE_DESTINATION.test(`${headers['sec-fetch-dest']}`) ||
      /^text\/(html|css|x-vite-ping)/.test(headers.accept ?? '');
    return (
      !isForVite &&
      !VITE_PATH.test(url) &&
      !(!headers['sec-fetch-dest'] && /\.([cm]?[jt]sx?|css|vue|svelte)(\?|$)/.test(url))
    );
  };

  async function attach(
    server: ViteServer,
    { allowedHosts = [], host }: ViteServer['config']['server'],
  ): Promise<() => void> {
    const { root, logger } = server.config;
    const names =
      allowedHosts === true ? ['*'] : [...allowedHosts, ...(typeof host === 'string' ? [host] : [])];
    const reporter = {
      info: (message: string) => logger.info(`[stopline] ${message}`),
      notice: (message: string) => logger.info(`[stopline] ${message}`),
      problem: (message: string) => logger.error(`[stopline] ${message}`),
    };
    const mounted = await mount(
      typeof stubs === 'string' ? resolve(root, stubs) : stubs,
      options,
      { names, allowsIpAddresses: true },
      reporter,
    );

    const pendingErrors = new WeakMap<IncomingMessage, () => void>();
    const handle: Middleware = (request, response, next) => {
      if (!isForStubs(request, server.config)) return next();
      mounted.handler(request, response, (sendError) => {
        if (sendError && isOutsideViteBase(request.url ?? '', server.config)) return sendError();
        // A framework's own middleware may come later still.
        if (sendError && server.config.appType !== 'custom' && !/\.html?(\?|$)/.test(request.url ?? ''))
          pendingErrors.set(request, sendError);
        next();
      });
    };
    const isPreflight = ({ method, headers }: IncomingMessage): boolean =>
      method === 'OPTIONS' && 'access-control-request-method' in headers;
    // Vite's own CORS comes before any plugin, and allows no credentials.
    const first: Middleware = (request, response, next) =>
      isPreflight(request) ? handle(request, response, next) : next();
    server.middlewares.stack.unshift({ route: '', handle: first });
    server.middlewares.use((request, response, next) =>
      isPreflight(request) ? next() : handle(request, response, next),
    );

    server.httpServer?.on('upgrade', (request, socket, head) => {
      const isForVite =
        /^vite-/.test(request.headers['sec-websocket-protocol'] ?? '') ||
        isProxied(request.url ?? '', server.config);
      if (isForVite || !wantsWebSocket(request) || !isForStubs(request, server.config)) return;
      // What is unmatched may be another plugin's, and is left open for it.
      mounted.handler(request, responseFor(request, socket, head), () => {});
    });

    const { printUrls, close } = server;
    // No hook tells which server is closing, and on a restart the new one is made first.
    server.close = async () => {
      await close.call(server);
      await mounted.close();
    };
    server.printUrls = () => {
      printUrls.call(server);
      const [url] = server.resolvedUrls?.local ?? [];
      if (url) logger.info(`  ➜  Stubs:   ${new URL(CONTROL_PATH, url)}`);
    };
    // What neither Vite's proxy nor its public files took would get `index.html` with a 200.
    return () => void server.middlewares.use((request, _, next) => (pendingErrors.get(request) ?? next)());
  }

  return {
    name: 'stopline-stubs',
    // vitest reads the same configuration, and listens on a port only in its browser mode.
    apply: (config, { command, mode }) =>
      command === 'serve' &&
      (!process.env.VITEST || mode !== 'test' || !!(config as VitestConfig).test?.browser?.enabled),
    configureServer: (server) => attach(server, server.config.server),
    configurePreviewServer: (server) => attach(server, server.config.preview),
  };
}

/** Whether the project has a file of that name, such as an image or a font. */
function isAsset(path: string, { root, publicDir, base, build }: ViteServer['config']): boolean {
  if (!/\.\w+$/.test(path) || !path.startsWith(base)) return false;
  try {
    const name = decodeURIComponent(path.slice(base.length));
    return [root, publicDir || root, resolve(root, build.outDir)].some((folder) =>
      statSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
    );
  } catch {
    return false;
  }
}

const isProxied = (url: string, { server }: ViteServer['config']): boolean =>
  Object.keys(server.proxy ?? {}).some((key) =>
    key[0] === '^' ? new RegExp(key).test(url) : url.startsWith(key),
  );

/** Outside its own base, Vite has only its proxy, and answers all else with a hint about that base. */
const isOutsideViteBase = (url: string, config: ViteServer['config']): boolean =>
  !url.startsWith(config.base) && !isProxied(url, config);
