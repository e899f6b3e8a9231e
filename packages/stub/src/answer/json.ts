/** `JSON.stringify`, which also writes a `bigint` with all its digits. */
export function toJson(value: unknown, indent?: string): string | undefined {
  try {
    return JSON.stringify(value, null, indent);
  } catch {
    const mark = `bigint${Math.random().toString(36).slice(2)}`;
    const text = JSON.stringify(
      value,
      (_, member) => (typeof member === 'bigint' ? mark + member : member),
      indent,
    );
    return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
  }
}
