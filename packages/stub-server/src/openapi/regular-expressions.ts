/** Java's names for classes of characters. */
const POSIX_CLASSES: Record<string, string> = {
  Alnum: 'A-Za-z0-9',
  Alpha: 'A-Za-z',
  Digit: '0-9',
  XDigit: '0-9A-Fa-f',
  Upper: 'A-Z',
  Lower: 'a-z',
  Print: ' -~',
  Graph: '!-~',
  Punct: '!-\\/:-@\\[-`{-~',
  Space: '\\s',
  Blank: ' \\t',
};

/** Rewrites each escape of a pattern. The callback is told whether it stands within brackets. */
export function mapEscapes(pattern: string, map: (sequence: string, isInClass: boolean) => string): string {
  let isInClass = false;
  return pattern.replace(/\\[pP]\{[^}]*\}|\\.|[[\]]/gs, (token) => {
    if (token.length > 1) return map(token, isInClass);
    isInClass = token === '[';
    return token;
  });
}

function isValid(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, 'u');
  } catch {
    return false;
  }
}

/**
 * A pattern as JSON Schema's validators take it, which is with the flag `u`. Documents are written for Java, .NET and Python
 * too, which allow more. `undefined` if it cannot be said in JavaScript.
 */
export function toUnicodePattern(pattern: string): string | undefined {
  if (isValid(pattern)) return pattern;
  const escaped = mapEscapes(pattern.replace(/^(\^?)\(\?[sm]+\)/, '$1'), (sequence, isInClass) => {
    const members = POSIX_CLASSES[/^\\p\{(\w+)\}$/.exec(sequence)?.[1] ?? ''];
    if (members) return isInClass ? members : `[${members}]`;
    if (/^\\[AzZ]$/.test(sequence)) return sequence === '\\A' ? '^' : '$';
    const isNeedless =
      /^\\[^A-Za-z\d^$\\.*+?()[\]{}|/]$/.test(sequence) && !(isInClass && sequence === '\\-');
    return isNeedless ? sequence.slice(1) : sequence;
  });
  const repaired = escaped
    // A dash beside a class such as \w is a dash, and no range.
    .replace(/\[(?:\\.|[^\\\]])*\]/g, (members) =>
      members.replace(/(?<=\\[wdsWDS])-|(?<!\\)-(?=\\[wdsWDS])/g, '\\-'),
    )
    .replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\\\]])*\]|\{\d+(?:,\d*)?\}|([{}\]])/g, (token, lone) =>
      lone ? `\\${lone}` : token,
    )
    .replace(/\(\?P</g, '(?<');
  return isValid(repaired) ? repaired : undefined;
}
