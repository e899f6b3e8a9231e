export const typeAt = (view: DataView, offset: number): string =>
  String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(offset + index)));

/** A box of the ISO base media format, with the range of its content. */
export interface Box {
  type: string;
  start: number;
  end: number;
}

export function boxesIn(view: DataView, start: number, end: number): Box[] {
  const boxes: Box[] = [];
  for (let offset = start; offset + 8 <= end; ) {
    const declared = view.getUint32(offset);
    const isLarge = declared === 1;
    const size = isLarge ? view.getUint32(offset + 12) : declared || end - offset;
    if (size < 8) break;
    boxes.push({ type: typeAt(view, offset + 4), start: offset + (isLarge ? 16 : 8), end: offset + size });
    offset += size;
  }
  return boxes;
}

export function boxNamed(boxes: Box[], ...types: string[]): Box {
  const box = boxes.find(({ type }) => types.includes(type));
  if (!box) throw new RangeError(`there is no ${types[0]} box`);
  return box;
}
