import { isSecretParameter } from './names.ts';
import { REDACTED } from './secrets.ts';

const JWT = /\beyJ[\w-]{8,}\.eyJ[\w-]{2,}\.[\w-]*/g;
const URL_PARAMETER = /((?:[?&#]|&amp;|\\u0026)([\w.-]{1,64})=)[^\s&"'<>\\#;,)]+/g;
/** The quotes may be escaped, as they are within a string of JSON. */
const QUOTED_PAIR = /((?<![\w-])([\w-]{1,64})(\\?"|)\s*:\s*\\?")[^"\\]+/g;
const NAMED_TAG = /<(?:meta|input)\s[^<>]*>/gi;

/** Redacts what hides inside other text: a URL in JSON, JSON in a page, an argument in GraphQL, a JWT anywhere. */
export function redactEmbedded(
  text: string,
  isSecret: (name: string) => boolean,
  reveal: readonly string[] = [],
): string {
  return text
    .replace(JWT, REDACTED)
    .replace(URL_PARAMETER, (whole, start: string, name: string, at: number, all: string) => {
      const around = all.slice(Math.max(0, at - 100), at + whole.length + 10);
      const isShortName =
        (name === 'sig' || name === 'code') &&
        !reveal.includes(name) &&
        isSecretParameter(name, whole.slice(start.length), around);
      return isSecret(name) || isShortName ? start + REDACTED : whole;
    })
    .replace(QUOTED_PAIR, (whole, start: string, name: string, quote: string) =>
      // A bare name is code, in which `credentials: "include"` is no secret.
      isSecret(name) && (quote || /passw|secret/i.test(name)) ? start + REDACTED : whole,
    )
    .replace(NAMED_TAG, (tag) =>
      isSecret(/\sname=["']?([\w.-]+)/i.exec(tag)?.[1] ?? '')
        ? tag.replace(/(\s(?:content|value)=)("[^"]+"|'[^']+')/i, `$1"${REDACTED}"`)
        : tag,
    );
}
