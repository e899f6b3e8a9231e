import type { MessageDetail, RequestDetail } from '../protocol.ts';
import { byId, element } from './dom.ts';
import { durationOf, indented, outcomeOf, toneOf } from './words.ts';

const FAULTS: Record<string, string> = {
  aborted: 'the client left',
  reset: 'connection reset',
  hang: 'never answered',
  cut: 'body cut off',
};

/** Which sections are open, from one request to the next. */
const opened = new Set(['response']);

export function showHint(text: string): void {
  byId('detail').replaceChildren(element('p', 'hint', text));
}

export function showDetail(detail: RequestDetail): void {
  const { method, path, status, fault, outcome, nearest, request, response, curl } = detail;
  const focused = document.activeElement?.id;
  const command = section('curl', 'Command', element('pre', 'body', curl));
  const ending = [status, fault && FAULTS[fault]].filter(Boolean).join(', ') || 'no answer yet';
  const facts = [durationOf(detail), `${outcome === 'stub' ? 'answered by ' : ''}${outcomeOf(detail)}`];
  const misses = nearest.map(({ stub, differences }) =>
    element('pre', 'miss', element('b', '', stub), ...differences.map((difference) => `\n${difference}`)),
  );

  byId('detail').replaceChildren(
    element('div', 'title', element('h2', '', `${method} ${path}`), copyButton(curl, command)),
    element(
      'p',
      '',
      element('b', toneOf(detail), ending),
      element('span', 'dim', facts.map((fact) => fact && ` · ${fact}`).join('')),
    ),
    ...(misses.length ? [element('h3', '', 'Nearest stubs'), ...misses] : []),
    ...message('Request', request),
    command,
    ...(response ? message('Response', response) : []),
  );
  if (focused) byId(focused)?.focus();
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

function message(title: string, { headers, size, text, isTruncated }: MessageDetail): Node[] {
  const list = element(
    'dl',
    '',
    ...headers.flatMap(([name, value]) => [element('dt', '', name), element('dd', '', value)]),
  );
  const bytes = `${size.toLocaleString('en')} bytes`;
  const remark = !size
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
    ...(text ? [element('pre', 'body', indented(text))] : []),
  ];
}

function copyButton(curl: string, command: HTMLDetailsElement): HTMLElement {
  const label = 'Copy as curl';
  const button = Object.assign(element('button', '', label), {
    id: 'copy',
    type: 'button',
    ariaLive: 'polite',
  });
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(curl);
      button.textContent = 'Copied';
    } catch {
      // There is no clipboard on plain HTTP beyond loopback.
      command.open = true;
      getSelection()?.selectAllChildren(command.lastChild as Node);
      button.textContent = 'Selected: copy it';
    }
    setTimeout(() => button.replaceChildren(label), 2000);
  });
  return button;
}
