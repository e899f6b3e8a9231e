import type { Faker } from '@faker-js/faker';
import type { Shape } from './shape.ts';

/** Where a value goes. */
export interface Field {
  /** Its key, or that of the list which it is in. */
  name: string;
  /** What the object that has it is called, such as `User`. */
  owner: string;
  /** The same for all fields of one object, so that they agree, and an id gives the same object in any response. */
  ownerKey: string;
  /** Its index, if it is an item of a list. */
  itemIndex?: number;
}

interface Person {
  firstName: string;
  lastName: string;
}

type Guess = [name: RegExp, make: (faker: Faker, person: Person) => string | number];

const PERSON =
  /user|author|person|people|customer|member|employee|contact|owner|profile|account|student|patient|assignee|creator|\bme\b/;

const date = (faker: Faker): string => faker.date.past({ years: 2 }).toISOString().replace(/\.\d+/, '');
const email = (faker: Faker, person: Person): string => faker.internet.exampleEmail(person).toLowerCase();
const url = (faker: Faker): string => `https://example.com/${faker.lorem.slug(2)}`;

/** By the words of a field's name, or by its format. These are surer than an example, which would be the same in every item. */
const TEXTS: Guess[] = [
  [/(^| )e ?mail( address)?$/, email],
  [/(first|given) ?name$/, (_, { firstName }) => firstName],
  [/((last|family) ?|sur)name$/, (_, { lastName }) => lastName],
  [/(user ?name|nick ?name|login|handle)$/, (faker, person) => faker.internet.username(person).toLowerCase()],
  [
    /(full|display|person) ?name$|^(author|owner|assignee|(created|updated) by)$/,
    (_, { firstName, lastName }) => `${firstName} ${lastName}`,
  ],
  [/(^| )(uuid|guid)$/, (faker) => faker.string.uuid()],
  [/^format date$|birth|^dob$/, (faker) => faker.date.past({ years: 2 }).toISOString().slice(0, 10)],
  [/ (at|on)$|(^| )(date|date ?time|timestamp|created|updated|modified)$/, date],
  [/(phone|mobile)( number)?$/, (faker) => faker.phone.number({ style: 'international' })],
  [/^(company|organi[sz]ation)( name)?$/, (faker) => faker.company.name()],
  [/^(street( address)?|address( line)?( ?1)?)$/, (faker) => faker.location.streetAddress()],
  [/(^| )city$/, (faker) => faker.location.city()],
  [/country code$/, (faker) => faker.location.countryCode()],
  [/(^| )(zip|post(al)?) ?code$|^zip$/, (faker) => faker.location.zipCode()],
  [/^job title$/, (faker) => faker.person.jobTitle()],
  [/^(format ipv4|ip|ip address)$/, (faker) => `192.0.2.${faker.number.int({ min: 1, max: 254 })}`],
];

/** These are for where the document has no example, or has used it. */
const LOOSE_TEXTS: Guess[] = [
  [/(^| )(name|title|label|subject)$/, (faker) => faker.commerce.productName()],
  [
    /(^| )(description|summary|bio|body|content|text|comment|message|notes?)$/,
    (faker) => faker.lorem.sentence(),
  ],
  [/(^| )slug$/, (faker) => faker.lorem.slug(3)],
];

/** And these for where it has none. */
const FALLBACK_TEXTS: Guess[] = [
  [/(^| )(url|uri|href|link|website|avatar|image|photo)s?$/, url],
  [/(^| )country$/, (faker) => faker.location.country()],
  [/(^| )currency( code)?$/, (faker) => faker.finance.currencyCode()],
  [/(^| )colou?r$/, (faker) => faker.color.human()],
  [/time ?zone$/, (faker) => faker.location.timeZone()],
  [/ id$/, (faker) => `${faker.number.int({ min: 1, max: 5 })}`],
  [/^(?!format )/, (faker) => faker.word.noun()],
];

const NUMBERS: Guess[] = [
  [/(price|amount|cost|balance|fee)$/, (faker) => Number(faker.commerce.price())],
  [/(^| )age$/, (faker) => faker.number.int({ min: 18, max: 80 })],
  [/(^| )year$/, (faker) => faker.number.int({ min: 1990, max: 2024 })],
  [/^lat(itude)?$/, (faker) => faker.location.latitude()],
  [/^(lng|lon|longitude)$/, (faker) => faker.location.longitude()],
  [/ at$|(^| )(timestamp|created|updated|unix time)$/, (faker) => Date.parse(date(faker)) / 1000],
  [/(rating|stars| id)$/, (faker) => faker.number.int({ min: 1, max: 5 })],
];

export const wordsOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();

/** Plausible values, which depend on nothing but where they go. */
export class RealisticValues {
  private constructor(readonly faker: Faker) {}

  static async load(): Promise<RealisticValues> {
    const { faker: shared } = await import('@faker-js/faker/locale/en');
    // One of our own, since the user's tests may have seeded the shared one.
    const faker = new (shared.constructor as typeof Faker)({ locale: shared.rawDefinitions });
    faker.setDefaultRefDate('2025-01-01T00:00:00Z');
    return new RealisticValues(faker);
  }

  /** A number from 0 up to but not including `count`. */
  pick(field: Field, count: number): number {
    return this.#seeded(field).number.int(count - 1);
  }

  /** Values to try, of which the examples are some. */
  *valuesFor(
    shape: Shape,
    type: string,
    field: Field,
    examples: unknown[],
    isFirst: boolean,
  ): Generator<unknown> {
    if (type === 'boolean') return yield this.pick(field, 2) === 1;
    const words = wordsOf(field.name);
    const isPersonName = words === 'name' && PERSON.test(wordsOf(field.owner));
    const formats = shape.all('format').map((format) => `format ${wordsOf(format)}`);
    const names = [...formats, isPersonName ? 'full name' : words];
    const guesses = (table: Guess[]): (string | number)[] =>
      names.flatMap((name) => {
        const make = table.find(([pattern]) => pattern.test(name))?.[1];
        const person = make && this.#personOf(field);
        return make ? [make(this.#seeded(field), person as Person)] : [];
      });

    if (type !== 'string') {
      const numbers = guesses(NUMBERS) as number[];
      yield* [...numbers, ...numbers.map(Math.round), ...(isFirst ? examples : [])];
      const max = Math.min(...shape.all('maximum'), 100 + Math.max(0, ...shape.all('minimum')));
      const min = Math.max(...shape.all('minimum'), Math.min(1, max - 1));
      return yield Math.round(min + ((max - min) * this.pick(field, 101)) / 100);
    }
    yield* [...guesses(TEXTS), ...(isFirst ? examples : []), ...guesses(LOOSE_TEXTS), ...examples];
    // A format or a pattern says more than a name does.
    if (formats.some((format) => /ur[il]$/.test(format))) yield url(this.#seeded(field));
    else if (!formats.length && !shape.all('pattern').length) yield* guesses(FALLBACK_TEXTS);
  }

  #personOf(field: Field): Person {
    const { person } = this.#seeded({ ...field, name: '' });
    return { firstName: person.firstName(), lastName: person.lastName() };
  }

  #seeded({ ownerKey, name, itemIndex }: Field): Faker {
    let hash = 7;
    for (const char of `${ownerKey} ${name} ${itemIndex}`) hash = (hash * 31 + char.charCodeAt(0)) >>> 0;
    this.faker.seed(hash);
    return this.faker;
  }
}
