import type { Next } from '../../chain/plugin.ts';
import type { HttpRequest, HttpResponse } from '../../http/messages.ts';
import type { RequestManager } from '../../manager/request-manager.ts';
import { acceptsCredentials } from '../../request/credentials.ts';
import { attach, bearerPlacement, keepsItsOwn, type Placement } from '../auth/attach.ts';
import {
  DEFAULT_LINE_TIMEOUT,
  type LinePlugin,
  type LineVerdict,
  stopTheLine,
} from '../line/stop-the-line.ts';
import { Renewer } from './renewer.ts';
import type { TokenStore, Tokens } from './token-store.ts';

/** The options of `tokenRefresh`. The access token goes in `Authorization: Bearer` unless they say otherwise. */
export interface TokenRefreshOptions extends Placement {
  store: TokenStore;
  /**
   * Gets new tokens, or gives `null` if the refresh token was refused. Use the `manager` that it is given,
   * which goes around the line and attaches no access token. Without a new refresh token the old one is kept.
   */
  refresh(context: { tokens: Tokens; manager: RequestManager }): Tokens | null | Promise<Tokens | null>;
  /** Called once when the refresh token is refused, after the store was cleared. */
  onSignedOut?(cause: unknown): unknown;
  /** Whether an answer means that the access token has expired. By default, status 401. */
  isExpired?(response: HttpResponse): boolean;
  /** Whether an error of `refresh` means that the refresh token was refused. By default, status 400, 401 or 403. */
  isRefused?(error: unknown): boolean;
  /** How long before `expiresAt` to refresh. 30,000 ms by default, and at most half of the token's life. */
  refreshMargin?: number;
  /** How long a refresh may take before the waiting requests fail. 30,000 ms by default; `false` for no limit. */
  timeout?: number | false;
  /** `token-refresh` by default. */
  id?: string;
}

/**
 * Attaches the access token. When it expires, the line stops, one refresh runs, and every request carries on.
 *
 * @example
 * tokenRefresh({
 *   store: memoryTokenStore({ accessToken, refreshToken }),
 *   refresh: ({ tokens, manager }) => manager.decodable.post(Tokens, '/token', { json: tokens }),
 * });
 */
export function tokenRefresh(options: TokenRefreshOptions): LinePlugin {
  const { id = 'token-refresh', store, timeout = DEFAULT_LINE_TIMEOUT, refreshMargin = 30_000 } = options;
  const { isExpired = ({ status }) => status === 401 } = options;
  const placement = bearerPlacement(options);
  const renewer = new Renewer(options, timeout ? timeout / 2 : 0);
  const refusals = new WeakMap<HttpResponse, { tokens: Tokens; verdict: () => Promise<LineVerdict> }>();
  /** An access token whose early refresh failed. It is used for as long as it lasts. */
  let spared: string | undefined;

  const renew = (tokens: Tokens, manager: RequestManager): Promise<void> =>
    renewer.renew(
      tokens,
      manager.extend({
        plugins: [{ id }],
        ignoreLine: true,
        signal: null,
        totalTimeout: false,
        // A late answer may hold the only valid refresh token, so by default its request outlasts the line.
        timeout: manager.defaults.timeout ?? (timeout && timeout * 4),
      }),
    );

  const { line, intercept, priority } = stopTheLine({
    id,
    timeout,
    // Real refreshes are counted below. A stop that finds the tokens already replaced is none.
    maxStops: 2,
    verify: (response) => refusals.get(response)?.verdict() ?? 'pass',
    async action({ response, manager }) {
      await renew(refusals.get(response)?.tokens as Tokens, manager);
      return 'retry';
    },
  });

  function isDue({ accessToken, expiresAt }: Tokens): boolean {
    if (expiresAt == null) return false;
    const { latest } = renewer;
    const life =
      latest?.tokens.accessToken === accessToken ? expiresAt - latest.at : Number.POSITIVE_INFINITY;
    // A token that was born expired shows a wrong clock or unit, and would be refreshed for every request.
    return (
      life > 0 && Date.now() >= expiresAt - (spared === accessToken ? 0 : Math.min(refreshMargin, life / 2))
    );
  }

  async function renewEarly(tokens: Tokens, manager: RequestManager): Promise<void> {
    try {
      await renew(tokens, manager);
    } catch (error) {
      // An outage is no reason to fail requests whose token is still good.
      if (Date.now() >= (tokens.expiresAt as number) || !(await store.get())) throw error;
      spared = tokens.accessToken;
    }
  }

  /** The part inside the line, with the memory of one call. */
  function signer(next: Next): Next {
    let mayRenewEarly = true;
    let renewalsAtRefusal: number | undefined;

    return async (request: HttpRequest) => {
      if (!acceptsCredentials(request) || keepsItsOwn(request, placement)) return next(request);
      const { renewals } = renewer;
      const reading = store.get();
      const tokens = reading && 'then' in reading ? await reading : reading;
      if (!tokens) return next(request);

      if (mayRenewEarly && !request.options.ignoreLine && line.state === 'open' && isDue(tokens)) {
        mayRenewEarly = false;
        line.stop(() => renewEarly(tokens, request.call.manager)).catch(() => {});
        // The line has stopped, so its gate turns the request back to wait there.
        request.gate?.();
      }

      // The line made this copy of the request for this one send.
      attach(request, tokens.accessToken, placement);
      const response = await next(request);
      // The token does not follow a redirect to another origin, so a 401 from there is not about it.
      if (
        !isExpired(response) ||
        (response.redirected && new URL(response.url).origin !== new URL(request.url).origin)
      ) {
        return response;
      }

      const refusedAfterRefresh = renewals > (renewalsAtRefusal ?? renewals);
      renewalsAtRefusal ??= renewals;
      const verdict = async (): Promise<LineVerdict> => {
        const current = await store.get();
        if (current && current.accessToken !== tokens.accessToken) return 'retry';
        return refusedAfterRefresh && line.state === 'open' ? 'pass' : 'stop';
      };
      refusals.set(response, { tokens, verdict });
      return response;
    };
  }

  return { id, priority, line, intercept: (request, next) => intercept(request, signer(next)) };
}
