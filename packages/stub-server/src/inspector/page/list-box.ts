import { element } from './dom.ts';

/** A list with one stop for Tab, in which the arrow keys move. */
export class ListBox {
  selected: string | undefined;

  constructor(
    readonly box: HTMLElement,
    readonly onSelect: (key: string) => void,
  ) {
    box.addEventListener('click', ({ target }) =>
      this.select((target as Element).closest<HTMLElement>('.row')?.dataset.key),
    );
    box.addEventListener('keydown', (event) => {
      const shown = this.rows.filter((row) => !row.hidden);
      const at = shown.findIndex((row) => row.dataset.key === this.selected);
      const to = { ArrowDown: at + 1, ArrowUp: Math.max(0, at - 1), Home: 0, End: shown.length - 1 }[
        event.key
      ];
      if (to === undefined) return;
      event.preventDefault();
      this.select(shown[to]?.dataset.key);
    });
  }

  get rows(): HTMLElement[] {
    return [...this.box.children] as HTMLElement[];
  }

  /** The row of a key. A new one is not yet in the list. */
  rowOf(key: string): HTMLElement {
    const id = `${this.box.id}-${key}`;
    const row = document.getElementById(id) ?? Object.assign(element('div', 'row'), { id, role: 'option' });
    row.dataset.key = key;
    row.ariaSelected = `${key === this.selected}`;
    return row;
  }

  select(key: string | undefined): void {
    if (key === undefined) return;
    this.selected = key;
    for (const row of this.rows) row.ariaSelected = `${row.dataset.key === key}`;
    const row = this.rowOf(key);
    this.box.setAttribute('aria-activedescendant', row.id);
    row.scrollIntoView({ block: 'nearest' });
    this.onSelect(key);
  }

  clear(): void {
    this.box.replaceChildren();
    this.box.removeAttribute('aria-activedescendant');
    this.selected = undefined;
  }
}
