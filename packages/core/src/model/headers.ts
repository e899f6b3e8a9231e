import { isSecretName } from '../redact/names.ts';
import { REDACTED } from '../redact/secrets.ts';

/** Headers in any usual shape. In an object, `undefined` or `null` removes the header. */
export type HeadersInput =
  | Readonly<Record<string, string | number | boolean | null | undefined>>
  | Iterable<readonly [string, string]>
  | readonly (readonly string[])[];

const NONE = new Map<string, string>();
const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

/**
 * Case-insensitive headers with the methods of the platform's `Headers`, at a fraction of its cost.
 * A name or value that could break out of its line is rejected.
 */
export class HttpHeaders implements Iterable<[string, string]> {
  // Cookies may hold commas, so the values of `set-cookie` are joined by a line feed, which no value has.
  #values = NONE;
  /** A copy shares its values until either side is changed. Most copies in the chain never are. */
  #shared = true;

  constructor(init?: HeadersInput) {
    if (init) this.merge(init);
  }

  /** For transports: takes headers off the wire, with lower-case names, and rejects none of them. */
  static received(entries: Iterable<readonly [string, string]>): HttpHeaders {
    const headers = new HttpHeaders();
    for (const [name, value] of entries) headers.#add(name, value);
    return headers;
  }

  /** An independent copy. */
  clone(): HttpHeaders {
    const copy = new HttpHeaders();
    copy.#values = this.#values;
    this.#shared = true;
    return copy;
  }

  /** The value, or `null`. Repeated headers are joined by commas. */
  get(name: string): string | null {
    const value = this.#values.get(name.toLowerCase()) ?? null;
    return value?.includes('\n') ? value.replaceAll('\n', ', ') : value;
  }

  /** Whether the header is there. */
  has(name: string): boolean {
    return this.#values.has(name.toLowerCase());
  }

  /** Sets the header, in place of any earlier value. */
  set(name: string, value: string): void {
    this.#own().set(name.toLowerCase(), checked(name, value));
  }

  /** Adds a value after any earlier one. */
  append(name: string, value: string): void {
    this.#add(name.toLowerCase(), checked(name, value));
  }

  /** Removes the header. */
  delete(name: string): void {
    this.#own().delete(name.toLowerCase());
  }

  /** Lays other headers over these. */
  merge(input: HeadersInput): this {
    const entries = Symbol.iterator in input ? [...input] : Object.entries(input);
    for (const [name] of entries) this.delete(name as string);
    for (const [name, value] of entries) if (value != null) this.append(name as string, `${value}`);
    return this;
  }

  /** Each `set-cookie` header on its own. */
  getSetCookie(): string[] {
    return this.#values.get('set-cookie')?.split('\n') ?? [];
  }

  /** Calls back for each header. */
  forEach(callback: (value: string, name: string) => void): void {
    this.#values.forEach((value, name) => {
      if (name === 'set-cookie') for (const cookie of value.split('\n')) callback(cookie, name);
      else callback(value, name);
    });
  }

  /** The `[name, value]` pairs, with lower-case names. */
  entries(): IterableIterator<[string, string]> {
    const entries: [string, string][] = [];
    this.forEach((value, name) => void entries.push([name, value]));
    return entries.values();
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }

  /** The headers as an object for printing, in which secrets are redacted. */
  toJSON(): Record<string, string> {
    return Object.fromEntries(
      [...this].map(([name, value]) => [name, isSecretName(name) ? REDACTED : value]),
    );
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }

  #own(): Map<string, string> {
    if (this.#shared) this.#values = this.#values.size ? new Map(this.#values) : new Map();
    this.#shared = false;
    return this.#values;
  }

  #add(name: string, value: string): void {
    const earlier = this.#values.get(name);
    const separator = name === 'set-cookie' ? '\n' : name === 'cookie' ? '; ' : ', ';
    this.#own().set(name, earlier === undefined ? value : earlier + separator + value);
  }
}

function checked(name: string, value: string): string {
  // The messages quote no value, and no more of a bad name than its start: either may hold a credential.
  if (!NAME.test(name)) throw new TypeError(`the header name "${name.split(/[:\s]/)[0]}…" is not valid`);
  if (UNSENDABLE.test(value)) {
    const fault = /[\r\n]/.test(value) ? 'a line break' : 'a character that HTTP cannot carry';
    throw new TypeError(`the header "${name}" has ${fault} in its value`);
  }
  // `trim` alone would also take a no-break space, which may be the last byte of a character.
  const text = `${value}`;
  return text.trim() === text ? text : text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
}
