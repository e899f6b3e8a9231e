import { Listeners } from '../../call/listeners.ts';
import type { Timer } from '../../call/timer.ts';
import { MAX_WAITING, WaitingRoom } from '../../call/waiting-room.ts';
import type { HttpRequest } from '../../http/messages.ts';

/** Whether the network can be reached, as far as is known. */
export type Connectivity = 'online' | 'offline';

const browserIsOffline = (): boolean => globalThis.navigator?.onLine === false;

/** Follows the connectivity. It probes and listens only while a listener or a waiting request wants to know. */
export class Monitor {
  readonly #probe: (() => Promise<boolean>) | undefined;
  readonly #interval: number;
  readonly #listeners = new Listeners<[Connectivity]>();
  readonly #waiters = new WaitingRoom();
  #probed: Connectivity = 'online';
  #announced: Connectivity = this.state;
  #checking: Promise<Connectivity> | undefined;
  #timer: Timer;

  constructor(probe: (() => Promise<boolean>) | undefined, interval: number) {
    this.#probe = probe;
    this.#interval = interval;
  }

  /** A probe knows better than the browser, which is also "offline" beside a server on loopback. */
  get state(): Connectivity {
    return this.#probe ? this.#probed : browserIsOffline() ? 'offline' : 'online';
  }

  /** Finds out now. Callers at one time share one probe. */
  readonly check = (): Promise<Connectivity> => {
    this.#checking ??= Promise.resolve(this.#probe?.()).then((isReachable) => {
      this.#checking = undefined;
      this.note(isReachable !== false);
      return this.state;
    });
    return this.#checking;
  };

  /** Takes in what a probe or a request has shown. */
  note(isReachable: boolean): void {
    this.#probed = isReachable ? 'online' : 'offline';
    const { state } = this;
    if (state === 'online') for (const { resolve } of this.#waiters.drain()) resolve();
    if (state !== this.#announced) {
      this.#announced = state;
      this.#listeners.emit([state]);
    }
    this.#arrange();
  }

  subscribe(listener: (state: Connectivity) => void): () => void {
    if (!this.#listeners.size) {
      this.#announced = this.state;
      this.check();
    }
    const unsubscribe = this.#listeners.subscribe(listener);
    this.#arrange();
    return () => {
      unsubscribe();
      this.#arrange();
    };
  }

  /** Resolves when the state is next found to be online. */
  wait(request: HttpRequest): Promise<void> {
    const isFull = this.#waiters.size >= MAX_WAITING;
    const waiting = this.#waiters.wait(
      request,
      isFull && `${MAX_WAITING} requests wait for the network already`,
      () => this.#arrange(),
    );
    this.#arrange();
    return waiting;
  }

  #arrange(): void {
    const isWanted = this.#waiters.size + this.#listeners.size > 0;
    for (const event of ['online', 'offline']) {
      globalThis[isWanted ? 'addEventListener' : 'removeEventListener']?.(event, this.check);
    }
    if (!isWanted) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    } else if (this.#probe) {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        this.check();
      }, this.#interval);
      // A waiting request keeps a Node process alive, and a mere listener does not.
      this.#timer[this.#waiters.size ? 'ref' : 'unref']?.();
    }
  }
}
