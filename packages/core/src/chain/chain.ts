import { toRequestError } from '../errors/request-errors.ts';
import { copyRequest, type HttpResponse, type Transport } from '../model/messages.ts';
import type { Next, Plugin } from '../model/plugin.ts';
import { Priority } from '../model/priority.ts';
import { keepCredentialCurrent } from './late-credentials.ts';
import { sendThrough } from './send.ts';

const priorityOf = (plugin: Plugin): number => plugin.priority ?? Priority.default;

/** Puts plugins in the order of the chain. Of two with one id, the later takes the place of the earlier. */
export function sortPlugins(plugins: readonly Plugin[]): Plugin[] {
  const byId = new Map<string, Plugin>();
  for (const plugin of plugins) {
    if (typeof plugin?.id !== 'string') {
      throw new TypeError('A plugin is an object with an id: write curl(), not curl');
    }
    byId.set(plugin.id, plugin);
  }
  return [...byId.values()].sort((a, b) => priorityOf(a) - priorityOf(b));
}

/** Wraps arranged plugins around a transport, once for any number of calls. */
export function compose(plugins: readonly Plugin[], transport: Transport): Next {
  const stub = plugins.findIndex((plugin) => plugin.priority === Priority.stub);
  const wire = stub < 0 ? plugins.length : stub;
  const send = sendThrough(plugins.slice(wire).reduceRight(link, transport));
  const outer = plugins.filter((plugin, at) => at < wire && priorityOf(plugin) < Priority.dedupe);
  return outer.reduceRight(
    link,
    withDefaultAccept(plugins.slice(outer.length, wire).reduceRight(link, send)),
  );
}

/** After the plugins that set headers, and before those that compare them. */
function withDefaultAccept(inner: Next): Next {
  return (request) => {
    const accept = request.call['~defaultAccept'];
    if (accept && !request.headers.has('accept')) request.headers.set('accept', accept);
    return inner(request);
  };
}

function link(inner: Next, plugin: Plugin): Next {
  if (!plugin.prepare && !plugin.intercept && !plugin.verify) return inner;
  const next: Next = (request) => inner(copyRequest(request));
  const attachesCredential = plugin.prepare && plugin.priority === Priority.auth;

  return async (request) => {
    let response: HttpResponse | undefined;
    try {
      const unsigned = attachesCredential && copyRequest(request);
      // Most hooks are synchronous, and are not made to wait for a turn of the event loop.
      const preparing = plugin.prepare?.(request);
      if (preparing) await preparing;
      if (unsigned) keepCredentialCurrent(plugin, unsigned, request);
      response = await (plugin.intercept ? plugin.intercept(request, next) : inner(request));
      if (!response?.request) throw new TypeError('intercept returned no response');
      const verifying = plugin.verify?.(response);
      if (verifying) await verifying;
      return response;
    } catch (error) {
      throw toRequestError(response?.request ?? request, 'plugin', error, `plugin "${plugin.id}"`);
    }
  };
}
