import type { StubSummary } from '../protocol.ts';
import { control } from './control.ts';
import { byId, element, setText } from './dom.ts';
import { ListBox } from './list-box.ts';
import { StubDetail, sourceOf } from './stub-detail.ts';
import { changesOf, countOf } from './words.ts';

const MAX_ROWS = 500;

/** All stubs, and the controls of the one that is selected. */
export class StubList {
  readonly #list = new ListBox(byId('stubs'), (id) => this.#open(id));
  readonly #search = byId<HTMLInputElement>('stub-filter');
  #stubs: StubSummary[] = [];
  #detail: StubDetail | undefined;

  constructor() {
    this.#search.addEventListener('input', () => this.#render());
    this.#open(undefined);
  }

  async poll(): Promise<void> {
    const { stubs } = await control<{ stubs: StubSummary[] }>('GET', 'stubs');
    if (JSON.stringify(stubs) === JSON.stringify(this.#stubs) && stubs.length) return;
    this.#stubs = stubs;
    this.#render();
    const selected = stubs.find(({ id }) => id === this.#list.selected);
    if (selected) this.#detail?.update(selected);
    else if (this.#detail) this.#open(undefined);
  }

  async reveal(id: string): Promise<void> {
    await this.poll();
    const at = this.#stubs.findIndex((stub) => stub.id === id);
    this.#search.value = at < MAX_ROWS ? '' : (this.#stubs[at]?.name ?? '');
    this.#render();
    this.#list.select(id);
    this.#list.box.focus();
  }

  #open(id: string | undefined): void {
    const stub = this.#stubs.find((one) => one.id === id);
    this.#detail = stub && new StubDetail(stub, () => this.poll());
    if (!stub)
      byId('stub-detail').replaceChildren(
        element('p', 'hint', 'Select a stub to make it fail, slow it down, or change its response.'),
      );
  }

  #render(): void {
    const words = this.#search.value.toLowerCase().split(/\s+/);
    const found = this.#stubs.filter((stub) => {
      const text = [stub.name, sourceOf(stub), stub.scenario, stub.override && 'changed']
        .join(' ')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    });
    const rows = found.slice(0, MAX_ROWS).map((stub) => {
      const row = Object.assign(this.#list.rowOf(stub.id), { title: stub.name });
      row.replaceChildren(
        element('span', '', `${stub.name} `, stub.scenario && element('span', 'dim', `in ${stub.scenario} `)),
        element('span', 'warn', `${changesOf(stub)} `),
        element('span', 'dim', `${sourceOf(stub)} `),
        element('span', stub.hits ? '' : 'dim', countOf(stub.hits, 'hit')),
      );
      return row;
    });
    // To put the same rows in again would lose the place that the list is scrolled to.
    const shown = this.#list.rows;
    if (rows.length !== shown.length || rows.some((row, at) => row !== shown[at]))
      this.#list.box.replaceChildren(...rows);
    const more =
      found.length > MAX_ROWS ? `Search to see the other ${countOf(found.length - MAX_ROWS, 'stub')}.` : '';
    setText(
      byId('no-stubs'),
      found.length ? more : this.#stubs.length ? 'No stub fits the search.' : 'There are no stubs.',
    );
  }
}
