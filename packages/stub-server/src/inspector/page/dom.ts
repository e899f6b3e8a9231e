/** Strings become text nodes. Nothing on this page is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

/** Leaves the node alone if nothing changes, so that a selection stays and a screen reader keeps quiet. */
export function setText(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function button(label: string, onClick: () => unknown, className = ''): HTMLButtonElement {
  const made = Object.assign(element('button', className, label), { type: 'button' });
  made.addEventListener('click', onClick);
  return made;
}

export const labelled = (label: string, control: HTMLElement, className = ''): HTMLElement =>
  element(
    'label',
    `field ${className}`,
    element('span', '', label),
    Object.assign(control, { ariaLabel: label }),
  );

/** Runs a change, and shows in a live region that it is done, or why it is not. */
export async function report(status: HTMLElement, change: () => Promise<string>): Promise<void> {
  try {
    Object.assign(status, { textContent: await change(), className: 'good' });
  } catch (error) {
    Object.assign(status, { textContent: (error as Error).message, className: 'bad' });
  }
}

export const statusLine = (): HTMLElement => Object.assign(element('p', ''), { role: 'status' });
