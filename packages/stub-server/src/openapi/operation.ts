import type { StubAnswer, StubEvent, StubRequest } from '@stopline/stub';
import { toJson } from '@stopline/stub/shared';
import { isRecord } from '../files/document.ts';
import { noSuchPreference, preferred } from '../imports/prefer.ts';
import { type Content, type DocumentedResponse, type Example, isJson } from './read-responses.ts';
import { type RealisticValues, wordsOf } from './sample/realistic.ts';
import { type SampleOptions, sample } from './sample/sampler.ts';
import { Shape } from './sample/shape.ts';
import { toXml } from './sample/xml.ts';

/** Which of an operation's responses is wanted. */
interface Wish {
  code?: string;
  example?: string;
}

const STREAM_ITEMS = 3;

/** Answers the requests for one operation of a document. */
export class Operation {
  readonly #plainBodies = new Map<Content, StubAnswer>();

  constructor(
    readonly path: string,
    readonly responses: DocumentedResponse[],
    readonly realistic: RealisticValues | undefined,
  ) {}

  /** Each response and each named example, the usual one first. */
  get choices(): { name: string; answer(request: StubRequest): StubAnswer }[] {
    const usual = this.#find({});
    const responses = [...this.responses].sort((a, b) => Number(b === usual) - Number(a === usual));
    return responses.flatMap((response) => {
      const names = [...new Set(response.contents.flatMap(({ examples }) => [...examples.keys()]))].filter(
        Boolean,
      );
      // Beside a success, the default stands for any error.
      const status = statusOf(response) ?? (response === usual ? 200 : 500);
      return (names.length > 1 ? names : [undefined]).map((example) => ({
        name: [response.code.replace('DEFAULT', 'default'), example].filter(Boolean).join(' '),
        answer: (request: StubRequest) => this.#answerWith(response, status, example, request),
      }));
    });
  }

  /** The first success, unless `Prefer: code=404` or `Prefer: example=name` asks for another. */
  answer(request: StubRequest): StubAnswer {
    const [code, example] = [preferred(request.headers, 'code'), preferred(request.headers, 'example')];
    const response = code && !/^[2-5]\d\d$/.test(code) ? undefined : this.#find({ code, example });
    if (!response) return code || example ? noSuchPreference(request.headers) : {};
    return this.#answerWith(response, Number(code) || (statusOf(response) ?? 200), example, request);
  }

  #find({ code, example }: Wish): DocumentedResponse | undefined {
    const offered = this.responses.filter(
      ({ contents }) => !example || contents.some(({ examples }) => examples.has(example)),
    );
    const starts = code ? [code, `${code[0]}XX`, 'DEFAULT'] : ['2', '3', 'DEFAULT', ''];
    return starts.map((start) => offered.find((one) => one.code.startsWith(start))).find(Boolean);
  }

  #answerWith(
    response: DocumentedResponse,
    status: number,
    example: string | undefined,
    request: StubRequest,
  ): StubAnswer {
    const accepted = (request.headers.get('accept') ?? '')
      .toLowerCase()
      .split(',')
      .map((type) => type.split(';')[0]?.trim());
    const contents = response.contents.filter(({ examples }) => !example || examples.has(example));
    // A browser's address bar and many clients list XML or text before `*/*`, and are better served with JSON.
    const asked =
      !accepted.includes('*/*') &&
      contents.find(({ type }) => accepted.includes(type.split(';')[0]?.toLowerCase()));
    const content = asked || contents[0];
    const headers = response.headers
      .map(([name, header]) => [name, headerValueOf(header)] as const)
      .filter(([, value]) => value);
    if (content && /^[^*]+\/[^*]+$/.test(content.type))
      headers.push(['content-type', printable(content.type)]);
    return { ...(content && this.#bodyOf(content, example, status, request)), status, headers };
  }

  #bodyOf(content: Content, name: string | undefined, status: number, request: StubRequest): StubAnswer {
    const [first] = content.examples.values();
    if (name) return writeExample(content.examples.get(name) as Example, content);
    const { realistic } = this;
    // The example of an error says more than any sample would.
    if (realistic && status < 300 && (content.schema || content.itemSchema)) {
      const example = first && 'value' in first ? first.value : undefined;
      const resource = this.path.split('/').findLast((segment) => /^\w/.test(segment));
      return writeSample(content, { realistic, example, name: resource, asked: this.#askedOf(request) });
    }
    const body =
      this.#plainBodies.get(content) ?? (first ? writeExample(first, content) : writeSample(content, {}));
    this.#plainBodies.set(content, body);
    return body;
  }

  /** The path's parameters, for the fields of the same names. One at its end is also the `id`. */
  #askedOf({ params }: StubRequest): Map<string, string> {
    const last = /\{([^{}]+)\}(\.\w+|\/)?$/.exec(this.path)?.[1];
    const entries = Object.entries(params).filter(([name]) => name === last || wordsOf(name) !== 'id');
    const asked = new Map(entries.map(([name, value]) => [wordsOf(name), value]));
    if (last && params[last] && /(^| )(id|pk|uuid)$|^\w+id$/.test(wordsOf(last)))
      asked.set('id', params[last]);
    return asked;
  }
}

const statusOf = ({ code }: DocumentedResponse): number | undefined =>
  Number(code.replaceAll('X', '0')) || undefined;

const printable = (text: string): string => text.replace(/[^ -~]+/g, ' ');

function headerValueOf({ examples, schema }: Content): string {
  const [example] = examples.values();
  const value = example ? Object.values(example)[0] : schema && sample(schema);
  return printable(`${(isRecord(value) ? Object.entries(value).flat() : value) ?? ''}`);
}

function writeExample(example: Example, content: Content): StubAnswer {
  if (!('value' in example)) return example;
  const { value } = example;
  // An example of JSON is often written as a string that holds it.
  const holdsJson =
    typeof value === 'string' &&
    /^\s*[[{]/.test(value) &&
    new Shape([content.schema ?? {}]).type !== 'string';
  return holdsJson ? { text: value } : writeValue(value, content);
}

function writeSample(content: Content, options: SampleOptions): StubAnswer {
  const { schema, itemSchema, type } = content;
  if (schema) return writeValue(sample(schema, options), content);
  if (itemSchema) return writeValue(sample({ items: itemSchema, minItems: STREAM_ITEMS }, options), content);
  return isJson(type) ? { json: {} } : {};
}

function writeValue(value: unknown, { type, schema }: Content): StubAnswer {
  if (isJson(type)) return { json: value };
  if (typeof value !== 'object' || value === null) return { text: `${value ?? ''}` };
  if (/xml/i.test(type)) return { text: toXml(value, schema) };
  if (/urlencoded/i.test(type)) return { text: `${new URLSearchParams(value as Record<string, string>)}` };
  const items = [value].flat();
  if (/event-stream/i.test(type)) return { events: [...items.map(toEvent), { close: true }] };
  const start = /json-seq/i.test(type) ? '\x1e' : '';
  return /jsonl|ndjson|json-seq/i.test(type)
    ? { text: items.map((item) => `${start}${toJson(item)}\n`).join('') }
    : { json: value };
}

/** In OpenAPI 3.2 an item has the fields of an event. In earlier documents it is mostly the data alone. */
const toEvent = (item: unknown): StubEvent =>
  isRecord(item) && 'data' in item
    ? { data: item.data, ...(typeof item.event === 'string' && { event: item.event }) }
    : { data: item };
