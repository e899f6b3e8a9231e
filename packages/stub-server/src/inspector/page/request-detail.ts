import type { MessageDetail, RequestDetail } from '../protocol.ts';
import { button, byId, element } from './dom.ts';
import { jsonTree } from './json-tree.ts';
import { newStubForm } from './new-stub.ts';
import { durationOf, outcomeOf, toneOf } from './words.ts';

const FAULTS: Record<string, string> = {
  aborted: 'the client left',
  reset: 'connection reset',
  hang: 'never answered',
  cut: 'body cut off',
};

/** What the details need of the rest of the page. */
export interface DetailActions {
  canSave(): boolean;
  showStub(id: string): void;
}

/** Which sections are open, from one request to the next. */
const opened = new Set(['response']);

export function showHint(text: string): void {
  byId('detail').replaceChildren(element('p', 'hint', text));
}

export function showDetail(detail: RequestDetail, actions: DetailActions): void {
  const { method, path, status, fault, outcome, nearest, request, response, curl, stubId, operationName } =
    detail;
  const focused = document.activeElement?.id;
  const command = section('curl', 'Command', element('pre', 'body', curl));
  const ending = [status, fault && FAULTS[fault]].filter(Boolean).join(', ') || 'no answer yet';
  const facts = [durationOf(detail), `${outcome === 'stub' ? 'answered by ' : ''}${outcomeOf(detail)}`];
  const misses = nearest.map(({ stub, differences }) =>
    element('pre', 'miss', element('b', '', stub), ...differences.map((difference) => `\n${difference}`)),
  );

  byId('detail').replaceChildren(
    element(
      'div',
      'title',
      element('h2', '', [method, path, operationName].filter(Boolean).join(' ')),
      copyButton(curl, command),
    ),
    element(
      'p',
      '',
      element('b', toneOf(detail), ending),
      element('span', 'dim', facts.map((fact) => fact && ` · ${fact}`).join('')),
    ),
    stubId ? button('Change this stub', () => actions.showStub(stubId)) : createButton(detail, actions),
    ...(misses.length ? [element('h3', '', 'Nearest stubs'), ...misses] : []),
    ...message('Request', request),
    command,
    ...(response ? message('Response', response) : []),
  );
  if (focused) byId(focused)?.focus();
}

function createButton(detail: RequestDetail, actions: DetailActions): Node | string {
  if (detail.outcome !== 'unmatched' && detail.outcome !== 'proxied') return '';
  const made = button('Create a stub for this request', () => {
    const form = newStubForm(detail, actions.canSave());
    made.replaceWith(form);
    form.querySelector('input')?.focus();
  });
  return made;
}

function section(key: string, title: string, content: Node): HTMLDetailsElement {
  const made = element(
    'details',
    '',
    Object.assign(element('summary', '', title), { id: `toggle-${key}` }),
    content,
  );
  made.open = opened.has(key);
  made.addEventListener('toggle', () => opened[made.open ? 'add' : 'delete'](key));
  return made;
}

function message(title: string, { headers, size, text, isTruncated, image }: MessageDetail): Node[] {
  const list = element(
    'dl',
    '',
    ...headers.flatMap(([name, value]) => [element('dt', '', name), element('dd', '', value)]),
  );
  const bytes = `${size.toLocaleString('en')} bytes`;
  const remark =
    !size || image
      ? ''
      : text === undefined
        ? `${bytes} that are not text.`
        : isTruncated
          ? `The start of ${bytes}:`
          : '';
  return [
    element('h3', '', title),
    section(title.toLowerCase(), `Headers (${headers.length})`, list),
    ...(remark ? [element('p', 'dim', remark)] : []),
    ...(image ? [Object.assign(element('img', 'preview'), { src: image, alt: `An image of ${bytes}` })] : []),
    ...(text ? [jsonTree(text) ?? element('pre', 'body', text)] : []),
  ];
}

function copyButton(curl: string, command: HTMLDetailsElement): HTMLElement {
  const label = 'Copy as curl';
  const copy = Object.assign(element('button', '', label), {
    id: 'copy',
    type: 'button',
    ariaLive: 'polite',
  });
  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(curl);
      copy.textContent = 'Copied';
    } catch {
      // There is no clipboard on plain HTTP beyond loopback.
      command.open = true;
      getSelection()?.selectAllChildren(command.lastChild as Node);
      copy.textContent = 'Selected: copy it';
    }
    setTimeout(() => copy.replaceChildren(label), 2000);
  });
  return copy;
}
