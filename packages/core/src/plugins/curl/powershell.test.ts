import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { toCurl } from '../../index.ts';

const powershell = (request) => toCurl({ url: 'https://a.test/x', ...request }, { shell: 'powershell' });

test('a secret comes from the environment, and a body from a temporary file', () => {
  expect(
    powershell({ method: 'POST', headers: { authorization: 'Bearer HUSH-123' }, body: '{"a":"it\'s ‘so’"}' }),
  ).toBe(
    [
      '$curlFile1 = [IO.Path]::GetTempFileName()',
      '[IO.File]::WriteAllText($curlFile1, \'{"a":"it\'\'s ‘‘so’’"}\')',
      "curl.exe -X POST 'https://a.test/x' -H ('authorization: Bearer ' + $(if ($env:TOKEN) { $env:TOKEN } else { 'REDACTED' })) -H 'content-type:' --data-binary \"@$curlFile1\"",
      'Remove-Item $curlFile1',
    ].join('; '),
  );
});

test("by PowerShell's grammar, any request is only our commands, and its texts are literals", async () => {
  await Parser.init();
  const wasm = createRequire(import.meta.url).resolve('tree-sitter-powershell/tree-sitter-powershell.wasm');
  const parser = new Parser().setLanguage(await Language.load(wasm));
  const word = fc.string({ unit: fc.constantFrom(...'\'"\x60$\\@(){};&|<#> aé'), minLength: 1 });

  const property = fc.property(word, fc.oneof(word, fc.uint8Array({ minLength: 1 })), (header, body) => {
    const { rootNode } = parser.parse(
      powershell({ method: 'PUT', headers: { 'x-a': `a${header}a`, cookie: 'a=b' }, body }),
    );
    const textsOf = (type) => rootNode.descendantsOfType(type).map(({ text }) => text);
    expect(rootNode.hasError).toBe(false);
    expect(new Set(textsOf('command_name'))).toEqual(new Set(['curl.exe', 'Remove-Item']));

    const literals = textsOf('verbatim_string_characters').map((text) =>
      text.slice(1, -1).replaceAll("''", "'"),
    );
    for (const bytes of [Buffer.from(`x-a: a${header}a`, 'latin1'), Buffer.from(body)])
      expect(literals.includes(bytes.toString()) || literals.includes(bytes.toString('base64'))).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
