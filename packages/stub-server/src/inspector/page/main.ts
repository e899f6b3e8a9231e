import type { FolderState, State, Switches } from '../protocol.ts';
import { control } from './control.ts';
import { byId, setText } from './dom.ts';
import { RequestList } from './request-list.ts';
import { StubList } from './stub-list.ts';
import { countOf } from './words.ts';

/** The page polls: an open stream would take one of the six connections that a browser gives the app. */
const POLL_MS = 400;

const scenario = byId<HTMLSelectElement>('scenario');
const latency = byId<HTMLInputElement>('latency');
const failure = byId<HTMLSelectElement>('failure');
const tabs = [byId('requests-tab'), byId('stubs-tab')] as const;
const stubs = new StubList();
const requests = new RequestList({
  canSave: () => canSave,
  showStub(id) {
    showView(tabs[1]);
    stubs.reveal(id).catch(() => {});
  },
});
let canSave = false;
let shownState = '';
/** Counts the user's changes, so that a state which was asked for before one is not shown after it. */
let changes = 0;
let isTyping = false;
/** Changes go one after another, so that they arrive in the order they were made. */
let sending = Promise.resolve();

function showView(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = `${tab === chosen}`;
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls') as string).hidden = tab !== chosen;
  }
  if (chosen === tabs[1]) stubs.poll().catch(() => {});
}

function showState(state: State): void {
  byId('connection').className = '';
  setText(byId('connection'), `${countOf(state.stubs, 'stub')} at ${location.host}`);
  // Rebuilding an open menu would close it.
  if (shownState === JSON.stringify(state)) return;
  shownState = JSON.stringify(state);
  scenario.replaceChildren(
    ...state.scenarios.map((name) => new Option(name, name, false, name === state.scenario)),
  );
  if (!isTyping && latency.value !== `${state.latency}`) latency.value = `${state.latency}`;
  const forced = `${state.failure ?? ''}`;
  if (![...failure.options].some(({ value }) => value === forced)) failure.add(new Option(forced));
  failure.value = forced;
  scenario.classList.toggle('on', state.scenario !== 'default');
  latency.classList.toggle('on', state.latency > 0);
  failure.classList.toggle('on', !!forced);
  byId('problems').hidden = !state.problems.length;
  setText(
    byId('problems'),
    state.problems.length ? `${state.problems.join('\n')}\nThe last valid stubs are still served.` : '',
  );
}

function showFolder(folder: FolderState): void {
  canSave = folder.canSave;
  byId('notices').hidden = !folder.notices.length;
  setText(byId('notice-count'), countOf(folder.notices.length, 'notice'));
  setText(byId('notice-list'), folder.notices.join('\n'));
}

function send(method: string, path: string, json?: Partial<Switches>): void {
  const change = ++changes;
  sending = sending.then(async () => {
    const state = await control<State>(method, path, json).catch(() => undefined);
    // After a rejection the next poll puts the switches back.
    shownState = '';
    if (state && change === changes) showState(state);
  });
}

async function poll(): Promise<void> {
  const before = changes;
  await sending;
  const state = await control<State>('GET', 'state');
  if (before === changes) showState(state);
  showFolder(await control<FolderState>('GET', 'folder'));
  await requests.poll();
  if (tabs[1].ariaSelected === 'true') await stubs.poll();
}

for (const tab of tabs) {
  tab.addEventListener('click', () => showView(tab));
  tab.addEventListener('keydown', ({ key }) => {
    const other = tabs[tab === tabs[0] ? 1 : 0];
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    showView(other);
    other.focus();
  });
}

scenario.addEventListener('change', () => send('PATCH', 'state', { scenario: scenario.value }));
latency.addEventListener('input', () => {
  isTyping = true;
});
latency.addEventListener('change', () => {
  isTyping = false;
  send('PATCH', 'state', { latency: Math.min(Math.max(0, Number(latency.value)), Number(latency.max)) });
});
failure.addEventListener('change', () =>
  send('PATCH', 'state', {
    failure: (Number(failure.value) || failure.value || null) as Switches['failure'],
  }),
);
byId('reset').addEventListener('click', () => send('POST', 'reset'));

for (;;) {
  await poll().catch(() => {
    byId('connection').className = 'bad';
    setText(byId('connection'), 'The server does not answer. Trying again…');
  });
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}
