import type { PathTest } from './path.ts';

/** A tree of path segments, so that a request is tried only against the stubs whose path may fit. */
export class PathIndex<T> {
  readonly #children = new Map<string | undefined, PathIndex<T>>();
  readonly #ending: T[] = [];
  readonly #open: T[] = [];

  add({ keys, isOpen }: PathTest, item: T): void {
    let node: PathIndex<T> = this;
    for (const key of keys) {
      const child = node.#children.get(key) ?? new PathIndex();
      node.#children.set(key, child);
      node = child;
    }
    (isOpen ? node.#open : node.#ending).push(item);
  }

  candidates(segments: readonly string[], found: T[] = [], depth = 0): T[] {
    for (const item of this.#open) found.push(item);
    if (depth === segments.length) {
      for (const item of this.#ending) found.push(item);
    } else {
      this.#children.get(segments[depth])?.candidates(segments, found, depth + 1);
      this.#children.get(undefined)?.candidates(segments, found, depth + 1);
    }
    return found;
  }
}
