import { element } from './dom.ts';

/** A value as its text, since parsing would round large numbers, or a list or an object with its members. */
type JsonNode = string | { brackets: '[]' | '{}'; members: [key: string, JsonNode][] };

const OPEN_LEVELS = 2;
const MAX_OPEN_MEMBERS = 50;

/** JSON as lines that fold. `undefined` for any other text. */
export function jsonTree(text: string): HTMLElement | undefined {
  try {
    if (typeof JSON.parse(text) !== 'object') return undefined;
    const tokens = text.match(/"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s,:[\]{}"]+/g) ?? [];
    return element('div', 'body json', render('', parse(tokens.reverse()), 0));
  } catch {
    return undefined;
  }
}

/** @param tokens The next one last. */
function parse(tokens: string[]): JsonNode {
  const token = tokens.pop() as string;
  if (token !== '[' && token !== '{') return token;
  const members: [string, JsonNode][] = [];
  while (tokens.at(-1) !== ']' && tokens.at(-1) !== '}')
    members.push([token === '{' ? `${tokens.pop()}: ` : '', parse(tokens)]);
  tokens.pop();
  return { brackets: token === '[' ? '[]' : '{}', members };
}

function render(key: string, node: JsonNode, level: number): HTMLElement {
  const name = element('span', 'dim', key);
  if (typeof node === 'string')
    return element('div', '', name, element('span', node[0] === '"' ? 'good' : 'accent', node));
  const { brackets, members } = node;
  if (!members.length) return element('div', '', name, brackets);

  const folded = element(
    'span',
    'folded',
    ` ${members.length} ${brackets === '[]' ? 'item' : 'key'}${members.length === 1 ? '' : 's'} ${brackets[1]}`,
  );
  const made = element('details', '', element('summary', '', name, brackets[0], folded));
  // What is folded is made when it is first opened.
  const fill = (): void => {
    if (made.children.length > 1) return;
    const lines = members.map(([inner, member]) =>
      render(inner, member, members.length > MAX_OPEN_MEMBERS ? OPEN_LEVELS : level + 1),
    );
    const list = element('div', 'members');
    for (const line of lines) list.append(line);
    made.append(list, element('div', '', brackets[1]));
  };
  made.addEventListener('toggle', fill);
  made.open = level < OPEN_LEVELS;
  if (made.open) fill();
  return made;
}
