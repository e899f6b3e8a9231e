import { isRecord } from '../../files/document.ts';
import { fits, type JsonSchema } from '../json-schema.ts';
import { textsLike } from './pattern.ts';
import { type Field, type RealisticValues, wordsOf } from './realistic.ts';
import { plainNumbers, plainTexts } from './scalars.ts';
import { Shape } from './shape.ts';

export interface SampleOptions {
  /** Without this, a sample has the examples of the schema and plain values such as `"string"`. */
  realistic?: RealisticValues;
  /** What the resource is called, for where its schema has no name. */
  name?: string;
  /** An example to start from. */
  example?: unknown;
  /** Values for fields by the words of their names, such as the `id` that was asked for. */
  asked?: Map<string, string>;
}

/** Where a value stands in the sample. */
interface Place extends Field {
  depth: number;
  /** Its index in the nearest list. */
  index: number;
  /** Its part of an example further out. */
  example?: unknown;
  /** A value that it should have if it can. */
  wanted?: unknown;
  asked?: Map<string, string>;
}

/** There is no sample here that does not hold itself. */
const NONE = Symbol('none');

/** Large APIs link everything to everything. Optional objects are kept to the greatest of these depths at which a sample stays small. */
const DEPTHS = [12, 6, 4, 3, 2, 1];
const ENOUGH_VALUES = 2000;
const MAX_VALUES = 50_000;
const MAX_OPTIONS_TRIED = 20;
const MAX_PRUNED_PROPERTIES = 100;

class TooLarge extends Error {}

/** A value that fits a schema, the same each time. For a schema that nothing fits, it is the nearest that was found. */
export function sample(schema: JsonSchema, options: SampleOptions = {}): unknown {
  const { realistic, name = '', example, asked } = options;
  const root: Place = { name, owner: name, ownerKey: '', depth: 0, index: 0, example, asked };
  for (const isStrict of [true, false]) {
    for (const depth of DEPTHS) {
      try {
        const budget = depth > 1 ? ENOUGH_VALUES : MAX_VALUES;
        const value = new Sampler(depth, budget, isStrict, realistic).value([schema], root);
        if (value !== NONE) return value;
        break;
      } catch (error) {
        if (!(error instanceof TooLarge)) throw error;
      }
    }
  }
  return {};
}

/** It makes candidates from what the schema asks, and has the validator say which of them fit. */
class Sampler {
  readonly #open = new Set<JsonSchema>();

  /** @param isStrict Whether a required property that has no sample leaves its object with none. */
  constructor(
    readonly optionalDepth: number,
    private budget: number,
    readonly isStrict: boolean,
    readonly realistic?: RealisticValues,
  ) {}

  value(schemas: JsonSchema[], place: Place): unknown {
    const [head = {}] = schemas;
    const isRecurring = this.#open.has(head);
    this.#open.add(head);
    const value = isRecurring ? NONE : this.#choose(schemas, new Set(), place);
    if (!isRecurring) this.#open.delete(head);
    return value;
  }

  /** Settles one `oneOf`, `anyOf`, `if` or discriminator after another. */
  #choose(schemas: JsonSchema[], settled: ReadonlySet<unknown>, place: Place): unknown {
    if (--this.budget < 0) throw new TooLarge();
    const shape = new Shape(schemas);
    const given = this.realistic
      ? undefined
      : examplesOf(shape, place).find((one) => typeof one === 'object' && fits(schemas, one));
    if (given) return given;
    const choice = nextChoice(shape, settled);
    if (!choice) return this.#build(shape, place);

    const isNull = (option: JsonSchema): boolean => new Shape([option]).type === 'null';
    const options = choice.options.filter((option) => !isNull(option));
    // The items of a list take the options in turn.
    options.push(...options.splice(0, place.index % (options.length || 1)));
    let nearest: unknown = NONE;
    for (const option of options.slice(0, MAX_OPTIONS_TRIED)) {
      if (this.#open.has(option) && option !== schemas[0]) continue;
      const value = this.#choose([...schemas, option], new Set([...settled, choice.key]), place);
      if (value !== NONE && fits(schemas, value)) return value;
      if (nearest === NONE) nearest = value;
      // What is left of the budget is for the rest of the sample.
      if (nearest !== NONE && this.budget < ENOUGH_VALUES / 4) break;
    }
    return choice.options.some(isNull) && fits(schemas, null) ? null : nearest;
  }

