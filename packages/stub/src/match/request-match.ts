import type { Schema } from '@stopline/core';
import type { StubRequest } from '../request.ts';
import type { Matcher } from './matchers.ts';

/** A string, or a test of one: a regular expression, a matcher, a schema or a predicate. */
export type TextMatch = string | RegExp | Matcher | Schema | ((value: string) => unknown);

/** What the fields of a query, of the headers or of a form should hold. Other fields may be there too. */
export type FieldsMatch =
  | Readonly<Record<string, TextMatch | number | boolean | readonly (TextMatch | number | boolean)[]>>
  | Matcher
  | Schema;

/** Conditions on a request, all of which must hold. */
export interface RequestConditions {
  /** In any case. `GET` takes `HEAD` too. */
  method?: string | readonly string[];
  scheme?: 'http' | 'https';
  /** Without a port it takes any port. A star stands for any part of the name. */
  host?: TextMatch;
  /** The whole URL. As a string its path is a pattern, and its query must be just that. */
  url?: TextMatch;
  /** As a string, a pattern such as `/users/:id` or `/files/*`. */
  path?: TextMatch;
  /** The values of the path's parameters. */
  params?: FieldsMatch;
  query?: FieldsMatch;
  headers?: FieldsMatch;
  /** A part of the JSON body. Any value in it may be a matcher, a schema, a predicate or a regular expression. */
  json?: unknown;
  /** Fields of a URL-encoded or multipart body. */
  form?: FieldsMatch;
  /** The whole body. */
  text?: TextMatch;
  and?: readonly RequestMatch[];
  or?: readonly RequestMatch[];
  not?: RequestMatch;
}

/**
 * Which requests are meant: a route such as `GET /users/:id?active=true`, a regular expression for the path,
 * conditions, or a predicate. An endpoint passes as conditions.
 */
export type RequestMatch = string | RegExp | RequestConditions | ((request: StubRequest) => unknown);

type Names<Route> = Route extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Segment}/${infer Tail}`
    ? Name<Segment> | Names<`/${Tail}`>
    : Name<Rest>
  : never;
type Name<Segment> = Segment extends `${infer Head}${'.' | '-' | '?' | ':'}${string}` ? Name<Head> : Segment;

/** The parameters of a match: those that its text names are known to be there. */
export type ParamsOf<Match> = Record<string, string> &
  Record<Names<Match extends { path: infer Route } ? Route : Match> & string, string>;
