import type { RequestList as Changes, RequestDetail, State, Switches } from '../protocol.ts';
import { control } from './control.ts';
import { showDetail, showHint } from './detail.ts';
import { byId, setText } from './dom.ts';
import { RequestList } from './list.ts';

/** The page polls: an open stream would take one of the six connections that a browser gives the app. */
const POLL_MS = 400;

const scenario = byId<HTMLSelectElement>('scenario');
const latency = byId<HTMLInputElement>('latency');
const failure = byId<HTMLSelectElement>('failure');
const list = new RequestList(loadDetail);
let seen = { epoch: '', revision: 0 };
let shownState = '';
/** Counts the user's changes, so that a state which was asked for before one is not shown after it. */
let changes = 0;
let isTyping = false;
/** Changes go one after another, so that they arrive in the order they were made. */
let sending = Promise.resolve();

async function loadDetail(id: number | undefined): Promise<void> {
  if (id === undefined)
    return showHint('Select a request to see its headers and bodies. Secrets are redacted.');
  const detail = await control<RequestDetail>('GET', `requests/${id}`).catch((error: Error) => error);
  if (id !== list.selected) return;
  if (detail instanceof Error) showHint(`Cannot show it: ${detail.message}`);
  else showDetail(detail);
}

function showState(state: State): void {
  byId('connection').className = '';
  setText(byId('connection'), `${state.stubs} ${state.stubs === 1 ? 'stub' : 'stubs'} at ${location.host}`);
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
    state.problems.length ? `${state.problems.join('\n')}\nThe last good stubs stay up.` : '',
  );
}

function send(method: string, path: string, json?: Partial<Switches>): void {
  const change = ++changes;
  sending = sending.then(async () => {
    const state = await control<State>(method, path, json).catch(() => undefined);
    // After a refusal the next poll puts the switches back.
    shownState = '';
    if (state && change === changes) showState(state);
  });
}

async function poll(): Promise<void> {
  const before = changes;
  await sending;
  const state = await control<State>('GET', 'state');
  if (before === changes) showState(state);
  let news = await control<Changes>('GET', `requests?after=${seen.revision}`);
  if (news.epoch !== seen.epoch) {
    list.clear();
    if (seen.revision) news = await control<Changes>('GET', 'requests');
  }
  if (news.requests.length || news.epoch !== seen.epoch) list.update(news.requests);
  seen = news;
  if (news.requests.some(({ id }) => id === list.selected)) await loadDetail(list.selected);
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
