import type { EditedResponse, Override, StubSummary } from '../protocol.ts';
import { control } from './control.ts';
import { button, byId, element, labelled, report, setText, statusLine } from './dom.ts';
import { ResponseEditor } from './response-editor.ts';
import { changesOf, countOf } from './words.ts';

type Change = { [Key in keyof Override]?: Override[Key] | null };

/** The controls of one stub. */
export class StubDetail {
  readonly #facts = element('p', 'dim');
  readonly #response = element('select', '');
  readonly #failure = element('select', '');
  readonly #delay = Object.assign(element('input', ''), {
    type: 'number',
    min: '0',
    max: '600000',
    step: '100',
  });
  readonly #editor = new ResponseEditor();
  readonly #result = statusLine();
  readonly #id: string;
  #shown = '';
  /** Changes go one after another, so that they arrive in the order they were made. */
  #sending = Promise.resolve();

  constructor(
    stub: StubSummary,
    readonly onChange: () => Promise<void>,
  ) {
    this.#id = stub.id;
    this.#response.append(
      new Option('as usual', ''),
      ...stub.responses.map((name) => new Option(name, name)),
    );
    this.#failure.append(
      ...[...byId<HTMLSelectElement>('failure').options].map(({ text, value }) => new Option(text, value)),
    );
    this.#response.addEventListener('change', () =>
      this.#patch(() => ({ response: this.#response.value || null, edited: null, failure: null }), true),
    );
    this.#failure.addEventListener('change', () =>
      this.#patch(() => ({
        failure: (Number(this.#failure.value) || this.#failure.value || null) as Change['failure'],
      })),
    );
    this.#delay.addEventListener('change', () => this.#patch(() => ({ delay: Number(this.#delay.value) })));

    byId('stub-detail').replaceChildren(
      element('h2', '', stub.name),
      this.#facts,
      element(
        'div',
        'fields',
        stub.responses.length > 1 && labelled('Response', this.#response),
        labelled('Fail with', this.#failure),
        labelled('Delay in ms', this.#delay),
      ),
      element('h3', '', 'Edit the response'),
      ...this.#editor.nodes,
      element(
        'div',
        'actions',
        button(
          'Apply the edit',
          () => this.#patch(() => ({ edited: this.#editor.read(), failure: null })),
          'primary',
        ),
        button(stub.isTemporary ? 'Remove the stub' : 'Undo all changes', () =>
          this.#send('DELETE', () => undefined, true),
        ),
      ),
      this.#result,
    );
    this.update(stub);
    this.#loadResponse().catch(() => this.#editor.show());
  }

  update(stub: StubSummary): void {
    const scenario = stub.scenario && `only in the scenario ${stub.scenario}`;
    setText(
      this.#facts,
      [sourceOf(stub), scenario, countOf(stub.hits, 'hit'), changesOf(stub)].filter(Boolean).join(' · '),
    );
    // The fields are left alone while only the hits change, since the user may be typing.
    const { override = {} } = stub;
    if (this.#shown === JSON.stringify(override)) return;
    this.#shown = JSON.stringify(override);
    const failure = `${override.failure ?? ''}`;
    if (![...this.#failure.options].some(({ value }) => value === failure))
      this.#failure.add(new Option(failure));
    this.#failure.value = failure;
    this.#response.value = override.response ?? '';
    if (document.activeElement !== this.#delay) this.#delay.value = `${override.delay ?? 0}`;
    this.#response.classList.toggle('on', !!override.response);
    this.#failure.classList.toggle('on', !!failure);
    this.#delay.classList.toggle('on', !!override.delay);
  }

  async #loadResponse(): Promise<void> {
    this.#editor.show((await control<{ response?: EditedResponse }>('GET', `stubs/${this.#id}`)).response);
  }

  #patch(change: () => Change, changesResponse = false): void {
    this.#send('PATCH', change, changesResponse);
  }

  #send(method: string, change: () => Change | undefined, changesResponse: boolean): void {
    const send = async (): Promise<string> => {
      await control(method, `stubs/${this.#id}`, change());
      await this.onChange();
      if (changesResponse) await this.#loadResponse().catch(() => {});
      return method === 'DELETE'
        ? 'The stub answers as it was written'
        : 'Changed for every client. No file was edited.';
    };
    this.#sending = this.#sending.then(() => report(this.#result, send));
  }
}

export const sourceOf = ({ source, isTemporary }: StubSummary): string =>
  source ?? (isTemporary ? 'not saved' : 'code');
