import type { EditedResponse } from '../protocol.ts';
import { element, labelled } from './dom.ts';
import { indented } from './words.ts';

/** The fields for a response's status, type and body. Its other headers are kept as they are. */
export class ResponseEditor {
  readonly #status = Object.assign(element('input', ''), { type: 'number', min: '200', max: '599' });
  readonly #type = Object.assign(element('input', ''), { spellcheck: false });
  readonly #body = Object.assign(element('textarea', ''), { spellcheck: false, rows: 12 });
  #otherHeaders: [string, string][] = [];

  readonly nodes = [
    element('div', 'fields', labelled('Status', this.#status), labelled('Content type', this.#type, 'wide')),
    labelled('Body', this.#body),
  ];

  show(
    { status, headers, text }: EditedResponse = {
      status: 200,
      headers: [['content-type', 'application/json']],
      text: '{}',
    },
  ): void {
    this.#status.value = `${status}`;
    this.#type.value = headers.find(([name]) => name === 'content-type')?.[1] ?? '';
    this.#otherHeaders = headers.filter(([name]) => name !== 'content-type');
    this.#body.value = indented(text ?? '');
    this.#body.placeholder =
      text === undefined ? 'The body is binary or a stream. What you type here replaces it.' : '';
  }

  /** It throws if the body is not what its type says. */
  read(): EditedResponse {
    const [type, text] = [this.#type.value.trim(), this.#body.value];
    try {
      if (/[/+]json\s*(;|$)/i.test(type) && text) JSON.parse(text);
    } catch (error) {
      throw new Error(`The body is not valid JSON: ${(error as Error).message}`);
    }
    const headers: [string, string][] = type
      ? [['content-type', type], ...this.#otherHeaders]
      : this.#otherHeaders;
    return { status: Number(this.#status.value), headers, text };
  }
}
