import { MAX_DELAY } from '@stopline/core/shared';

/** How a WebSocket makes sure that its peer is there. */
export interface HeartbeatOptions {
  /** Milliseconds between beats. A peer that shows no sign of life for a whole one is dead. 10,000 by default. */
  interval?: number;
  /** A message that the server answers, in place of a ping frame. A browser has no such frame, and so needs this. */
  message?: unknown;
  /** Whether a message is the server's answer to that, which listeners then do not get. */
  isReply?(data: string | Uint8Array): boolean;
}

export interface Heartbeat {
  heard(): void;
  stop(): void;
}

/** After a busy spell or a sleep, timers run before sockets are read, and the answer may be waiting there. */
const GRACE_MS = 50;

export function startHeartbeat(
  interval: number,
  beat: () => void,
  backlog: () => { waiting: number; gone: number },
  onDead: () => void,
): Heartbeat {
  let isAnswered = true;
  let grace: ReturnType<typeof setTimeout> | undefined;
  let before = backlog();
  const timer = setInterval(
    () => {
      // A beat waits behind what was sent before it. While that drains, somebody is reading.
      const now = backlog();
      if (before.waiting && now.gone > before.gone) isAnswered = true;
      before = now;
      if (!isAnswered) {
        grace ??= setTimeout(onDead, GRACE_MS);
        return;
      }
      isAnswered = false;
      beat();
    },
    Math.min(interval, MAX_DELAY),
  );
  return {
    heard() {
      isAnswered = true;
      clearTimeout(grace);
      grace = undefined;
    },
    stop() {
      clearInterval(timer);
      clearTimeout(grace);
    },
  };
}
