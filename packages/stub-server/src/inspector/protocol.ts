import type { NearMiss } from '@stopline/stub';

/** What the inspector can force on every request: a status, or a fault. */
export type Failure = number | 'reset' | 'hang' | 'cut';

/** What `PATCH /__stopline/state` can change. */
export interface Switches {
  scenario: string;
  /** Milliseconds added to each answer. */
  latency: number;
  failure: Failure | null;
}

export interface State extends Switches {
  scenarios: readonly string[];
  stubs: number;
  /** The faults of the stub files as they are now. */
  problems: string[];
}

export type Outcome =
  'pending' | 'stub' | 'unmatched' | 'proxied' | 'passed' | 'forced' | 'refused' | 'failed';

export interface RequestSummary {
  id: number;
  /** Milliseconds since 1970. */
  time: number;
  method: string;
  /** With the query. */
  path: string;
  status?: number;
  /** Milliseconds, once it has ended. */
  duration?: number;
  /** How it ended, if not with a whole answer. */
  fault?: string;
  outcome: Outcome;
  /** The name of the stub, or the cause of the failure. */
  note?: string;
}

export interface RequestList {
  /** Changes on a reset and a restart, after which what was listed before is gone. */
  epoch: string;
  /** To pass as `after`, which leaves out what has not changed since. */
  revision: number;
  requests: RequestSummary[];
}

export interface MessageDetail {
  headers: [string, string][];
  size: number;
  /** Missing if the body is no text. */
  text?: string;
  isTruncated: boolean;
}

export interface RequestDetail extends RequestSummary {
  nearest: NearMiss[];
  request: MessageDetail;
  response?: MessageDetail;
  curl: string;
}
