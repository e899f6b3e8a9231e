/** Makes the changes of each key take turns, since each reads what the one before it wrote. */
export class Turns {
  readonly #last = new Map<string, Promise<void>>();

  /** The end of the changes so far, if any is under way. */
  pending(key: string): Promise<void> | undefined {
    return this.#last.get(key);
  }

  take(key: string, work: () => Promise<void>): Promise<void> {
    const turn: Promise<void> = (this.#last.get(key)?.then(work, work) ?? work()).finally(
      () => this.#last.get(key) === turn && this.#last.delete(key),
    );
    this.#last.set(key, turn);
    return turn;
  }
}
