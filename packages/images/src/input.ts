import type { ImageInput } from './types.ts';

/** A copy of the bytes. A Blob is known by its shape, since a test's DOM has a class of its own, and an old one at that. */
export async function bytesOf(input: ImageInput): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input);
  if (!('size' in input)) return new Uint8Array(input.bytes);
  if (input.arrayBuffer) return new Uint8Array(await input.arrayBuffer());
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(input);
  });
}
