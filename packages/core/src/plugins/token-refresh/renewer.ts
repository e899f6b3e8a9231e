import { harmlessly } from '../../chain/observe.ts';
import type { RequestManager } from '../../manager/request-manager.ts';
import { redactValue } from '../../redact/secrets.ts';
import type { TokenRefreshOptions } from './token-refresh.ts';
import { isSame, type Tokens } from './token-store.ts';

/** The codes of RFC 6749 that blame the client or the server, and say nothing of the refresh token. */
const OTHER_FAULTS =
  /^(invalid_(request|client|scope)|unauthorized_client|unsupported_grant_type|server_error|temporarily_unavailable)$/;

/** Understands our own errors, and the `response` of those of ky and axios. */
function isRefusedByStatus(error: unknown): boolean {
  type Answer = { status?: number; body?: { error?: string }; data?: { error?: string }; response?: Answer };
  const { status, body, data } = (error as Answer | undefined)?.response ?? (Object(error) as Answer);
  const content = body ?? data;
  // A 403 with a page is a firewall or a captive portal that speaks, and not the token endpoint.
  const isPage = typeof content === 'string' && /^\s*</.test(content);
  return (
    (status === 400 || status === 401 || (status === 403 && !isPage)) &&
    !OTHER_FAULTS.test(`${content?.error}`)
  );
}

/** Trades expired tokens for new ones, and keeps the store right whatever happens to it meanwhile. */
export class Renewer {
  /** How many refreshes have succeeded. */
  renewals = 0;
  /** What the last refresh gave, and when. */
  latest: { tokens: Tokens; at: number } | undefined;
  readonly #options: TokenRefreshOptions;
  readonly #patience: number;
  /** A refresh that the line gave up on, and that may still bring the only valid tokens. */
  #pending: { from: Tokens; done: Promise<unknown> } | undefined;
  /** New tokens that the store failed to take. Their predecessor is spent, so they must not be lost. */
  #unsaved: { from: Tokens; tokens: Tokens } | undefined;

  /** @param patience How long to wait for an overdue refresh before its token is used again. */
  constructor(options: TokenRefreshOptions, patience: number) {
    this.#options = options;
    this.#patience = patience;
  }

  /** Resolves when the store has other tokens than `from`, whoever put them there. */
  async renew(from: Tokens, manager: RequestManager): Promise<void> {
    const overdue = this.#pending && isSame(this.#pending.from, from) ? this.#pending.done : undefined;
    if (overdue) {
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, this.#patience);
        overdue.then(() => resolve(clearTimeout(timer)));
      });
    }

    const work = this.#exchange(from, manager, overdue);
    const pending = { from, done: Promise.allSettled([overdue, work]) };
    this.#pending = pending;
    pending.done.then(() => {
      if (this.#pending === pending) this.#pending = undefined;
    });
    return work;
  }

  async #exchange(
    from: Tokens,
    manager: RequestManager,
    overdue: Promise<unknown> | undefined,
  ): Promise<void> {
    const { store, onSignedOut, isRefused = isRefusedByStatus } = this.#options;
    if (!(await this.#ifUnchanged(from, () => {}))) return;

    let tokens: Tokens | null;
    let cause: unknown = new Error('the refresh token was refused');
    try {
      tokens = await this.#refresh(from, manager);
    } catch (error) {
      cause = redactValue(error, [from.accessToken, from.refreshToken ?? '']);
      tokens = null;
      if (!isRefused(error)) {
        await this.#ifUnchanged(from, () => Promise.reject(cause));
        return;
      }
    }

    if (tokens) {
      const fresh = tokens;
      this.#unsaved = { from, tokens };
      this.latest = { tokens, at: Date.now() };
      if (await this.#ifUnchanged(from, () => store.set(fresh))) this.renewals++;
      this.#unsaved = undefined;
      return;
    }
    // The refusal may only mean that the overdue refresh spent the token, and its answer is yet to come.
    await overdue;
    if (await this.#ifUnchanged(from, () => store.clear())) {
      harmlessly(undefined, 'onSignedOut', () => onSignedOut?.(cause));
      throw cause;
    }
  }

  async #refresh(from: Tokens, manager: RequestManager): Promise<Tokens | null> {
    if (this.#unsaved && isSame(this.#unsaved.from, from)) return this.#unsaved.tokens;
    const tokens = await this.#options.refresh({ tokens: from, manager });
    if (tokens === null) return null;
    if (!tokens?.accessToken || typeof tokens.accessToken !== 'string') {
      throw new TypeError('refresh must give { accessToken }, or null if the refresh token was refused');
    }
    // A server that does not rotate its refresh tokens sends none.
    return tokens.refreshToken || !from.refreshToken
      ? tokens
      : { ...tokens, refreshToken: from.refreshToken };
  }

  /** A sign-in or a sign-out since the refresh began wins over its result. After a sign-out this throws. */
  async #ifUnchanged(from: Tokens, write: () => unknown): Promise<boolean> {
    const reading = this.#options.store.get();
    // A synchronous store is read and written in one step, with no gap for a sign-out to fall into.
    const current = reading && 'then' in reading ? await reading : reading;
    if (!current) throw new Error('the user is signed out');
    if (!isSame(current, from)) return false;
    await write();
    return true;
  }
}
