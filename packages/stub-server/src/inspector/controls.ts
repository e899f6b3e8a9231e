import type { Stubs } from '@stopline/stub';
import type { StubFolder } from '../files/stub-folder.ts';
import type { Overrides } from './overrides.ts';
import type { Switches } from './protocol.ts';
import type { Traffic } from './traffic.ts';

/** What the inspector shows and changes. */
export interface Controls extends Omit<Switches, 'scenario'> {
  stubs: Stubs;
  traffic: Traffic;
  /** The one that a reset goes back to. */
  firstScenario: string;
  overrides: Overrides;
  folder: StubFolder | undefined;
  notices(): string[];
}
