import { type Outcome, type Plugin, redactUrl } from '@stopline/core';
import { warnOfUnknownOptions } from '@stopline/core/shared';
import { type BaseLogger, pino } from 'pino';

/** The options of `logging`. */
export interface LoggingOptions {
  /** A pino logger, or a child of one. By default, one named `stopline` that writes to stdout. */
  logger?: Pick<BaseLogger, 'info' | 'warn' | 'error'>;
}

/**
 * Writes one structured record for each call, and one each time a line stops or reopens. Records hold no
 * header and no body, and URLs are redacted.
 *
 * @example
 * logging({ logger: pino().child({ api: 'billing' }) });
 */
export function logging(options: LoggingOptions = {}): Plugin {
  warnOfUnknownOptions('logging', options, { logger: 1 });
  const { logger = pino({ name: 'stopline' }) } = options;
  /** The last status of each call, since an error may come after a response, or from another plugin. */
  const statuses = new WeakMap<object, number>();

  return {
    id: 'logging',
    didReceive({ request, status }) {
      statuses.set(request.call, status);
    },
    didFinish(outcome) {
      const { request, response, error, attempts } = outcome;
      const { method, call } = request;
      const url = redactUrl(request.url, request.secrets);
      const status = response?.status ?? (error?.kind === 'status' ? error.status : statuses.get(call));
      const record = {
        id: call.id,
        method,
        url,
        status,
        duration: round(outcome.duration),
        attempts,
        cache: response?.cache?.state,
        errorKind: error?.kind,
      };
      logger[levelOf(outcome)](record, '%s', error?.message ?? `${method} ${url} ${status}`);
    },
    didChangeLine({ line, state, waiting, duration, failed, work, callId, result }) {
      if (state === 'stopped') logger.info({ line, state, work, callId }, 'line stopped');
      else
        logger[failed ? 'warn' : 'info'](
          { line, state, waiting, duration: round(duration), failed, result },
          'line reopened',
        );
    },
  };
}

const round = (ms: number): number => Math.round(ms * 10) / 10;

function levelOf({ error }: Outcome): 'info' | 'warn' | 'error' {
  if (!error || error.kind === 'cancelled') return 'info';
  return error.kind === 'status' && error.status < 500 ? 'warn' : 'error';
}
