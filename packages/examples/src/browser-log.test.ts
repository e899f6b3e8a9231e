import { expect, test } from 'vitest';
import { BROWSER, findBrowser, openBrowser, servePage } from '../../core/test/browser.ts';

const executable = findBrowser('the curl log in a browser');

test.runIf(executable)(`in ${BROWSER} the log is folded, and names the caller`, async () => {
  const page = await (await openBrowser(executable)).newPage();
  await page.goto(
    (
      await servePage(
        (_, response) => response.writeHead(422).end('100%c wrong'),
        ['stopline'],
        "export function placeOrder(api) { return api.void.post('/api/orders'); }",
      )
    ).url,
  );
  const { calls, stack } = await page.evaluate(async () => {
    const calls = [];
    for (const name of ['groupCollapsed', 'log', 'groupEnd', 'warn'])
      console[name] = (...values) => calls.push([name, ...values].join(' '));
    const api = stopline.createRequestManager({ plugins: [stopline.curl({ reveel: true })] });
    const { error } = await stopline.placeOrder(api).result();
    return { calls, stack: error.stack };
  });
  expect(stack.split('\n')[1]).toContain('placeOrder');
  expect(calls.find((call) => call.startsWith('warn'))).toContain('Did you mean "reveal"?');
  expect(calls.filter((call) => !call.startsWith('warn'))).toEqual([
    expect.stringMatching(/^groupCollapsed %s # \[1\] POST http.*orders$/),
    expect.stringMatching(/^log %s curl -X POST .*\n.*called from placeOrder/),
    'groupEnd',
    expect.stringMatching(/^groupCollapsed %s # \[1\] 422 /),
    expect.stringContaining('100%c wrong'),
    'groupEnd',
    expect.stringMatching(/^log %s # \[1\] failed with status 422/),
  ]);
});
