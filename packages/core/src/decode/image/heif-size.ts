import { type Box, boxesIn, boxNamed } from './boxes.ts';

/**
 * The size of an AVIF or HEIC image: that of its primary item, cropped and rotated. Its tiles and thumbnails have other
 * sizes, and its EXIF does not count. `undefined` if the metadata does not say.
 */
export function heifSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const fractionAt = (offset: number): number =>
    Math.round(view.getUint32(offset) / view.getUint32(offset + 4));
  let [width, height] = [0, 0];
  try {
    for (const { type, start } of primaryProperties(view)) {
      if (type === 'ispe') [width, height] = [view.getUint32(start + 4), view.getUint32(start + 8)];
      if (type === 'clap') [width, height] = [fractionAt(start), fractionAt(start + 8)];
      // It counts quarter turns.
      if (type === 'irot' && view.getUint8(start) % 2) [width, height] = [height, width];
    }
  } catch {
    return undefined;
  }
  return width > 0 && height > 0 && Number.isFinite(width * height) ? { width, height } : undefined;
}

/** In the order in which they apply. */
function primaryProperties(view: DataView): Box[] {
  const meta = boxNamed(boxesIn(view, 0, view.byteLength), 'meta');
  const inMeta = boxesIn(view, meta.start + 4, meta.end);
  const pitm = boxNamed(inMeta, 'pitm');
  const iprp = boxNamed(inMeta, 'iprp');
  const inIprp = boxesIn(view, iprp.start, iprp.end);
  const ipco = boxNamed(inIprp, 'ipco');
  const ipma = boxNamed(inIprp, 'ipma');
  const properties = boxesIn(view, ipco.start, ipco.end);

  // Version 0 of a box has ids of two bytes, and later ones of four.
  const idSize = (box: Box): number => (view.getUint8(box.start) ? 4 : 2);
  const idAt = (box: Box, offset: number): number =>
    idSize(box) === 4 ? view.getUint32(offset) : view.getUint16(offset);
  const primaryId = idAt(pitm, pitm.start + 4);
  const indexSize = view.getUint8(ipma.start + 3) & 1 ? 2 : 1;
  const found: Box[] = [];
  for (let entry = ipma.start + 8; entry < ipma.end; ) {
    const first = entry + idSize(ipma) + 1;
    const end = first + view.getUint8(first - 1) * indexSize;
    for (let offset = first; offset < end && idAt(ipma, entry) === primaryId; offset += indexSize) {
      const index = indexSize === 2 ? view.getUint16(offset) & 0x7fff : view.getUint8(offset) & 0x7f;
      const property = properties[index - 1];
      if (property) found.push(property);
    }
    entry = end;
  }
  return found;
}
