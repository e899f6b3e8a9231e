import type { Entry } from './entry.ts';
import { passes, type Rule } from './match/compile.ts';
import { type Path, pathsOf } from './match/path.ts';
import { RuleIndex } from './match/rule-index.ts';
import { newTrace, type Trace } from './match/value.ts';
import type { Received } from './request.ts';
import type { CallLog } from './spy/call-log.ts';

export const DEFAULT_SCENARIO = 'default';

/** One rule of a stub, with its place among all. */
export interface Listed {
  entry: Entry;
  rule: Rule;
  order: number;
  folder: string;
  /** The registry that it was added to. */
  owner: Registry;
}

interface Candidate {
  listed: Listed;
  path: Path;
  rank: string;
}

/** Holds stubs and other registries in the order they came, and finds the stub for a request. */
export class Registry {
  /** The registry that includes this one. The topmost holds the scenario. */
  parent: Registry | undefined;
  scenario = DEFAULT_SCENARIO;
  readonly members = new Set<Entry | Registry>();
  /** Made again after a change, when it is next needed. */
  #view: { list: Listed[]; index: RuleIndex<Listed> } | undefined;

  constructor(
    readonly log?: CallLog,
    readonly folder?: string,
    readonly onReset?: () => void,
  ) {}

  get top(): Registry {
    return this.parent?.top ?? this;
  }

  get list(): Listed[] {
    return this.#look().list;
  }

  get scenarios(): string[] {
    const named = this.list.flatMap(({ entry }) => [entry.scenario, entry.nextScenario]);
    return [...new Set([DEFAULT_SCENARIO, ...named])].filter((name) => name !== undefined);
  }

  add(member: Entry | Registry): void {
    if ('members' in member) {
      for (let above: Registry | undefined = this; above; above = above.parent) {
        if (above === member) throw new TypeError('Stubs cannot include themselves');
      }
      member.parent?.remove(member);
      member.parent = this;
    }
    this.members.add(member);
    this.changed();
  }

  remove(member: Entry | Registry): void {
    if (this.members.delete(member) && 'members' in member) member.parent = undefined;
    this.changed();
  }

  changed(): void {
    this.#view = undefined;
    this.parent?.changed();
  }

  reset(): void {
    this.log?.clear();
    this.onReset?.();
    for (const member of this.members) {
      if ('members' in member) member.reset();
      else member.count = 0;
    }
  }

  /** The most specific stub that fits, and among equals the latest. Lesser ones are not even tried. */
  find(request: Received): (Pick<Listed, 'entry' | 'folder' | 'owner'> & { trace: Trace }) | undefined {
    const { index } = this.#look();
    const { scenario } = this.top;
    const paths = pathsOf(request);
    const shortest = (paths[0] as Path).segments.length;
    const candidates: Candidate[] = [];
    for (const path of paths) {
      // Ranks are compared from the end of the base on, whether a stub spells it out or not.
      const skipped = path.segments.length - shortest;
      for (const listed of index.candidates(request, path.segments)) {
        const { entry, rule } = listed;
        if ((entry.scenario ?? scenario) !== scenario || entry.count >= (entry.times ?? Infinity)) continue;
        const rank = rule.path.rank.slice(Math.min(skipped, rule.path.rank.length - 1));
        candidates.push({ listed, path, rank });
      }
    }
    for (const { listed, path } of candidates.sort(bestFirst)) {
      const trace = newTrace();
      const { entry, rule, folder, owner } = listed;
      if (passes(rule, request, path, trace)) return { entry, folder, owner, trace };
    }
  }

  #look(): { list: Listed[]; index: RuleIndex<Listed> } {
    if (this.#view) return this.#view;
    const [list, index] = [[] as Listed[], new RuleIndex<Listed>()];
    const gather = (owner: Registry, inherited: string): void => {
      const folder = owner.folder ?? inherited;
      for (const entry of owner.members) {
        if ('members' in entry) gather(entry, folder);
        else for (const rule of entry.rules) list.push({ entry, rule, order: list.length, folder, owner });
      }
    };
    gather(this, '.');
    for (const listed of list) index.add(listed.rule, listed);
    this.#view = { list, index };
    return this.#view;
  }
}

const bestFirst = ({ listed: a, rank: aRank }: Candidate, { listed: b, rank: bRank }: Candidate): number =>
  (b.entry.priority ?? 0) - (a.entry.priority ?? 0) ||
  Number(!!b.entry.scenario) - Number(!!a.entry.scenario) ||
  Number(bRank > aRank) - Number(bRank < aRank) ||
  b.rule.weight - a.rule.weight ||
  b.rule.methodRank - a.rule.methodRank ||
  b.order - a.order;
