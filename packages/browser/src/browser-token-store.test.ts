import { describe, expect, test } from 'vitest';
import { BROWSER, findBrowser, openBrowser, servePage } from '../../core/test/browser.ts';
import { EXPIRED, rotatingApi } from '../../core/test/rotating-api.ts';
import { tokenStoreContract, toolsOf } from '../../core/test/token-store-contract.ts';
import { browserTokenStore } from './index.ts';

const executable = findBrowser('The suite for browserTokenStore');

async function openTabs(count) {
  const { handler, summary } = rotatingApi();
  const { url } = await servePage(handler, ['stopline', 'stopline/browser']);
  const browser = await openBrowser(executable);
  const tabs = [];
  while (tabs.length < count) {
    tabs.push(await browser.newPage());
    await tabs.at(-1).goto(url);
  }
  return { tabs, summary };
}

/** Runs in a tab. With `stall`, its refresh takes the lock and sends nothing. */
function startApp(stall) {
  const { browserTokenStore, createRequestManager, tokenRefresh } = globalThis.stopline;
  const store = browserTokenStore('app');
  const refresh = ({ tokens, manager }) => {
    globalThis.refreshing = true;
    return stall ? new Promise(() => {}) : manager.json.post('/token', { json: tokens });
  };
  const auth = tokenRefresh({ store, refresh });
  const api = createRequestManager({ baseUrl: '/', plugins: [auth] });
  const write = async ([from, to]) => {
    const tasks = Array.from({ length: to - from }, (_, n) =>
      api.void.post('/writes', { json: from + n }).result(),
    );
    return (await Promise.all(tasks)).flatMap(({ error }) => error?.message ?? []);
  };
  Object.assign(globalThis, { store, write, line: auth.line });
}
const write = (tab, from, to) => tab.evaluate((range) => globalThis.write(range), [from, to]);

async function signedInTabs(stalling) {
  const { tabs, summary } = await openTabs(3);
  for (const [index, tab] of tabs.entries()) await tab.evaluate(startApp, index === stalling);
  await tabs[0].evaluate((tokens) => globalThis.store.set(tokens), EXPIRED);
  return { tabs, summary };
}

describe.runIf(executable)(`in ${BROWSER}`, () => {
  tokenStoreContract(async (steps, values) => {
    const [tab] = (await openTabs(1)).tabs;
    return tab.evaluate(
      `(${steps})((${toolsOf})(stopline, () => stopline.browserTokenStore('app')), ${JSON.stringify(values)})`,
    );
  });

  test('1,000 writes in 3 tabs give one refresh, no failure and no doubled write', async () => {
    const { tabs, summary } = await signedInTabs();
    const failures = await Promise.all([
      write(tabs[0], 0, 333),
      write(tabs[1], 333, 666),
      write(tabs[2], 666, 1000),
    ]);
    expect([failures.flat(), summary()]).toEqual([[], { refreshes: 1, writes: 1000, distinct: 1000 }]);
  }, 60_000);

  test('the others recover when the tab that holds the lock is closed', async () => {
    const { tabs, summary } = await signedInTabs(0);
    const [holder, ...others] = tabs;
    write(holder, 0, 1).catch(() => {});
    await holder.waitForFunction(() => globalThis.refreshing);
    const writing = Promise.all([write(others[0], 1, 51), write(others[1], 51, 101)]);
    for (const tab of others) await tab.waitForFunction(() => globalThis.line.state === 'stopped');
    expect(summary().refreshes).toBe(0);
    await holder.close();
    expect([(await writing).flat(), summary()]).toEqual([[], { refreshes: 1, writes: 100, distinct: 100 }]);
  });

  test('new tokens survive a page that is left before IndexedDB has taken them', async () => {
    const { tabs, summary } = await signedInTabs();
    const [tab] = tabs;
    await tab.evaluate(() => {
      // From the moment of the response, no transaction gets anywhere.
      const refresh = async ({ tokens, manager }) => {
        const renewed = await manager.json.post('/token', { json: tokens });
        IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => ({}) }) });
        setTimeout(() => Object.assign(globalThis, { hasResponse: true }));
        return renewed;
      };
      const plugins = [stopline.tokenRefresh({ store, refresh })];
      stopline.createRequestManager({ baseUrl: '/', plugins }).void.post('/writes', { json: 0 });
    });
    await tab.waitForFunction(() => globalThis.hasResponse);
    await tab.reload();
    await tab.evaluate(startApp);
    expect([
      await write(tab, 0, 1),
      summary().refreshes,
      await tab.evaluate(() => localStorage.length),
    ]).toEqual([[], 1, 0]);
  });

  test('a page that is being left puts off its refresh, until it is clear that it stays', async () => {
    const { tabs, summary } = await signedInTabs();
    await tabs[0].evaluate(() => dispatchEvent(new Event('beforeunload')));
    const writing = write(tabs[0], 0, 1);
    await tabs[0].waitForFunction(() => globalThis.line.state === 'stopped');
    // Another tab gets the lock and does the refresh, so the first cannot have asked for it.
    expect([await write(tabs[1], 1, 2), await writing, summary().refreshes]).toEqual([[], [], 1]);
    expect(await tabs[0].evaluate(() => globalThis.refreshing)).toBeUndefined();
  });

  test('a sign-in survives a reload, and a sign-out reaches every tab', async () => {
    const { tabs } = await signedInTabs();
    await tabs[1].reload();
    await tabs[1].evaluate(startApp);
    for (const tab of tabs) {
      expect(await tab.evaluate(() => globalThis.store.get())).toEqual(EXPIRED);
      await tab.evaluate(
        () => void globalThis.store.subscribe((tokens) => Object.assign(globalThis, { signedOut: !tokens })),
      );
    }
    await tabs[2].evaluate(() => globalThis.store.clear());
    for (const tab of tabs) {
      await tab.waitForFunction(() => globalThis.signedOut);
      expect(await write(tab, 0, 1)).toEqual([expect.stringContaining('401')]);
    }
  });
});

test('can be made on a server, and says what it lacks when it is used there', async () => {
  await expect(browserTokenStore('app').get()).rejects.toThrow('needs IndexedDB and Web Locks');
});
