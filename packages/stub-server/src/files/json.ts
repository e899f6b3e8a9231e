import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Document } from './document.ts';
import { FileError, type Position } from './file-error.ts';

/** JSON with comments and trailing commas. An integer too large for a number becomes a `bigint`. */
export function parseJson(file: string, text: string): Document {
  const positionOf = (offset: number): Position => {
    const lines = text.slice(0, offset).split('\n');
    return { line: lines.length, column: (lines.at(-1) as string).length + 1 };
  };
  let tree: Node | undefined;
  const parse = (): Node | undefined => {
    const errors: ParseError[] = [];
    tree ??= parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (!errors[0]) return tree;
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw new FileError(file, `the JSON is not valid: ${words.toLowerCase()}`, positionOf(errors[0].offset));
  };

  const toValue = ({ type, children = [], value, offset, length }: Node): unknown => {
    if (type === 'array') return children.map(toValue);
    if (type === 'number') {
      const digits = text.slice(offset, offset + length);
      return Number.isSafeInteger(value) || !/^-?\d+$/.test(digits) ? value : BigInt(digits);
    }
    if (type !== 'object') return value;
    const members = new Map<string, unknown>();
    for (const property of children) {
      const [key, member] = property.children as [Node, Node];
      if (members.has(key.value))
        throw new FileError(file, `the key "${key.value}" appears twice`, positionOf(key.offset));
      members.set(key.value, toValue(member));
    }
    return Object.fromEntries(members);
  };
  const read = (): unknown => {
    try {
      // A HAR file can be huge, and holds its bodies as text.
      if (/\.har$/i.test(file)) return JSON.parse(text);
    } catch {
      // The other parser says where the fault is.
    }
    const root = parse();
    return root && toValue(root);
  };

  return {
    file,
    value: read(),
    locate(path) {
      const root = parse();
      for (let length = path.length; root && length >= 0; length--) {
        const node = findNodeAtLocation(root, path.slice(0, length));
        if (node) return positionOf((node.parent?.type === 'property' ? node.parent : node).offset);
      }
    },
  };
}
