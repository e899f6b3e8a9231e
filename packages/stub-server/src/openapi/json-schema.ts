import { type OutputUnit, type Schema, validate } from '@cfworker/json-schema';
import { isRecord } from '../files/document.ts';

/** A schema in JSON Schema 2020-12, whatever dialect the document has. It has no `$ref`: a recursive one holds itself. */
export interface JsonSchema {
  type?: string[];
  const?: unknown;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  not?: JsonSchema;
  if?: JsonSchema;
  then?: JsonSchema;
  else?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | false;
  unevaluatedProperties?: JsonSchema | false;
  propertyNames?: JsonSchema;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, JsonSchema>;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  items?: JsonSchema | false;
  prefixItems?: JsonSchema[];
  contains?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;

  // The rest says nothing of what is valid.
  /** That of the component. */
  name?: string;
  examples?: unknown[];
  default?: unknown;
  nullable?: boolean;
  /** Whether a property with this schema belongs only in the other direction, as a `writeOnly` one does not in a response. */
  isForOtherDirection?: boolean;
  /** Whether it stands for a reference that could not be followed. */
  isUnknown?: boolean;
  discriminator?: { propertyName: string; mapping: Map<JsonSchema, string> };
  xml?: Record<string, unknown>;
}

/** The validator takes no `bigint`, which the files' parsers give for a large integer. */
export function withoutBigInts(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(withoutBigInts);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withoutBigInts(member)]));
}

export const errorsOf = (schema: JsonSchema, value: unknown, stopsAtFirst = false): OutputUnit[] =>
  validate(value, schema as Schema, '2020-12', {}, stopsAtFirst).errors;

export function fits(schemas: readonly JsonSchema[], value: unknown): boolean {
  try {
    const plain = withoutBigInts(value);
    return schemas.every((schema) => !errorsOf(schema, plain, true).length);
  } catch {
    // It is no JSON, as YAML's `!!binary` is not.
    return false;
  }
}
