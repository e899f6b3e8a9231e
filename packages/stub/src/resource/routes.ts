import type { StubAnswer } from '../answer/answer.ts';
import { isRecord } from '../match/value.ts';
import type { StubRequest } from '../request.ts';
import { type Collection, type Item, isId } from './collection.ts';
import { type JsonServerVersion, ListQuery, QueryError } from './list-query.ts';
import { Relations } from './relations.ts';

/** The options of `stubs.resource`. */
export interface ResourceOptions {
  /** The field that identifies an item. `id` by default. */
  idField?: string;
  /** Milliseconds to wait before each response. */
  delay?: number;
  /** It applies only in this scenario. */
  scenario?: string;
}

interface RouteSettings {
  delay?: number;
  /** Those that it may embed, by name. */
  collections: ReadonlyMap<string, Collection>;
  version?: JsonServerVersion;
  onNotice(message: string): void;
}

type Handler = (request: StubRequest) => StubAnswer;
export type Route = [route: string, handler: Handler];

export const nameOfPath = (path: string): string => /([^/]*)\/*$/.exec(path)?.[1] ?? '';

const errorAnswer = (status: number, error: string): StubAnswer => ({ status, json: { error } });

export function withFields(request: StubRequest, use: (fields: Item) => StubAnswer): StubAnswer {
  const form = [...request.form].map(([name, value]) => [
    name,
    typeof value === 'string' ? value : value.name,
  ]);
  const fields = request.json ?? (form.length ? Object.fromEntries(form) : undefined);
  return isRecord(fields) ? use(fields) : errorAnswer(400, 'the body must be a JSON object or a form');
}

/** The routes to list, get, create, update and delete the items of a collection. */
export function collectionRoutes(path: string, collection: Collection, settings: RouteSettings): Route[] {
  const { idField } = collection;
  if (path.split('/').some((segment) => segment === `:${idField}` || segment === `{${idField}}`)) {
    throw new TypeError(
      `in "${path}", name the parameter after the items' field for their parent, such as :userId`,
    );
  }
  const resource = new RestResource(path, collection, settings);
  const one = `${path.replace(/\/$/, '')}/${/^[a-z_]\w*$/i.test(idField) ? `:${idField}` : `{${idField}}`}`;
  const routes: Route[] = [
    [`GET ${path}`, (request) => resource.list(request)],
    [`POST ${path}`, (request) => withFields(request, (fields) => resource.create(fields, request))],
    [`GET ${one}`, resource.withItem((item, request) => resource.get(item, request))],
    [`PUT ${one}`, resource.withItem((item, request) => resource.update(item, {}, request))],
    [`PATCH ${one}`, resource.withItem((item, request) => resource.update(item, item, request))],
    [`DELETE ${one}`, resource.withItem((item, request) => resource.delete(item, request))],
  ];
  return routes.map(([route, handler]) => [
    route,
    (request) => ({ ...handler(request), delay: settings.delay }),
  ]);
}

class RestResource {
  readonly #relations: Relations;

  constructor(
    readonly path: string,
    readonly collection: Collection,
    readonly settings: RouteSettings,
  ) {
    this.#relations = new Relations(nameOfPath(path), collection, settings.collections);
  }

  list(request: StubRequest): StubAnswer {
    const embed = this.#embedder(request);
    const items = this.#within(request).map(embed);
    const examples = [...items, ...this.collection.examples];
    const query = new ListQuery(request.url, examples, this.settings.version);
    try {
      const answer = query.answer(items);
      for (const name of query.ignored) this.#ignore(name, 'it names no field of the items');
      return answer;
    } catch (error) {
      if (error instanceof QueryError) return errorAnswer(400, error.message);
      throw error;
    }
  }

  withItem(use: (item: Item, request: StubRequest) => StubAnswer): Handler {
    return (request) => {
      const { idField } = this.collection;
      const item = this.collection.find(request.params[idField], this.#within(request));
      return item
        ? use(item, request)
        : errorAnswer(404, `no item has the ${idField} ${request.params[idField]}`);
    };
  }

  get(item: Item, request: StubRequest): StubAnswer {
    for (const name of request.query.keys())
      if (!/^_(embed|expand)?$/.test(name)) this.#ignore(name, 'a single item takes only _embed and _expand');
    return { json: this.#embedder(request)(item) };
  }

  create(fields: Item, request: StubRequest): StubAnswer {
    const { collection } = this;
    const { idField } = collection;
    const id = fields[idField] == null || fields[idField] === '' ? collection.newId() : fields[idField];
    if (!isId(id)) return errorAnswer(400, `${idField} must be a string or a number`);
    if (collection.find(id)) return errorAnswer(409, `an item has the ${idField} ${id} already`);
    const json = this.#toItem(id, fields, request);
    collection.add(json);
    const location = `${request.url.pathname.replace(/\/$/, '')}/${encodeURIComponent(`${id}`)}`;
    return { status: 201, json, headers: { location } };
  }

  update(item: Item, kept: Item, request: StubRequest): StubAnswer {
    return withFields(request, (fields) => {
      const json = this.#toItem(item[this.collection.idField], { ...kept, ...fields }, request);
      this.collection.replace(item, json);
      return { json };
    });
  }

  delete(item: Item, request: StubRequest): StubAnswer {
    for (const name of listed(request, '_dependent')) {
      const children = this.settings.collections.get(name);
      if (!children) this.#ignore(`_dependent=${name}`, 'there is no such collection');
      for (const child of this.#relations.childrenOf(item, name)) if (child !== item) children?.remove(child);
    }
    this.collection.remove(item);
    // An app that was written for json-server reads the body.
    return this.settings.version ? { json: item } : { status: 204 };
  }

  /** In `/users/:userId/posts`, the posts are those with that `userId`. */
  #parentsOf({ params }: StubRequest): [string, string][] {
    return Object.entries(params).filter(([name]) => name !== this.collection.idField);
  }

  #within(request: StubRequest): Item[] {
    const parents = this.#parentsOf(request);
    const isOptional = !this.settings.version;
    return this.collection.items.filter((item) =>
      parents.every(([name, value]) => (isOptional && !(name in item)) || `${item?.[name]}` === value),
    );
  }

  /** The id comes first, and no body changes it or the item's parent. */
  #toItem(id: unknown, fields: Item, request: StubRequest): Item {
    const { idField, examples } = this.collection;
    const parents = this.#parentsOf(request).map(([name, value]) => [
      name,
      typeof (fields[name] ?? examples[0]?.[name]) === 'number' ? Number(value) : value,
    ]);
    return { [idField]: id, ...fields, ...{ [idField]: id }, ...Object.fromEntries(parents) };
  }

  #embedder(request: StubRequest): (item: Item) => Item {
    const resolvers = ['_embed', '_expand'].flatMap((parameter) =>
      listed(request, parameter).flatMap((name) => {
        const resolve = this.#relations.resolver(name);
        if (!resolve) this.#ignore(`${parameter}=${name}`, 'there is no such collection');
        return resolve ? [{ name, resolve }] : [];
      }),
    );
    if (!resolvers.length) return (item) => item;
    return (item) => ({
      ...item,
      ...Object.fromEntries(resolvers.map(({ name, resolve }) => [name, resolve(item)])),
    });
  }

  #ignore(parameter: string, why: string): void {
    const name = JSON.stringify(parameter.slice(0, 80));
    this.settings.onNotice(`the resource ${this.path} ignores the query parameter ${name}: ${why}`);
  }
}

const listed = ({ query }: StubRequest, name: string): string[] =>
  query.getAll(name).flatMap((value) => value.split(',').filter(Boolean));
