import { HttpHeaders } from '@stopline/core';
import { localHeaders } from '../http/upstream-headers.ts';
import { NOT_REPLAYED } from '../record/match-builder.ts';

type SavedHeaders = { name: string; value: string }[];

/** Without HTTP/2's pseudo-headers. Some browsers put repeated headers on the lines of one. */
export const toHeaders = (list: SavedHeaders): HttpHeaders =>
  HttpHeaders.received(
    list
      .filter(({ name }) => /^[\w!#$%&'*+.^`|~-]+$/.test(name))
      .flatMap(({ name, value }) =>
        value
          .split(/\r?\n/)
          .map(
            (line) =>
              [name.toLowerCase(), Buffer.from(line.replace(/\p{Cc}/gu, ' ')).toString('latin1')] as const,
          ),
      ),
  );

/** The headers of a response that another tool saved, as they must be to work from here. */
export function replayedHeaders(list: SavedHeaders, origin = 'http://localhost'): HttpHeaders {
  const headers = localHeaders(toHeaders(list), new URL(origin));
  for (const [name] of headers) if (NOT_REPLAYED.test(name)) headers.delete(name);
  return headers;
}
