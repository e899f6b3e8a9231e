/** The nth stub and a request for it. They take turns: a plain path, a parameter, and a condition on the query. */
export function routeOf(n: number): { match: string; path: string; hasHandler: boolean } {
  const [match = '', path = ''] = [
    [`GET /api/things${n}/latest`, `/api/things${n}/latest`],
    [`GET /api/things${n}/:id`, `/api/things${n}/42`],
    [`GET /api/search${n % 100}?kind=${n}`, `/api/search${n % 100}?kind=${n}&page=1`],
  ][n % 3] as string[];
  return { match, path, hasHandler: n % 3 === 1 };
}
