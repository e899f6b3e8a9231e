import type { HttpImage } from '@stopline/core';
import { decodeLeniently } from '@stopline/core/shared';

/**
 * Whether a file reaches its own end. A download that was cut short at the source still has a good header, and a
 * browser shows its upper half without a word.
 */
export function isWhole({ bytes, type }: HttpImage): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 'image/webp') return view.getUint32(4, true) + 8 <= bytes.length + 1;
  if (type === 'image/gif')
    return bytes.subarray(-64).some((byte, at, end) => byte === 0x3b && end[at - 1] === 0);
  if (type === 'image/png') {
    for (let at = 8; at + 12 <= bytes.length; at += view.getUint32(at) + 12)
      if (view.getUint32(at + 4) === 0x49454e44) return true;
    return false;
  }
  if (type === 'image/svg+xml') return hasSvgEnd(decodeLeniently(bytes));
  if (type === 'image/avif' || type === 'image/heic') return hasAllBoxes(view);
  if (type !== 'image/jpeg') return true;

  // Past the segments before the scan, since a thumbnail among them has an end of its own.
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda)
    at += bytes[at + 1] === 0xff ? 1 : view.getUint16(at + 2) + 2;
  for (let end = bytes.lastIndexOf(0xd9); end > at; end = bytes.lastIndexOf(0xd9, end - 1))
    if (bytes[end - 1] === 0xff) return true;
  return false;
}

/** Up to the end of the box with the pixels. A length of 1 is followed by a longer one, and 0 runs to the end of the file. */
function hasAllBoxes(view: DataView): boolean {
  let at = 0;
  while (at + 16 <= view.byteLength) {
    const length = view.getUint32(at) === 1 ? Number(view.getBigUint64(at + 8)) : view.getUint32(at);
    if (length < 8) return length === 0;
    if (view.getUint32(at + 4) === 0x6d646174) return at + length <= view.byteLength;
    at += length;
  }
  return at === view.byteLength;
}

/** The root's end tag, with any prefix, or a root that is an empty element. Comments and instructions may follow. */
function hasSvgEnd(text: string): boolean {
  const markup = text.replace(/<!--.*?(-->|$)|<\?.*?(\?>|$)/gs, '');
  const lastTag = markup.slice(markup.lastIndexOf('<'));
  if (/^<\/([^\s:>]+:)?svg\s*>[\s\0]*$/.test(lastTag)) return true;
  const isOnlySvgTag = markup.match(/<([^\s:<>]+:)?svg[\s/>]/g)?.length === 1;
  return isOnlySvgTag && /^<([^\s:>]+:)?svg[\s/]/.test(lastTag) && /\/>[\s\0]*$/.test(lastTag);
}
