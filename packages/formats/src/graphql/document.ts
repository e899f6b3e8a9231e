import {
  type DocumentNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
  parse,
  print,
  visit,
} from '@0no-co/graphql.web';

/** One operation, ready to send. */
export interface Operation {
  name: string | undefined;
  isQuery: boolean;
  /** Its text, with just the fragments that it uses. Servers refuse one that is unused or there twice. */
  text: string;
  /** For each variable, whether it must be given. */
  variables: Map<string, boolean>;
}

function toNodes(source: unknown): DocumentNode['definitions'] {
  const { definitions } = source as Partial<DocumentNode>;
  if (definitions) return definitions;
  // Code generators make objects whose text is the document.
  const text = `${source}`;
  if (!text.includes('{'))
    throw new TypeError(
      'A GraphQL query is its text or a parsed document. For a file, pass readGraphql(path).',
    );
  try {
    return parse(text, { noLocation: true }).definitions;
  } catch (error) {
    const [, offset] = /at (\d+)/.exec((error as Error).message) ?? [];
    const line = offset ? `, on line ${text.slice(0, Number(offset)).split('\n').length}` : '';
    throw new TypeError(`The GraphQL is not valid${line}: ${(error as Error).message}`);
  }
}

export function toOperation(sources: unknown[], name: string | undefined): Operation {
  const nodes = sources.flatMap(toNodes);
  const operations = nodes.filter((node) => node.kind === 'OperationDefinition') as OperationDefinitionNode[];
  const [operation, another] = operations.filter((one) => name === undefined || one.name?.value === name);
  if (!operation || another) {
    const names = operations.map((one) => one.name?.value ?? 'one with no name').join(', ');
    throw new TypeError(
      names
        ? `Pick one GraphQL operation with operationName: the document has ${names}`
        : 'The GraphQL document has no operation',
    );
  }
  if (operation.operation === 'subscription')
    throw new TypeError('graphql() cannot run a subscription: use stopline/realtime');

  const fragments = nodes.filter((node) => node.kind === 'FragmentDefinition') as FragmentDefinitionNode[];
  const used = new Set<OperationDefinitionNode | FragmentDefinitionNode>([operation]);
  for (const node of used) {
    visit(node, {
      FragmentSpread({ name: { value } }) {
        const [found, ...same] = fragments.filter((one) => one.name.value === value);
        if (!found)
          throw new TypeError(`The GraphQL fragment ${value} is missing: import it, or pass it in fragments`);
        if (same.some((one) => print(one) !== print(found)))
          throw new TypeError(`Two GraphQL fragments are called ${value}`);
        used.add(found);
      },
    });
  }
  const variables = (operation.variableDefinitions ?? []).map(
    ({ variable, type, defaultValue }) =>
      [variable.name.value, type.kind === 'NonNullType' && !defaultValue] as const,
  );
  return {
    name: operation.name?.value,
    isQuery: operation.operation === 'query',
    text: [...used].map((node) => print(node)).join('\n\n'),
    variables: new Map(variables),
  };
}
