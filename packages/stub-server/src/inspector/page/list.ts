import type { RequestSummary } from '../protocol.ts';
import { byId, element, setText } from './dom.ts';
import { durationOf, outcomeOf, statusOf, timeOf, toneOf } from './words.ts';

const MAX_ROWS = 500;

/** The requests, newest first: a list box with one stop for Tab, in which the arrow keys move. */
export class RequestList {
  selected: number | undefined;
  readonly #box = byId('requests');
  readonly #filter = byId<HTMLInputElement>('filter');

  constructor(readonly onSelect: (id: number | undefined) => void) {
    this.#filter.addEventListener('input', () => this.#refilter());
    this.#box.addEventListener('click', ({ target }) =>
      this.#select((target as Element).closest<HTMLElement>('.request')),
    );
    this.#box.addEventListener('keydown', (event) => {
      const shown = this.#rows().filter((row) => !row.hidden);
      const at = shown.findIndex((row) => row.id === `request-${this.selected}`);
      const to = { ArrowDown: at + 1, ArrowUp: Math.max(0, at - 1), Home: 0, End: shown.length - 1 }[
        event.key
      ];
      if (to === undefined) return;
      event.preventDefault();
      this.#select(shown[to]);
    });
  }

  /** Takes the new and the changed ones, oldest first. */
  update(requests: RequestSummary[]): void {
    for (const request of requests) {
      const row = document.getElementById(`request-${request.id}`) ?? this.#addRow(request.id);
      row.title = `${request.method} ${request.path}`;
      row.replaceChildren(
        element('span', toneOf(request), `${statusOf(request)} `),
        element('span', '', `${request.method} `),
        element('span', '', `${request.path} `),
        element('span', request.outcome === 'stub' ? 'dim' : 'warn', `${outcomeOf(request)} `),
        element('span', 'dim', `${durationOf(request)} `),
        element('span', 'dim', timeOf(request)),
      );
    }
    for (const row of this.#rows().slice(MAX_ROWS)) row.remove();
    this.#refilter();
  }

  clear(): void {
    this.#box.replaceChildren();
    this.#box.removeAttribute('aria-activedescendant');
    this.selected = undefined;
    this.onSelect(undefined);
  }

  #rows(): HTMLElement[] {
    return [...this.#box.children] as HTMLElement[];
  }

  #addRow(id: number): HTMLElement {
    const row = Object.assign(element('div', 'request'), {
      id: `request-${id}`,
      role: 'option',
      ariaSelected: 'false',
    });
    this.#box.prepend(row);
    return row;
  }

  #select(row: HTMLElement | null | undefined): void {
    if (!row) return;
    for (const other of this.#rows()) other.ariaSelected = `${other === row}`;
    this.#box.setAttribute('aria-activedescendant', row.id);
    row.scrollIntoView({ block: 'nearest' });
    this.selected = Number(row.id.replace('request-', ''));
    this.onSelect(this.selected);
  }

  #refilter(): void {
    const words = this.#filter.value.toLowerCase().split(/\s+/);
    const rows = this.#rows();
    for (const row of rows) {
      const text = [...row.children]
        .slice(0, 4)
        .map((cell) => cell.textContent)
        .join('')
        .toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    const hint = rows.length
      ? 'No request fits the filter.'
      : `No requests yet. Point your app at ${location.origin}`;
    setText(byId('empty'), rows.some((row) => !row.hidden) ? '' : hint);
  }
}
