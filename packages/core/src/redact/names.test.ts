import { expect, test } from 'vitest';
import { redactHeader, redactUrl } from '../index.ts';
import { redactText } from './exchange-secrets.ts';
import { isSecretName, mayBeCredential } from './names.ts';

test.each(
  'secretary secretariat possession tokenizer authorizedBy max_tokens NextToken pageToken token_type token_endpoint password_changed_at session_count cookiePolicy x-oauth-scopes x-ratelimit-remaining-tokens access-control-allow-credentials www-authenticate author'.split(
    ' ',
  ),
)('%s is plain data', (name) => {
  expect(isSecretName(name)).toBe(false);
});

test.each(
  'authorization proxy-authorization client_secret secretKey secretary_password accessToken x-amz-security-token sessionid JSESSIONID x-api-key authCode authorization_code password_pin x-auth-login'.split(
    ' ',
  ),
)('%s is a secret', (name) => {
  expect(isSecretName(name)).toBe(true);
});

test('what is shown may still be kept from other origins', () => {
  expect(mayBeCredential('x-session-type')).toBe(true);
});

test.each([
  ['/countries?code=DE', true],
  ['/coupons?code=SUMMER25', true],
  ['/errors?code=not_found', true],
  ['/x?code=abc123', false],
  ['/x?code=SplxlOBeZQQYbYSWxSbIA', false],
  ['/x?code=ABC&state=1', false],
  ['/oauth/callback?code=ABC', false],
  ['/verify?code=123456', false],
])('the code of %s is shown: %s', (url, isShown) => {
  expect(redactUrl(url) === url).toBe(isShown);
  expect(redactHeader('location', `app://host${url}`, []).includes('REDACTED')).toBe(!isShown);
  expect(redactText(JSON.stringify({ url }), []).includes('REDACTED')).toBe(!isShown);
});

test.each([
  ['{"code":"DE"}', '{"code":"DE"}'],
  ['{"code":"invalid_client_id"}', '{"code":"invalid_client_id"}'],
  ['{"client_id":"a","code":"b"}', '{"client_id":"a","code":"REDACTED"}'],
  ['code=b&redirect_uri=c', 'code=REDACTED&redirect_uri=c'],
])('the body %s is shown as %s', (body, shown) => {
  expect(redactText(body, [])).toBe(shown);
});
