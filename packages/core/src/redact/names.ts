const CREDENTIAL_NAME =
  /auth(?![a-z])|authoriz|authenticat(?!e)|(?<!page.?)token(?!.?type)|secret|passw|passphrase|cookie|session|credential|signature|assertion|verifier|(api|access|private|subscription|functions|auth).?key|authcode|(\b|_)(jwt|otp|pwd|pass|pin)$/i;

/**
 * What only resembles those: longer words, counters, cursors, CORS headers, and names such as `token_url`, whose last word says
 * that they describe a secret.
 */
const LOOKALIKES =
  /secretar|(pos|ob)session|tokeni[sz]|authorize[dr]|\b(max|next).?token|^.*(rate.?limit|allow-).*|^.*(url|endpoint|type|method|count|length|policy|scopes?|timeout|[-_]at|[-_]in)$/gi;

/** Whether a header or key of this name may hold a credential. What is sent, shared and cached goes by this, to be safe. */
export const mayBeCredential = (name: string): boolean => CREDENTIAL_NAME.test(name);

/** The same for a query parameter, where some short names mean a credential that elsewhere do not. */
export const mayBeCredentialParameter = (name: string): boolean =>
  mayBeCredential(name) || /^(key|sig|code)$/i.test(name);

/** Whether a value of this name is redacted. */
export const isSecretName = (name: string): boolean => mayBeCredential(name.replace(LOOKALIKES, ''));

/** Whether the value of a query parameter is redacted. */
export function isSecretParameter(name: string, value: string, url: string): boolean {
  if (!/^code$/i.test(name)) return isSecretName(name) || /^(key|sig)$/i.test(name);
  // A country, a coupon or a status is short, and is no random mix. An OAuth code mostly comes with its flow's words too.
  return (
    !/^([A-Z\d_-]{1,12}|[A-Za-z_-]{1,12})$/.test(value) ||
    /auth|callback|token|verif|login|[?&]state=/i.test(url)
  );
}
