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
  /** Those of the sets that it is in, from the outermost. */
  logs: CallLog[];
}

interface Candidate {
  listed: Listed;
  path: Path;
  rank: string;
}

/** Holds stubs and other registries in the order they came, and finds the stub for a request. */
export class Registry {
  /** Those that include this one. */
  readonly parents = new Set<Registry>();
  /** The topmost registry holds the scenario. */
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
    return this.parents.size ? ([...this.parents].at(-1) as Registry).top : this;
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
      if (this.isWithin(member)) throw new TypeError('Stubs cannot include themselves');
      member.parents.add(this);
    }
    this.members.add(member);
    this.changed();
  }

  remove(member: Entry | Registry): void {
    if (this.members.delete(member) && 'members' in member) member.parents.delete(this);
    this.changed();
  }

  changed(): void {
    this.#view = undefined;
    for (const parent of this.parents) parent.changed();
  }

  isWithin(other: Registry): boolean {
    return this === other || [...this.parents].some((parent) => parent.isWithin(other));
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
  find(request: Received): (Pick<Listed, 'entry' | 'folder' | 'logs'> & { trace: Trace }) | undefined {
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
      const { entry, rule, folder, logs } = listed;
      if (passes(rule, request, path, trace)) return { entry, folder, logs, trace };
    }
  }

  #look(): { list: Listed[]; index: RuleIndex<Listed> } {
    if (this.#view) return this.#view;
    const [list, index] = [[] as Listed[], new RuleIndex<Listed>()];
    const gather = (owner: Registry, inherited: string, outer: CallLog[]): void => {
      const logs = owner.log ? [...outer, owner.log] : outer;
      const folder = owner.folder ?? inherited;
      for (const entry of owner.members) {
        if ('members' in entry) gather(entry, folder, logs);
        else for (const rule of entry.rules) list.push({ entry, rule, order: list.length, folder, logs });
      }
    };
    gather(this, '.', []);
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
