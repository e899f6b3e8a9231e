/** Calls a control route, and throws the server's own words for a rejection. */
export async function control<T>(method: string, path: string, json?: unknown): Promise<T> {
  const response = await fetch(`/__stopline/${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(json),
  });
  const value: unknown = await response.json();
  if (!response.ok) throw new Error((value as { error: string }).error);
  return value as T;
}
