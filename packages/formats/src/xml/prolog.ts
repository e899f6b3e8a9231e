/** What stands before the root element. */
export interface Prolog {
  /** The declarations between the brackets of the DOCTYPE. */
  subset: string;
  /** The name of the root, and where its tag starts. */
  root: string | undefined;
  start: number;
}

/** One pass with no going back, so that no input can make it slow. */
export function readProlog(text: string): Prolog {
  const past = (end: string, from: number): number =>
    (text.indexOf(end, from) + 1 || Infinity) + end.length - 1;
  const token = /<\?|<!--|<!doctype|<!|<([\w.:-]+)|["'[\]>]|\S/giy;
  let [at, depth, subsetStart, subset] = [0, 0, 0, ''];
  while (at < text.length) {
    token.lastIndex = at;
    const [found = ' ', root] = token.exec(text) ?? [];
    if (!depth && !/^(\s|<[?!])/.test(found)) return { subset, root, start: at };
    at += found.length;
    if (found === '<?') at = past('?>', at);
    else if (found === '<!--') at = past('-->', at);
    else if (found === '"' || found === "'") at = past(found, at);
    else if (found[0] === '<') depth++;
    else if (found === '>') depth--;
    else if (found === '[' && depth === 1) subsetStart = at;
    else if (found === ']' && depth === 1) subset = text.slice(subsetStart, at - 1);
  }
  return { subset, root: undefined, start: text.length };
}
