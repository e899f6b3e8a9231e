/** The tokens of one sign-in. */
export interface Tokens {
  accessToken: string;
  refreshToken?: string;
  /** When the access token expires, in milliseconds since 1970, as `Date.now()` counts. */
  expiresAt?: number;
}

/** Keeps the tokens. `set` is a sign-in and `clear` a sign-out. Each method may be async. */
export interface TokenStore {
  /** Called for every request, so it should be cheap. */
  get(): Tokens | null | undefined | Promise<Tokens | null | undefined>;
  set(tokens: Tokens): void | Promise<void>;
  clear(): void | Promise<void>;
}

/** A store whose methods answer at once. */
export interface MemoryTokenStore extends TokenStore {
  get(): Tokens | undefined;
  set(tokens: Tokens): void;
  clear(): void;
}

/** Keeps the tokens in memory, for one page or process. */
export function memoryTokenStore(initial?: Tokens): MemoryTokenStore {
  let current = initial;
  return {
    get: () => current,
    set(tokens) {
      current = tokens;
    },
    clear() {
      current = undefined;
    },
  };
}

export const isSame = (a: Tokens | null | undefined, b: Tokens): boolean =>
  a?.accessToken === b.accessToken && a.refreshToken === b.refreshToken;
