import type { RequestList as Changes, RequestDetail, RequestSummary } from '../protocol.ts';
import { control } from './control.ts';
import { byId, element, setText } from './dom.ts';
import { ListBox } from './list-box.ts';
import { type DetailActions, showDetail, showHint } from './request-detail.ts';
import { durationOf, outcomeOf, statusOf, timeOf, toneOf } from './words.ts';

const MAX_ROWS = 500;

/** The requests, newest first, and the details of the one that is selected. */
export class RequestList {
  readonly #list = new ListBox(byId('requests'), () => this.#loadDetail());
  readonly #search = byId<HTMLInputElement>('filter');
  #seen = { epoch: '', revision: 0 };

  constructor(readonly actions: DetailActions) {
    this.#search.addEventListener('input', () => this.#applySearch().catch(() => {}));
    byId('clear').addEventListener('click', () =>
      control('DELETE', 'requests')
        .then(() => this.poll())
        .catch(() => {}),
    );
  }

  /** Takes in the requests that are new or have changed. */
  async poll(): Promise<void> {
    const { epoch, revision } = this.#seen;
    let news = await control<Changes>('GET', `requests?after=${revision}`);
    const isCleared = news.epoch !== epoch;
    if (isCleared) {
      if (revision) news = await control<Changes>('GET', 'requests');
      this.#list.clear();
    }
    this.#seen = news;
    for (const request of news.requests) this.#show(request);
    for (const row of this.#list.rows.slice(MAX_ROWS)) row.remove();
    if (isCleared || news.requests.length) await this.#applySearch();
    if (isCleared || news.requests.some(({ id }) => `${id}` === this.#list.selected))
      await this.#loadDetail();
  }

  #show(request: RequestSummary): void {
    const row = this.#list.rowOf(`${request.id}`);
    if (!row.isConnected) this.#list.box.prepend(row);
    row.title = `${request.method} ${request.path}`;
    row.replaceChildren(
      element('span', toneOf(request), `${statusOf(request)} `),
      element('span', '', `${request.method} `),
      element(
        'span',
        '',
        request.operationName && element('b', '', `${request.operationName} `),
        `${request.path} `,
      ),
      element('span', request.outcome === 'stub' ? 'dim' : 'warn', `${outcomeOf(request)} `),
      element('span', 'dim', `${durationOf(request)} `),
      element('span', 'dim', timeOf(request)),
    );
  }

  /** The server searches, since it has the headers and the bodies. */
  async #applySearch(): Promise<void> {
    const search = this.#search.value;
    const found = search.trim()
      ? await control<Changes>('GET', `requests?${new URLSearchParams({ search })}`)
      : undefined;
    if (search !== this.#search.value) return;
    const keys = found && new Set(found.requests.map(({ id }) => `${id}`));
    const { rows } = this.#list;
    for (const row of rows) row.hidden = !!keys && !keys.has(row.dataset.key as string);
    const hint = rows.length
      ? 'No request fits the search.'
      : `No requests yet. Point your app at ${location.origin}`;
    setText(byId('empty'), rows.some((row) => !row.hidden) ? '' : hint);
  }

  async #loadDetail(): Promise<void> {
    const id = this.#list.selected;
    if (id === undefined)
      return showHint('Select a request to see its headers and bodies. Secrets are redacted.');
    const detail = await control<RequestDetail>('GET', `requests/${id}`).catch((error: Error) => error);
    if (id !== this.#list.selected) return;
    if (detail instanceof Error) showHint(`Cannot show it: ${detail.message}`);
    else showDetail(detail, this.actions);
  }
}
