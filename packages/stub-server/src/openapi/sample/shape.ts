import { partsOf } from '../composition.ts';
import type { JsonSchema } from '../json-schema.ts';

type Bound = 'Length' | 'Items' | 'Properties';

/** What several schemas ask of one value together. */
export class Shape {
  readonly parts: JsonSchema[];

  constructor(schemas: readonly JsonSchema[]) {
    this.parts = partsOf(schemas);
  }

  /** Every value that a part has for a keyword, from the outermost part. */
  all<Key extends keyof JsonSchema>(key: Key): Exclude<JsonSchema[Key], undefined>[] {
    return this.parts.map((part) => part[key]).filter((value) => value !== undefined) as never;
  }

  min(bound: Bound): number {
    return Math.max(0, ...this.all(`min${bound}`));
  }

  max(bound: Bound): number {
    return Math.min(...this.all(`max${bound}`));
  }

  get allowsNull(): boolean {
    const types = this.all('type');
    return (
      this.all('nullable').length > 0 || (types.length > 0 && types.every((list) => list.includes('null')))
    );
  }

  /** The first type that all parts allow, `null` last. With none named, that which the keywords suggest. */
  get type(): string | undefined {
    const lists = this.all('type');
    const isAllowed = (type: string): boolean =>
      lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')));
    const named = lists.flat();
    if (named.length)
      return (
        named.find((type) => type !== 'null' && isAllowed(type)) ?? (isAllowed('null') ? 'null' : named[0])
      );
    const has = (...keys: (keyof JsonSchema)[]): boolean => keys.some((key) => this.all(key).length);
    if (has('properties', 'required', 'additionalProperties', 'patternProperties', 'minProperties'))
      return 'object';
    if (has('items', 'prefixItems', 'contains', 'minItems')) return 'array';
    if (has('minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf')) return 'number';
    return has('pattern', 'format', 'minLength', 'maxLength') ? 'string' : undefined;
  }

  /** A parent's come before its child's. */
  get propertyNames(): string[] {
    const ordered = (schema: JsonSchema): string[] => [
      ...(schema.allOf ?? []).flatMap(ordered),
      ...Object.keys(schema.properties ?? {}),
    ];
    const inner = new Set(this.all('allOf').flat());
    return [
      ...new Set([
        ...this.parts.filter((part) => !inner.has(part)).flatMap(ordered),
        ...this.all('required').flat(),
      ]),
    ];
  }

  /** The schemas that a property of this name must fit, or `undefined` if a part forbids it. */
  property(name: string): JsonSchema[] | undefined {
    const [declared, others]: [JsonSchema[], JsonSchema[]] = [[], []];
    for (const { properties = {}, patternProperties = {}, additionalProperties } of this.parts) {
      const own = [
        ...(Object.hasOwn(properties, name) ? [properties[name] as JsonSchema] : []),
        ...Object.entries(patternProperties).flatMap(([pattern, schema]) =>
          new RegExp(pattern, 'u').test(name) ? [schema] : [],
        ),
      ];
      if (!own.length && additionalProperties === false) return undefined;
      declared.push(...own);
      if (!own.length && additionalProperties) others.push(additionalProperties);
    }
    return [...declared, ...others];
  }

  /** The schemas that parts list for a property, even if another part forbids it. */
  declaredProperty(name: string): JsonSchema[] {
    return this.all('properties').flatMap((properties) =>
      Object.hasOwn(properties, name) ? [properties[name] as JsonSchema] : [],
    );
  }

  /** The schemas that the item at an index must fit, or `undefined` if a part forbids it. */
  item(index: number): JsonSchema[] | undefined {
    const schemas = this.parts.map(({ prefixItems, items }) => prefixItems?.[index] ?? items);
    return schemas.includes(false) ? undefined : schemas.filter((schema) => !!schema);
  }
}
