import type { Collection, Item } from './collection.ts';

const IRREGULAR = new Map([
  ['people', 'person'],
  ['children', 'child'],
  ['men', 'man'],
  ['women', 'woman'],
]);

/** What one item of a collection may be called. The data tells which it is. */
const singularsOf = (name: string): string[] => [
  IRREGULAR.get(name) ?? name.replace(/s$/, ''),
  name.replace(/ies$/, 'y'),
  name.replace(/es$/, ''),
  name.replace(/ves$/, 'f'),
  name,
];

/** The field by which items name their parent: `postId` or `post_id`, for `posts`. */
export function foreignKey(parentName: string, children: Collection): string | undefined {
  const { examples } = children;
  return singularsOf(parentName)
    .flatMap((singular) => [`${singular}Id`, `${singular}_id`])
    .find((key) => examples.some((item) => Object.hasOwn(Object(item), key)));
}

/** The usual foreign key, for children of which there is no example yet. */
export const usualForeignKey = (parentName: string): string => `${singularsOf(parentName)[0]}Id`;

/** The links from the items of one collection to those of others, by json-server's conventions. */
export class Relations {
  constructor(
    readonly name: string,
    readonly own: Collection,
    readonly all: ReadonlyMap<string, Collection>,
  ) {}

  /** For `_embed=comments` or `_expand=post`: gives what an item is related to. `undefined` if the name is no collection's. */
  resolver(related: string): ((item: Item) => unknown) | undefined {
    for (const [name, parents] of this.all) {
      const key = singularsOf(name).includes(related) ? foreignKey(related, this.own) : undefined;
      const isChildren = name === related && !key?.startsWith(related);
      if (key && !isChildren) return (item) => parents.find(item[key]);
    }
    return this.all.has(related) ? (item) => this.childrenOf(item, related) : undefined;
  }

  childrenOf(item: Item, name: string): Item[] {
    const children = this.all.get(name);
    const key = children && foreignKey(this.name, children);
    return key ? children.items.filter((child) => `${child?.[key]}` === `${item[this.own.idField]}`) : [];
  }
}