  #build(shape: Shape, place: Place): unknown {
    const { type } = shape;
    const listed = [...shape.all('const'), ...shape.all('enum').flat()];
    if (!listed.length && type === 'object') return this.#object(shape, place);
    if (!listed.length && type === 'array') return this.#array(shape, place);
    let first: unknown = NONE;
    for (const value of this.#scalars(shape, type, listed, place)) {
      if (fits(shape.parts, value) && fitsEncoding(shape, value)) return value;
      if (first === NONE && (type === undefined || typeof value === (type === 'integer' ? 'number' : type)))
        first = value;
    }
    return first === NONE ? (listed[0] ?? null) : first;
  }

  *#scalars(shape: Shape, type: string | undefined, listed: unknown[], place: Place): Generator<unknown> {
    const { realistic } = this;
    const examples = examplesOf(shape, place).flatMap(spellingsOf);
    const defaults = shape.all('default').flatMap(spellingsOf);
    if (place.wanted !== undefined) yield* spellingsOf(place.wanted);
    if (type === 'null') return yield null;
    if (listed.length) {
      const values = listed.filter((value) => value !== null);
      const start = realistic ? realistic.pick(place, values.length || 1) : place.index % values.length;
      return yield* [
        ...(realistic || place.index ? values.slice(start) : examples),
        ...listed.filter((value) => value !== null),
        null,
      ];
    }
    if (realistic && type) yield* realistic.valuesFor(shape, type, place, examples, place.index === 0);
    if (!place.index) yield* [...examples, ...defaults];
    const n = realistic ? realistic.pick(place, 1000) : place.index;
    if (type === 'boolean') yield* [n % 2 === 0, n % 2 === 1];
    else if (type === 'string') yield* plainTexts(shape, n);
    else if (type) yield* plainNumbers(shape, type === 'integer', n);
    else yield* [...examples, n ? `string${n}` : null, 'string', 0, {}];
    yield* examples;
  }

  #array(shape: Shape, place: Place): unknown {
    const [min, max] = [shape.min('Items'), shape.max('Items')];
    const examples = examplesOf(shape, place).find(Array.isArray) ?? [];
    const contained = shape.all('contains');
    const usual = this.realistic ? (place.depth < 2 ? 5 : 2) : Math.max(1, examples.length);
    const isTooDeep = place.depth >= this.optionalDepth && hasMembers(shape.item(0) ?? []);
    const tupleLength = Math.max(0, ...shape.all('prefixItems').map(({ length }) => length));
    const needed = Math.max(min, contained.length);
    const length = Math.min(max, Math.max(needed, isTooDeep ? 0 : tupleLength || usual));
    // The `id` that was asked for is that of one item, and of none in a list.
    const asked = new Map([...(place.asked ?? [])].filter(([name]) => name !== 'id'));
    const mustDiffer = !!this.realistic || shape.all('uniqueItems').length > 0;

    const items: unknown[] = [];
    for (let index = 0; items.length < length && index < length * 2 + 10; index++) {
      const schemas = shape.item(items.length);
      if (!schemas || (!schemas.length && !contained.length && items.length >= needed && !examples.length))
        break;
      const example = examples[index] ?? examples[0];
      const own = {
        ...place,
        depth: place.depth + 1,
        index: mustDiffer ? index : 0,
        itemIndex: index,
        example,
        wanted: undefined,
        asked,
      };
      const item = this.value([...schemas, ...contained.slice(items.length, items.length + 1)], own);
      if (item === NONE) break;
      const isRepeated = mustDiffer && !fits([{ uniqueItems: true }], [...items, item]);
      if (!isRepeated || (items.length < needed && !shape.all('uniqueItems').length)) items.push(item);
    }
    return items.length < needed && !items.length && this.isStrict ? NONE : items;
  }

  #object(shape: Shape, place: Place): unknown {
    const example = examplesOf(shape, place).find(isRecord);
    const required = new Set(shape.all('required').flat());
    const tags = tagsOf(shape);
    for (const name of tags.keys()) required.add(name);
    const names = [...new Set([...shape.propertyNames, ...tags.keys()])];
    const idName = this.realistic && names.find((name) => wordsOf(name) === 'id');
    const owner = shape.all('name')[0] ?? place.name;
    const inner: Place = {
      name: '',
      owner,
      ownerKey: `${owner} ${place.ownerKey} ${place.name} ${place.itemIndex}`,
      depth: place.depth + 1,
      index: place.index,
      // An envelope, as in `{ data: { id } }`, passes the request's values on.
      asked: idName || place.depth > 1 ? undefined : place.asked,
    };

    const members = new Map<string, unknown>();
    const add = (name: string): boolean => {
      const isRequired = required.has(name);
      // Some documents both require and forbid a property. Their servers send it.
      const schemas = shape.property(name) ?? (isRequired ? shape.declaredProperty(name) : undefined);
      if (!schemas) return true;
      const own = new Shape(schemas);
      const isUnwanted = own.all('isForOtherDirection').length || own.all('isUnknown').length;
      if (!isRequired && (isUnwanted || (place.depth >= this.optionalDepth && hasMembers(schemas))))
        return true;
      const wanted =
        tags.get(name) ??
        place.asked?.get(wordsOf(name)) ??
        (name === idName && !own.all('format').some(isUuid)
          ? (place.itemIndex ?? this.realistic?.pick(place, 5) ?? 0) + 1
          : undefined);
      const value = this.value(schemas, { ...inner, name, example: example?.[name], wanted });
      // An optional property that no value fits is left out, unless it is the list that the response is for.
      const isPayload = place.depth === 0 && Array.isArray(value) && hasMembers(schemas);
      const isUsable = value !== NONE && (isRequired || isPayload || fits(schemas, value));
      if (isUsable) members.set(name, value);
      else if (isRequired && (own.allowsNull || fits(schemas, null))) members.set(name, null);
      return members.has(name) || !isRequired;
    };

    if (idName) {
      add(idName);
      inner.ownerKey = `${shape.all('name')[0]} ${members.get(idName)}`;
    }
    for (const name of names) {
      const isLeftOut = example && !required.has(name) && !Object.hasOwn(example, name);
      if (name !== idName && !isLeftOut && !add(name) && this.isStrict) return NONE;
    }
    const isMap =
      shape.all('additionalProperties').some(Boolean) || shape.all('patternProperties').length > 0;
    const size = Math.max(shape.min('Properties'), isMap && !names.length ? 2 : 0);
    for (const name of size > members.size
      ? [...names, ...Object.keys(example ?? {}), ...moreNames(shape, size)]
      : []) {
      if (members.size < size && !members.has(name)) add(name);
    }
    const ordered = [...new Set([...names, ...members.keys()])].filter((name) => members.has(name));
    return prune(
      shape,
      ordered.map((name) => [name, members.get(name)]),
      required,
    );
  }
}

