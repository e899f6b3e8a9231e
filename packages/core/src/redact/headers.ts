import { redactEmbedded } from './embedded.ts';
import { isSecretName } from './names.ts';
import { hideSecrets, REDACTED, redactUrl } from './secrets.ts';

/** A header's value, safe to show. The scheme of a credential stays, since a wrong one is a common fault. */
export function redactHeader(name: string, value: string, secrets: readonly string[]): string {
  if (!isSecretName(name)) {
    // `Location`, `Link` and others hold URLs.
    const [url = '', ...fragment] = value.split(/(?=#)/);
    const isUrl = /^(https?:\/)?\//.test(value);
    const shown = redactEmbedded(isUrl ? redactUrl(url, secrets) + fragment.join('') : value, isSecretName);
    if (isUrl || shown !== value || hideSecrets(value, secrets) === value) return hideSecrets(shown, secrets);
  }
  if (!value) return value;
  return `${/^(basic|bearer|digest|dpop|token) /i.exec(value)?.[0] ?? ''}${REDACTED}`;
}
