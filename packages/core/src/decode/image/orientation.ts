import { boxesIn, boxNamed, typeAt } from './boxes.ts';

// image-meta reads the orientation of a JPEG only. Of the eight orientations of EXIF, 5 to 8 swap the sides.

/** Whether an image is displayed a quarter turn from how it is stored. Browsers ignore the EXIF of a WebP. */
export function isRotatedSideways(subtype: string, bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (subtype === 'png') return pngOrientation(view) > 4;
    if (subtype === 'tiff') return tiffOrientation(view, 0) > 4;
    return subtype === 'jxl' && jxlOrientation(view) > 4;
  } catch {
    // The metadata is cut off, or a box is missing.
    return false;
  }
}

/** The chunk counts if it stands before the pixels. */
function pngOrientation(view: DataView): number {
  for (let chunk = 8; typeAt(view, chunk + 4) !== 'IDAT'; chunk += view.getUint32(chunk) + 12)
    if (typeAt(view, chunk + 4) === 'eXIf') return tiffOrientation(view, chunk + 8);
  return 1;
}

/** EXIF has the layout of TIFF. BigTIFF has wider counts and offsets. */
function tiffOrientation(view: DataView, start: number): number {
  const ORIENTATION_TAG = 0x112;
  const isLittleEndian = view.getUint8(start) === 0x49;
  const short = (offset: number): number => view.getUint16(offset, isLittleEndian);
  const long = (offset: number): number => view.getUint32(offset, isLittleEndian);
  const lowHalf = (offset: number): number => long(isLittleEndian ? offset : offset + 4);
  const isBig = short(start + 2) === 43;
  const directory = start + (isBig ? lowHalf(start + 8) : long(start + 4));
  const count = isBig ? lowHalf(directory) : short(directory);
  for (let index = 0; index < count; index++) {
    const entry = isBig ? directory + 8 + index * 20 : directory + 2 + index * 12;
    const value = entry + (isBig ? 12 : 8);
    if (short(entry) === ORIENTATION_TAG) return short(entry + 2) === 4 ? long(value) : short(value);
  }
  return 1;
}

/** It follows the size in the codestream, which is read a bit at a time, from the lowest. */
function jxlOrientation(view: DataView): number {
  let start = 0;
  if (view.getUint16(0) !== 0xff0a) {
    const box = boxNamed(boxesIn(view, 0, view.byteLength), 'jxlc', 'jxlp');
    start = box.start + (box.type === 'jxlp' ? 4 : 0);
  }
  let position = (start + 2) * 8;
  function read(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++, position++)
      value |= ((view.getUint8(position >> 3) >> (position & 7)) & 1) << bit;
    return value;
  }
  const isSmall = read(1);
  const skipLength = (): number => read(isSmall ? 5 : ([9, 13, 18, 30][read(2)] as number));
  skipLength();
  const hasRatio = read(3);
  if (!hasRatio) skipLength();
  const isAllDefault = read(1);
  const hasExtraFields = !isAllDefault && read(1);
  return hasExtraFields ? read(3) + 1 : 1;
}
