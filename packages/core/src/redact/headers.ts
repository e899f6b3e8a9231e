import { hideSecrets, isSecretName, REDACTED, redactUrl } from './secrets.ts';

/** A header's value, safe to show. The scheme of a credential stays, since a wrong one is a common fault. */
export function redactHeader(name: string, value: string, secrets: readonly string[]): string {
  if (/^(https?:\/)?\//.test(value) && !isSecretName(name))
    return hideSecrets(redactUrl(value, secrets), secrets);
  if (!value || (!isSecretName(name) && hideSecrets(value, secrets) === value)) return value;
  return `${/^(basic|bearer|digest|dpop|token) /i.exec(value)?.[0] ?? ''}${REDACTED}`;
}
