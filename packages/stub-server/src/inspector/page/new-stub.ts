import type { NewStub, RequestDetail } from '../protocol.ts';
import { control } from './control.ts';
import { button, element, labelled, report, statusLine } from './dom.ts';
import { ResponseEditor } from './response-editor.ts';

/** The form that turns a request into a stub. It starts from the real server's response, if the request was proxied. */
export function newStubForm(detail: RequestDetail, canSave: boolean): HTMLElement {
  const { operationName, outcome, response, status = 200 } = detail;
  const route = Object.assign(element('input', ''), { value: detail.route, spellcheck: false });
  const editor = new ResponseEditor();
  const isUsable = outcome === 'proxied' && response && !response.isTruncated;
  const headers = response?.headers.filter(([name]) => name === 'content-type') ?? [];
  editor.show(isUsable ? { status, headers, text: response.text } : undefined);

  const result = statusLine();
  // A batch has several names, and is matched by its route alone.
  const operation = operationName?.includes(',') ? undefined : operationName;
  const add = (save: boolean): Promise<void> =>
    report(result, async () => {
      const stub: NewStub = { route: route.value, operationName: operation, response: editor.read(), save };
      const { file } = await control<{ file?: string }>('POST', 'stubs', stub);
      return file ? `Saved as ${file}` : 'Added until the server stops or is reset';
    });
  return element(
    'div',
    'form',
    labelled(operation ? `Route, for the operation ${operation}` : 'Route', route),
    ...editor.nodes,
    element(
      'div',
      'actions',
      canSave && button('Save to the stub folder', () => add(true), 'primary'),
      button('Add without saving', () => add(false)),
    ),
    result,
  );
}