const isUuid = (format: string): boolean => /uid/i.test(format);

const examplesOf = (shape: Shape, { example }: Place): unknown[] => [
  ...(example == null ? [] : [example]),
  ...shape.all('examples').flat(),
];

/** An example is often a number in quotes, or a string without them. */
function spellingsOf(value: unknown): unknown[] {
  if (typeof value !== 'string') return typeof value === 'object' ? [value] : [value, `${value}`];
  if (/^-?\d{16,}$/.test(value)) return [value, BigInt(value)];
  return /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/.test(value) ? [value, JSON.parse(value)] : [value];
}

/** The validator knows only the formats of JSON Schema, and not OpenAPI's `byte`. */
const fitsEncoding = (shape: Shape, value: unknown): boolean =>
  typeof value !== 'string' ||
  !shape.all('format').includes('byte') ||
  (value.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(value));

/** Whether a value of these schemas may hold objects. */
function hasMembers(schemas: JsonSchema[], depth = 0): boolean {
  const shape = new Shape(schemas);
  const inner = [...shape.all('oneOf'), ...shape.all('anyOf'), shape.item(0) ?? []].flat();
  return shape.type === 'object' || depth > 3 || inner.some((schema) => hasMembers([schema], depth + 1));
}

function nextChoice(
  shape: Shape,
  settled: ReadonlySet<unknown>,
): { key: unknown; options: JsonSchema[] } | undefined {
  for (const part of shape.parts) {
    for (const options of [part.oneOf, part.anyOf])
      if (options && !settled.has(options)) return { key: options, options };
    if (part.if && !settled.has(part.if))
      return { key: part.if, options: [{ allOf: [part.if, part.then ?? {}] }, part.else ?? {}] };
    // A parent that stands for its children, which only its mapping lists.
    const children = [...(part.discriminator?.mapping.keys() ?? [])];
    const isAbstract =
      !part.oneOf &&
      !part.anyOf &&
      children.length > 0 &&
      !children.some((child) => shape.parts.includes(child));
    if (isAbstract && !settled.has(part) && shape.all('name')[0] === part.name)
      return { key: part, options: [...children, {}] };
  }
}

