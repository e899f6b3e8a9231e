/** A method and a path pattern, such as `GET /users/:id`. */
export interface Route {
  /** The path parameters if the request fits, or else `undefined`. */
  match(method: string, path: string): Record<string, string> | undefined;
  /** Of two routes that fit one request, the one whose rank sorts later is the more specific. */
  rank: string;
}

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // A stray percent sign is text.
    return segment;
  }
}

export function parseRoute(text: string): Route {
  const [, given, path] = /^\s*(?:([a-z-]+)\s+)?(\/[^?#]*?)\s*$/i.exec(text) ?? [];
  if (!path)
    throw new TypeError(`A stub is matched by a method and a path, as in "GET /users/:id", not by "${text}"`);
  const wanted = given?.toUpperCase();
  const pattern = segmentsOf(path).map((segment) => ({
    name: /^:(\w+)$/.exec(segment)?.[1],
    literal: decode(segment),
  }));

  return {
    rank: pattern.map(({ name }) => (name ? 0 : 1)).join('') + (wanted ? (wanted === 'GET' ? 1 : 2) : 0),
    match(method, requested) {
      const fitsMethod = !wanted || wanted === method || (wanted === 'GET' && method === 'HEAD');
      const segments = segmentsOf(requested).map(decode);
      if (!fitsMethod || segments.length !== pattern.length) return;
      if (!pattern.every(({ name, literal }, index) => name || literal === segments[index])) return;
      return Object.fromEntries(
        pattern.flatMap(({ name }, index) => (name ? [[name, segments[index] as string]] : [])),
      );
    },
  };
}
