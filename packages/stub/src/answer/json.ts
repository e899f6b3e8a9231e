/** `JSON.stringify`, which also writes a `bigint` with all its digits. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    const mark = `bigint${Math.random().toString(36).slice(2)}`;
    const text = JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? mark + member : member));
    return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
  }
}
