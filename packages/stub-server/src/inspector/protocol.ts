import type { NearMiss } from '@stopline/stub';

/** What the inspector can force on every request: a status, or a fault. */
export type Failure = number | 'reset' | 'hang' | 'cut';

/** What `PATCH /__stopline/state` can change. */
export interface Switches {
  scenario: string;
  /** Milliseconds added to each response. */
  latency: number;
  failure: Failure | null;
}

export interface State extends Switches {
  scenarios: readonly string[];
  stubs: number;
  /** The faults of the stub files as they are now. */
  problems: string[];
}

export interface FolderState {
  /** What the stub files have that is left out, and what resources have ignored. */
  notices: string[];
  /** Whether there is a stub folder to save a new stub to. */
  canSave: boolean;
}

/** A response as it is edited. */
export interface EditedResponse {
  status: number;
  headers: [string, string][];
  /** Missing if the body is no text. */
  text?: string;
}

/** What the inspector has changed of one stub. Of `failure`, `edited` and `response`, the first that is set counts. */
export interface Override {
  /** Milliseconds added to its responses. */
  delay?: number;
  failure?: Failure;
  edited?: EditedResponse;
  /** The name of one of its responses. */
  response?: string;
}

export interface StubSummary {
  /** It stays the same when the stub's file is read again. */
  id: string;
  name: string;
  /** The file, from the stub folder. */
  source?: string;
  scenario?: string;
  hits: number;
  responses: string[];
  override?: Override;
  /** Whether it was made in the inspector and not saved. */
  isTemporary?: boolean;
}

/** The body of `POST /__stopline/stubs`. */
export interface NewStub {
  /** Such as `GET /users/:id`. */
  route: string;
  /** That of a GraphQL request. */
  operationName?: string;
  response: EditedResponse;
  /** Whether to write it to the stub folder. */
  save?: boolean;
}

export type Outcome =
  'pending' | 'stub' | 'unmatched' | 'proxied' | 'passed' | 'forced' | 'overridden' | 'refused' | 'failed';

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
  /** How it ended, if not with a whole response. */
  fault?: string;
  outcome: Outcome;
  /** The name of the stub, or the cause of the failure. */
  note?: string;
  /** That of a GraphQL request. */
  operationName?: string;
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
  /** A `data:` URL, for an image. */
  image?: string;
}

export interface RequestDetail extends RequestSummary {
  nearest: NearMiss[];
  request: MessageDetail;
  response?: MessageDetail;
  curl: string;
  /** The id of the stub that matched. */
  stubId?: string;
  /** A route that matches just this method and path. */
  route: string;
}
