import type { JsonSchema } from './json-schema.ts';

/**
 * A parent often lists its children in `oneOf`, and each of those has the parent in `allOf`, which no validator gets out of.
 * The child then takes the parent without its list. Any other such loop is cut.
 */
export function breakLoops(schemas: JsonSchema[]): void {
  const optionsOf = ({ oneOf = [], anyOf = [] }: JsonSchema): JsonSchema[] => [...oneOf, ...anyOf];
  const leadsTo = (from: JsonSchema[], goal: JsonSchema): boolean => {
    const reached = new Set(from);
    for (const one of reached)
      for (const next of [...(one.allOf ?? []), ...optionsOf(one)]) reached.add(next);
    return reached.has(goal);
  };
  const withoutOptions = new Map<JsonSchema, JsonSchema>();
  for (const child of schemas) {
    child.allOf?.forEach((parent, at, all) => {
      if (!leadsTo(optionsOf(parent), child)) return;
      all[at] = withoutOptions.get(parent) ?? { ...parent, oneOf: undefined, anyOf: undefined };
      withoutOptions.set(parent, all[at]);
    });
  }
  schemas.push(...withoutOptions.values());

  const states = new Map<JsonSchema, 'open' | 'done'>();
  const visit = (schema: JsonSchema): void => {
    states.set(schema, 'open');
    const closesLoop = (next: JsonSchema): boolean => {
      if (!states.has(next)) visit(next);
      return states.get(next) === 'open';
    };
    for (const key of ['allOf', 'oneOf', 'anyOf'] as const) {
      const kept = schema[key]?.filter((next) => !closesLoop(next));
      if (kept) schema[key] = kept.length ? kept : undefined;
    }
    for (const key of ['not', 'if', 'then', 'else'] as const)
      if (schema[key] && closesLoop(schema[key])) delete schema[key];
    states.set(schema, 'done');
  };
  for (const schema of schemas) if (!states.has(schema)) visit(schema);
}

/** A schema with all that its `allOf` takes in. */
export function partsOf(schemas: readonly JsonSchema[]): JsonSchema[] {
  const parts = new Set<JsonSchema>();
  const add = (schema: JsonSchema): void => {
    if (parts.has(schema)) return;
    parts.add(schema);
    for (const part of schema.allOf ?? []) add(part);
  };
  for (const schema of schemas) add(schema);
  return [...parts];
}
