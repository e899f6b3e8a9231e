import { createHash } from 'node:crypto';
import type { StubAnswer, Stubs } from '@stopline/stub';
import {
  type IndexedRule,
  type Responder,
  registryOf,
  type StubEntry,
  toResponder,
} from '@stopline/stub/shared';
import type { EditedResponse, Failure, Override, StubSummary } from './protocol.ts';

export interface KnownStub {
  id: string;
  entry: StubEntry;
  source: string | undefined;
  /** Where its `file` is looked for. */
  folder: string;
}

export function failureAnswer(failure: Failure): StubAnswer {
  const json = { error: 'this failure is switched on in the Stopline inspector' };
  return typeof failure === 'number' ? { status: failure, json } : { json, fault: failure };
}

export const editedAnswer = ({ status, headers, text }: EditedResponse): StubAnswer => ({
  status,
  headers,
  text: text || undefined,
});

/** The stubs as the inspector lists them, and what it has changed of each. A change is kept by id, and so outlasts a reload. */
export class Overrides {
  readonly #changes = new Map<string, Override>();
  /** The stubs that were made in the inspector and not saved, each with the way to remove it. */
  readonly temporary = new Map<object, () => void>();
  #known: { list: IndexedRule[]; byEntry: Map<object, KnownStub> } | undefined;

  constructor(readonly stubs: Stubs) {}

  get summaries(): StubSummary[] {
    return [...this.#byEntry().values()].map(({ id, entry, source }) => ({
      id,
      name: entry.name,
      source,
      scenario: entry.scenario,
      hits: entry.hits ?? 0,
      responses: [...this.#choicesOf(entry).keys()],
      override: this.#changes.get(id),
      isTemporary: this.temporary.has(entry) || undefined,
    }));
  }

  find(id: string): KnownStub | undefined {
    return [...this.#byEntry().values()].find((stub) => stub.id === id);
  }

  idOf(entry: object): string | undefined {
    return this.#byEntry().get(entry)?.id;
  }

  /** It throws for a change that no stub could answer with. An empty one undoes all. */
  set({ id, entry }: KnownStub, override: Override): void {
    const choices = this.#choicesOf(entry);
    if (override.response !== undefined && !choices.has(override.response))
      throw new TypeError(
        `the stub has no response "${override.response}": it has ${[...choices.keys()].join(', ') || 'none to pick'}`,
      );
    if (override.edited) toResponder(editedAnswer(override.edited));
    if (Object.values(override).some(Boolean)) this.#changes.set(id, override);
    else this.#changes.delete(id);
  }

  changeOf(entry: object): Override | undefined {
    return this.#changes.size ? this.#changes.get(this.idOf(entry) ?? '') : undefined;
  }

  /** What answers in the stub's place, if anything does. */
  responderOf(entry: StubEntry, { failure, edited, response }: Override): Responder | undefined {
    if (failure) return toResponder(failureAnswer(failure));
    if (edited) return toResponder(editedAnswer(edited));
    return response === undefined ? undefined : this.#choicesOf(entry).get(response);
  }

  clear(): void {
    this.#changes.clear();
    for (const remove of this.temporary.values()) remove();
    this.temporary.clear();
  }

  #choicesOf({ choices = [] }: StubEntry): Map<string, Responder> {
    const named = new Map<string, Responder>();
    for (const { name, respond } of choices)
      named.set(named.has(name) ? `${name} (${named.size + 1})` : name, respond);
    return named;
  }

  #byEntry(): Map<object, KnownStub> {
    const { list } = registryOf(this.stubs);
    if (this.#known?.list === list) return this.#known.byEntry;
    const [byEntry, counts] = [new Map<object, KnownStub>(), new Map<string, number>()];
    for (const { entry, source, folder } of list) {
      if (byEntry.has(entry)) continue;
      const key = JSON.stringify([source, entry.name, entry.scenario]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      byEntry.set(entry, {
        id: createHash('sha256')
          .update(key + counts.get(key))
          .digest('hex')
          .slice(0, 12),
        entry,
        source,
        folder,
      });
    }
    this.#known = { list, byEntry };
    return byEntry;
  }
}
