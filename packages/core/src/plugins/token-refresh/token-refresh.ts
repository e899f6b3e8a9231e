import { within } from '../../call/timer.ts';
import type { Next } from '../../chain/plugin.ts';
import { sendUnless } from '../../chain/turn-back.ts';
import type { HttpRequest, HttpResponse } from '../../http/messages.ts';
import type { RequestManager } from '../../manager/request-manager.ts';
import { acceptsCredentials } from '../../request/credentials.ts';
import { attach, bearerPlacement, carries, keepsItsOwn, type Placement } from '../auth/attach.ts';
import {
  AROUND_THE_LINE,
  DEFAULT_LINE_TIMEOUT,
  type LinePlugin,
  type LineVerdict,
  stopTheLine,
} from '../line/stop-the-line.ts';
import { Renewer } from './renewer.ts';
import { refreshTimes, type TokenStore, type Tokens } from './token-store.ts';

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

/** Each costs a request its place in a queue, so one whose wait outlasts every token is sent in the end. */
const MAX_RESIGNINGS = 2;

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
  const refusals = new WeakMap<
    HttpResponse,
    { tokens?: Tokens | null; verdict: () => Promise<LineVerdict> }
  >();
  /** The expiry of a token that had its early refresh. If that failed, it is used for as long as it lasts. */
  let spared: number | undefined;
  let home: RequestManager | undefined;

  const renew = (tokens: Tokens, manager: RequestManager): Promise<void> =>
    renewer.renew(
      tokens,
      manager.extend({
        plugins: [
          // In place of this plugin, one that has the tokens redacted under whatever name they are sent.
          { id, prepare: ({ secrets }) => void secrets.push(tokens.accessToken, tokens.refreshToken ?? '') },
          // The API's retry policy must not send a single-use token twice.
          { id: 'retry' },
        ],
        ...AROUND_THE_LINE,
        // A late answer may hold the only valid refresh token, so by default its request outlasts the line.
        timeout: manager.defaults.timeout ?? (timeout && timeout * 4),
      }),
    );

  const { line, intercept, priority, didAttach } = stopTheLine({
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

  function isDue(tokens: Tokens): boolean {
    const { accessToken, expiresAt } = tokens;
    if (expiresAt == null) return false;
    const { latest } = renewer;
    const bornAt = latest?.tokens.accessToken === accessToken ? latest.at : refreshTimes.get(tokens);
    const life = expiresAt - (bornAt ?? Number.NEGATIVE_INFINITY);
    // A token that was born expired shows a wrong clock or unit, and would be refreshed for every request.
    return (
      life > 0 && Date.now() >= expiresAt - (spared === expiresAt ? 0 : Math.min(refreshMargin, life / 2))
    );
  }

  async function renewEarly(tokens: Tokens, manager: RequestManager): Promise<void> {
    const isStillGood = async (): Promise<boolean> =>
      Date.now() < (tokens.expiresAt as number) && !!(await store.get());
    const renewing = renew(tokens, manager);
    // An outage, loud or silent, is no reason to fail requests whose token is still good.
    await within((timeout || DEFAULT_LINE_TIMEOUT) / 6, Promise.allSettled([renewing]));
    if (await isStillGood()) spared = tokens.expiresAt;
    else await renewing;
  }

  /** The part inside the line, with the memory of one call. */
  function signer(next: Next): Next {
    let mayRenewEarly = true;
    let renewalsAtRefusal: number | undefined;
    let resignings = 0;

    return async function sign(request: HttpRequest): Promise<HttpResponse> {
      if (!acceptsCredentials(request) || keepsItsOwn(request, placement)) return next(request);
      const { renewals } = renewer;
      const reading = store.get();
      const tokens = reading && 'then' in reading ? await reading : reading;

      // A request that a cache is to answer must work offline, where no refresh can.
      if (/^(force|only)/.test(request.options.cache ?? '')) mayRenewEarly = false;
      if (tokens && mayRenewEarly && !request.options.ignoreLine && line.state === 'open' && isDue(tokens)) {
        mayRenewEarly = false;
        line.stop(() => renewEarly(tokens, home ?? request.call.manager)).catch(() => {});
        // The line has stopped, so its gate turns the request back to wait there.
        request.gate?.();
      }

      // In a queue further in, the token may expire, be replaced or be signed out.
      const expiry = tokens?.expiresAt && tokens.expiresAt > Date.now() ? tokens.expiresAt : undefined;
      const isStale = (): boolean =>
        resignings < MAX_RESIGNINGS &&
        ((!!expiry && Date.now() >= expiry) || (reading === tokens && hasMovedOn(store, tokens)));
      const response = await sendUnless(isStale, request, (copy) => {
        if (tokens) attach(copy, tokens.accessToken, placement);
        return next(copy);
      });
      if (!response) {
        resignings++;
        mayRenewEarly = true;
        renewalsAtRefusal = undefined;
        return sign(request);
      }

      if (!isExpired(response) || (tokens && !carries(response.request, tokens.accessToken, placement)))
        return response;
      // A browser drops the token on a redirect to another origin, out of our sight.
      if (response.redirected && new URL(response.url).origin !== new URL(request.url).origin)
        return response;

      const refusedAfterRefresh = renewals > (renewalsAtRefusal ?? renewals);
      renewalsAtRefusal ??= renewals;
      const verdict = async (): Promise<LineVerdict> => {
        // With no token at all, the cache may only have missed a sign-in elsewhere.
        const current = await (!tokens && store.reload ? store.reload() : store.get());
        if (current && current.accessToken !== tokens?.accessToken) return 'retry';
        if (!tokens) return 'pass';
        return refusedAfterRefresh && line.state === 'open' ? 'pass' : 'stop';
      };
      refusals.set(response, { tokens, verdict });
      return response;
    };
  }

  return {
    id,
    priority,
    line,
    intercept: (request, next) => intercept(request, signer(next)),
    didAttach(manager) {
      home ??= manager;
      didAttach?.(manager);
    },
  };
}

/** Whether the store has another access token by now, as far as it can tell without a wait. */
function hasMovedOn(store: TokenStore, tokens: Tokens | null | undefined): boolean {
  const now = store.get();
  if (!now || !('then' in now)) return now?.accessToken !== tokens?.accessToken;
  now.then(undefined, () => {});
  return false;
}
