import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStubs } from 'stopline/stub';
import { serveStubs } from 'stopline/stub/server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BROWSER, findBrowser, openBrowser, servePage } from '../../core/test/browser.ts';
import { PNG } from '../../core/test/fakes.ts';
import { scratchFolder } from '../../core/test/system.ts';

const executable = findBrowser('the inspector suite');
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function setUp() {
  const stubs = createStubs();
  stubs.add('POST /login', { status: 204, headers: { 'set-cookie': 'sid=1; HttpOnly' } });
  stubs.add('PUT /me', ({ headers, json }) => ({
    json: [headers.get('cookie'), headers.get('authorization'), json],
    headers: { 'x-total-count': 3 },
  }));
  stubs.add('POST /echo/*', ({ text }) => ({
    text,
    headers: { 'content-type': 'text/html', 'x-echo': text },
  }));
  stubs.add('GET /todos', { json: [{ id: 9007199254740993n }] });
  stubs.add('GET /todos', { json: [] }, { scenario: 'empty' });
  const server = await serveStubs(stubs);
  onTestFinished(() => server.close());
  const context = await openBrowser(executable);
  return { stubs, url: server.url, context, page: await context.newPage() };
}

describe.runIf(executable)(`the stub server in ${BROWSER}`, () => {
  test('a page on another loopback port uses it with credentials, and cannot reach the control routes', async () => {
    const { url, page, stubs } = await setUp();
    await page.goto((await servePage(() => ({}))).url);
    const seen = await page.evaluate(async (baseUrl) => {
      const api = stopline.createRequestManager({
        baseUrl,
        credentials: 'include',
        plugins: [stopline.bearer(() => 'abc')],
      });
      await api.void.post('/login');
      const { value, headers } = await api.json.put('/me', { json: { a: 1 } }).response();
      const missing = await api.json.get('/nothing').result();
      await fetch(`${baseUrl}/__stopline/reset`, { method: 'POST', mode: 'no-cors' }).catch(() => {});
      const control = await api.json.get('/__stopline/requests').result();
      return [value, headers.get('x-total-count'), missing.error.status, control.error.kind];
    }, url);
    expect(seen).toEqual([['sid=1', 'Bearer abc', { a: 1 }], '3', 404, 'network']);
    expect(stubs.calls).toHaveLength(3);
  });

  test('the engine runs in the page itself', async () => {
    const page = await (await openBrowser(executable)).newPage();
    await page.goto((await servePage(() => ({}), ['stopline', 'stopline/stub'])).url);
    const seen = await page.evaluate(async () => {
      const stubs = stopline.createStubs();
      stubs.resource('/todos', [{ id: 1 }]);
      const api = stopline.createRequestManager({ baseUrl: location.origin, plugins: [stubs.plugin] });
      await api.void.post('/todos', { multipart: { title: 'a' } });
      return api.json.get('/todos');
    });
    expect(seen).toEqual([{ id: 1 }, { id: 2, title: 'a' }]);
  });

  test('interceptRequests answers fetch and XMLHttpRequest in a page', async () => {
    const page = await (await openBrowser(executable)).newPage();
    await page.goto((await servePage(() => 'real', ['stopline/stub', 'stopline/stub/intercept'])).url);
    const seen = await page.evaluate(async () => {
      const stubs = stopline.createStubs();
      stubs.add('POST /echo', ({ form }) => ({ json: form.get('a') }));
      const body = new FormData();
      body.set('a', 'é');
      const byXhr = (path) =>
        new Promise((resolve) => {
          const request = Object.assign(new XMLHttpRequest(), {
            onloadend: () => resolve(request.responseText),
          });
          request.open('POST', path);
          request.send(body);
        });
      const both = async () => [
        await (await fetch('/echo', { method: 'POST', body })).text(),
        await byXhr('/echo'),
      ];
      const interception = await stopline.interceptRequests(stubs);
      const during = [await both(), await byXhr('/unmatched')];
      interception.close();
      return [during, await both(), stubs.calls.length];
    });
    expect(seen).toEqual([[['"é"', '"é"'], ''], ['"real"', '"real"'], 3]);
  });

  test('a stub is made from a request, changed and restored, by keyboard alone', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'api.yaml'), 'stubs: [{ match: GET /logo, respond: { file: logo.png } }]');
    writeFileSync(join(folder, 'logo.png'), PNG);
    const { url, close } = await serveStubs(folder);
    onTestFinished(close);
    const page = await (await openBrowser(executable)).newPage();
    const read = async () =>
      fetch(`${url}/new`).then(async (response) => `${response.status} ${await response.text()}`);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await fetch(`${url}/logo`);
    await read();
    await page.goto(`${url}/__stopline`);
    await page.getByRole('option', { name: /GET \/logo/ }).click();
    await eventually(() => page.locator('img').evaluate((image) => image.naturalWidth)).toBe(3);

    await press('ArrowUp');
    await page.getByRole('button', { name: 'Create a stub' }).waitFor();
    await press('Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Control+a', '[', '1', ']', 'Tab', 'Enter');
    await page.getByText('Saved as get-new.yaml').waitFor();
    expect(await read()).toBe('200 [1]');

    await page.getByRole('tab', { name: 'Requests' }).focus();
    await press('ArrowRight');
    await page.getByRole('option', { name: 'GET /new get-new.yaml 1 hit' }).waitFor();
    await press('Tab', 'Tab', 'End');
    await eventually(() => page.locator('#stub-detail textarea').inputValue()).toBe('[\n  1\n]');
    await press('Tab', 'ArrowDown');
    await eventually(read).toMatch(/^401/);
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Control+a', '2', 'Tab', 'Enter');
    await eventually(read).toBe('200 2');
    await press('Tab', 'Enter');
    await eventually(read).toBe('200 [1]');
  });

  test('the inspector shows live traffic as text, and loads nothing from outside', async () => {
    const { url, page } = await setUp();
    const [origins, errors] = [new Set(), []];
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    page
      .on('console', (message) => errors.push(message.text()))
      .on('pageerror', (error) => errors.push(error));
    await page.goto(`${url}/__stopline`);
    await page.getByText('No requests yet').waitFor();

    const markup = '<img src=x onerror=alert(1)><b id=injected>';
    await fetch(`${url}/echo/${markup}`, { method: 'POST', body: markup, headers: { 'x-a': markup } });
    await fetch(`${url}/todo`);
    await page.getByRole('option', { name: /^404 GET \/todo no stub matches/ }).click();
    await eventually(() => page.locator('.miss').first().textContent()).toBe(
      'GET /todos\npath: expected "/todos", got "/todo"',
    );
    await page.getByRole('option', { name: /^200 POST \/echo/ }).click();
    await eventually(() => page.locator('#detail > .body').allTextContents()).toEqual([markup, markup]);
    expect([await page.locator('img, #injected').count(), [...origins], errors]).toEqual([0, [url], []]);
  });

  test('the inspector works by keyboard alone', async () => {
    const { url, page, context, stubs } = await setUp();
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await fetch(`${url}/todos`, { headers: { authorization: 'Bearer hunter2' } });
    await fetch(`${url}/other`);
    await page.goto(`${url}/__stopline/`);
    const rows = page.getByRole('listbox').getByRole('option');
    await eventually(() => rows.count()).toBe(2);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const state = async () => (await fetch(`${url}/__stopline/state`)).json();

    await press('Tab', 'ArrowDown', 'Tab', '2', '5', 'Tab', 'ArrowDown');
    await eventually(state).toMatchObject({ scenario: 'empty', latency: 25, failure: 401 });
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'ArrowDown');
    await eventually(() => page.locator('#detail > .json .members .members').allTextContents()).toEqual([
      '"id": 9007199254740993',
    ]);
    await press('Tab', 'Enter');
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^curl .*\/todos.* "authorization: Bearer \$\{TOKEN:-REDACTED\}"/,
    );

    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', '4', '0', '4', 'Space', 'g', 'e', 't');
    await eventually(() => rows.count()).toBe(1);
    await press('Shift+Tab', 'Shift+Tab', 'Enter');
    await page.getByText('No requests yet').waitFor();
    expect([
      stubs.calls,
      await page.getByLabel('Scenario').inputValue(),
      await page.getByLabel('Latency').inputValue(),
    ]).toEqual([[], 'default', '0']);
  });
});
