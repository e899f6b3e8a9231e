import {
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';
import type { Document } from './document.ts';
import { FileError, type Position } from './file-error.ts';

/** Under these keys a value is text on the wire, so `1.10` must not become `1.1`. */
const TEXT_KEYS: unknown[] = [
  'query',
  'headers',
  'form',
  'params',
  'text',
  'name',
  'scenario',
  'nextScenario',
];
const DATA_KEYS: unknown[] = ['json', 'data', 'seed', 'paths', 'components'];

export function parseYaml(file: string, text: string): Document {
  const lineCounter = new LineCounter();
  const positionOf = (offset = 0): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: col };
  };
  const document = parseDocument(text, { lineCounter, merge: true, intAsBigInt: true, prettyErrors: false });
  const [fault] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  if (fault) {
    const cause =
      fault.code === 'MULTIPLE_DOCS' ? 'a file holds one document, and a second starts here' : fault.message;
    throw new FileError(file, `the YAML is not valid: ${cause}`, positionOf(fault.pos[0]));
  }

  const anchors = new Set<string | undefined>();
  visit(document, (_, node, parents) => {
    if (isPair(node) && !isScalar(node.key) && isNode(node.key) && !isAlias(node.key)) {
      const cause = 'this reads as a map within a key: put a template in quotes, as in "{{params.id}}"';
      throw new FileError(file, cause, positionOf(node.key.range?.[0]));
    }
    if (isAlias(node)) {
      const isInItself = parents.some((parent) => isNode(parent) && parent.anchor === node.source);
      if (!isInItself && anchors.has(node.source)) return;
      const cause = `the alias *${node.source} ${isInItself ? 'is inside its own anchor' : 'has no anchor before it'}`;
      throw new FileError(file, cause, positionOf(node.range?.[0]));
    }
    if (isNode(node)) anchors.add(node.anchor);
    if (isScalar(node) && /number|bigint/.test(typeof node.value)) {
      const keys = parents.filter((parent) => isPair(parent)).map(({ key }) => (key as Scalar).value);
      const isOfStub = keys.some((key) =>
        ['stubs', 'match', 'respond', 'definitions'].includes(key as string),
      );
      const first = keys.find((key) => TEXT_KEYS.includes(key) || DATA_KEYS.includes(key));
      node.value = numberOf(node, _ === 'key' || (isOfStub && TEXT_KEYS.includes(first)));
    }
  });

  return {
    file,
    value: document.toJS({ maxAliasCount: 100_000 }),
    locate(path) {
      let node: unknown = document.contents;
      let offset = document.contents?.range[0];
      for (const key of path) {
        if (isAlias(node)) node = node.resolve(document);
        const pair = isMap(node) ? node.items.find((item) => `${item.key}` === `${key}`) : undefined;
        node = isSeq(node) ? node.items[key as number] : pair?.value;
        const marker = pair?.key ?? node;
        if (isNode(marker)) offset = marker.range?.[0];
      }
      return positionOf(offset);
    },
  };
}

function numberOf({ value, source = `${value}` }: Scalar, isText: boolean): unknown {
  const number = Number(value);
  // A postcode such as 01234 keeps its zero, and JSON has no infinity.
  if ((isText && source !== `${number}`) || /^\+|^-?0\d/.test(source) || !Number.isFinite(number))
    return source;
  return typeof value === 'bigint' && !Number.isSafeInteger(number) ? value : number;
}
