import type { Exchange } from './traffic.ts';

const NAME = /^\w{1,200}$/;

/** The name of a GraphQL request's operation: its `operationName`, or else the name in its document. For a batch, those of all. */
export function operationNameOf({ url, requestBody: { bytes } }: Exchange): string | undefined {
  const text = Buffer.from(bytes.subarray(0, 128 * 1024)).toString();
  let operations: unknown = Object.fromEntries(url.searchParams);
  try {
    if (/"(query|operationName)"/.test(text)) operations = JSON.parse(text);
  } catch {
    return undefined;
  }
  const names = [operations].flat().map((operation) => {
    const { operationName, query } = Object(operation);
    if (typeof operationName === 'string' && NAME.test(operationName)) return operationName;
    return typeof query === 'string'
      ? /(?:^|\})\s*(?:query|mutation|subscription)\s+(\w{1,200})\s*[({@]/m.exec(query)?.[1]
      : undefined;
  });
  return names.filter(Boolean).slice(0, 10).join(', ') || undefined;
}

/** A match for the requests of one operation, as a stub file spells it. */
export function operationMatch(operationName: string): object {
  if (!NAME.test(operationName))
    throw new TypeError('the name of an operation has only letters, digits and underscores');
  const query = { $pattern: `\\b(query|mutation|subscription)\\s+${operationName}\\b` };
  return {
    or: [
      { json: { operationName } },
      { json: { query } },
      { query: { operationName } },
      { query: { query } },
    ],
  };
}