/** For each discriminator's property, the value that names the schema which was taken. */
function tagsOf(shape: Shape): Map<string, string | undefined> {
  const tags = new Map<string, string | undefined>();
  for (const { discriminator, oneOf, anyOf } of shape.parts) {
    if (!discriminator || !shape.property(discriminator.propertyName)) continue;
    const mapped = shape.parts.map((part) => discriminator.mapping.get(part)).find(Boolean);
    const taken = (oneOf ?? anyOf)?.find((option) => shape.parts.includes(option));
    const tag = mapped ?? new Shape(taken ? [taken] : shape.parts).all('name')[0];
    if (mapped || !tags.get(discriminator.propertyName)) tags.set(discriminator.propertyName, tag);
  }
  return tags;
}

/** Keys for a map. */
function* moreNames(shape: Shape, count: number): Generator<string> {
  const rules = shape.all('propertyNames');
  const keys = new Shape(rules);
  const patterns = [...shape.all('patternProperties').flatMap(Object.keys), ...keys.all('pattern')];
  const candidates = [
    ...keys.all('enum').flat().map(String),
    ...patterns.flatMap((pattern) =>
      [...textsLike(pattern, keys.min('Length'), keys.max('Length'), 0)].slice(0, count * 4),
    ),
    ...Array.from({ length: Math.min(count, 1000) }, (_, at) => `property${at + 1}`),
  ];
  for (const name of candidates) if (name && fits(rules, name)) yield name;
}

/** Drops the optional properties with which an object breaks a rule across them, as when it would fit two options of a `oneOf`. */
function prune(
  shape: Shape,
  members: [string, unknown][],
  required: ReadonlySet<string>,
): Record<string, unknown> {
  const across = [
    'oneOf',
    'not',
    'if',
    'maxProperties',
    'dependentRequired',
    'dependentSchemas',
    'propertyNames',
    'unevaluatedProperties',
  ] as const;
  const objectOf = (kept: ReadonlySet<string>): Record<string, unknown> =>
    Object.fromEntries(members.filter(([name]) => kept.has(name)));
  const whole = Object.fromEntries(members);
  if (!across.some((key) => shape.all(key).length) || fits(shape.parts, whole)) return whole;

  const kept = new Set(required);
  const optional = members.map(([name]) => name).filter((name) => !required.has(name));
  for (const name of optional.slice(0, MAX_PRUNED_PROPERTIES))
    if (fits(shape.parts, objectOf(new Set([...kept, name])))) kept.add(name);
  return fits(shape.parts, objectOf(kept)) ? objectOf(kept) : whole;
}
