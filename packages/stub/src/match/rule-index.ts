import type { ReceivedRequest } from '../request.ts';
import type { Rule } from './compile.ts';

/** The items of one path. Recordings put thousands there, which differ only in the query. */
class Bucket<T> {
  readonly #plain: T[] = [];
  readonly #byQuery = new Map<string, T[]>();

  add({ queryPairs }: Rule, item: T): void {
    // Under the rarest of its pairs, since one such as `limit=10` may be in all of them.
    const sizeOf = (pair: string): number => this.#byQuery.get(pair)?.length ?? 0;
    const [pair] = [...queryPairs].sort((a, b) => sizeOf(a) - sizeOf(b));
    if (pair === undefined) this.#plain.push(item);
    else if (this.#byQuery.has(pair)) this.#byQuery.get(pair)?.push(item);
    else this.#byQuery.set(pair, [item]);
  }

  collect(request: ReceivedRequest, found: T[]): void {
    for (const item of this.#plain) found.push(item);
    if (!this.#byQuery.size) return;
    request.query.forEach((value, name) => {
      for (const item of this.#byQuery.get(`${name}=${value}`) ?? []) found.push(item);
    });
  }
}

/** A tree of path segments, so that a request is tried only against the rules that may fit. */
export class RuleIndex<T> {
  #children: Map<string | undefined, RuleIndex<T>> | undefined;
  #ending: Bucket<T> | undefined;
  #open: Bucket<T> | undefined;

  add(rule: Rule, item: T): void {
    let node: RuleIndex<T> = this;
    for (const key of rule.path.keys) {
      node.#children ??= new Map();
      const child = node.#children.get(key) ?? new RuleIndex<T>();
      node.#children.set(key, child);
      node = child;
    }
    const bucket = (rule.path.isOpen ? node.#open : node.#ending) ?? new Bucket();
    bucket.add(rule, item);
    if (rule.path.isOpen) node.#open = bucket;
    else node.#ending = bucket;
  }

  candidates(request: ReceivedRequest, segments: readonly string[], found: T[] = [], depth = 0): T[] {
    this.#open?.collect(request, found);
    if (depth === segments.length) {
      this.#ending?.collect(request, found);
    } else {
      this.#children?.get(segments[depth])?.candidates(request, segments, found, depth + 1);
      this.#children?.get(undefined)?.candidates(request, segments, found, depth + 1);
    }
    return found;
  }
}
