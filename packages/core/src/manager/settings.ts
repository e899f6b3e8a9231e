import { debugPlugins } from '#runtime';
import { arrange, compose } from '../chain/chain.ts';
import type { Next } from '../chain/plugin.ts';
import { HttpHeaders } from '../http/headers.ts';
import type { Transport } from '../http/messages.ts';
import { statusCode } from '../plugins/status-code/status-code.ts';
import { isSecretName } from '../redact/secrets.ts';
import { parseBase } from '../request/url.ts';
import { kyTransport } from '../transport/ky-transport.ts';
import { refuseUnknown } from './option-names.ts';
import { type ManagerOptions, overlay, type ResolvedOptions } from './options.ts';

/** What a manager works out from its options, once for all its calls. */
export interface Settings {
  readonly defaults: ManagerOptions;
  readonly options: ResolvedOptions;
  readonly headers: HttpHeaders;
  readonly secretHeaders: [string, string][];
  readonly transport: Transport;
  readonly chain: Next;
}

export function createSettings(defaults: ManagerOptions): Settings {
  refuseUnknown(defaults, /^(baseUrl|origins|transport|standalone)$/);
  const transport = defaults.transport ?? kyTransport();
  const plugins = arrange([statusCode(), ...debugPlugins(), ...(defaults.plugins ?? [])]);
  const headers = new HttpHeaders(defaults.headers);
  const baseUrl = defaults.baseUrl ? parseBase(defaults.baseUrl) : undefined;
  const trusted = [baseUrl, ...(defaults.origins ?? []).map(parseBase)];
  const origins =
    defaults.baseUrl || defaults.origins ? trusted.flatMap((url) => url?.origin ?? []) : undefined;
  const limits: ManagerOptions = { timeout: 30_000, maxResponseBytes: 128 * 1024 * 1024 };

  return {
    defaults,
    options: { ...overlay(limits, defaults), plugins, baseUrl, origins } as ResolvedOptions,
    headers,
    secretHeaders: [...headers].filter(([name]) => isSecretName(name)),
    transport,
    chain: compose(plugins, transport),
  };
}

/** The options of a derived manager. */
export function inherit(parent: ManagerOptions, child: ManagerOptions): ManagerOptions {
  return {
    ...overlay(parent, child),
    headers: new HttpHeaders(parent.headers).merge(child.headers ?? {}),
    query: (parent.query || child.query) && { ...parent.query, ...child.query },
    context: { ...parent.context, ...child.context },
    plugins: arrange([...(parent.plugins ?? []), ...(child.plugins ?? [])]),
  };
}
