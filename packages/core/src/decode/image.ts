import { type ImageMeta, imageMeta } from 'image-meta';

/** An image as it came, with what its header says. The pixels are not decoded. */
export interface HttpImage {
  bytes: Uint8Array;
  /** The media type that the bytes show, whatever the server called them: `image/png`. */
  type: string;
  /** In pixels, as displayed: after the rotation that EXIF asks for. */
  width: number;
  height: number;
  toBlob(): Blob;
}

/** The formats of the web. The parser knows more, some by signatures so short that plain text matches. */
const SUBTYPES: Record<string, string> = {
  png: 'png',
  jpg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  heic: 'heic',
  jxl: 'jxl',
  'jxl-stream': 'jxl',
  svg: 'svg+xml',
  bmp: 'bmp',
  ico: 'x-icon',
  tiff: 'tiff',
};

export function parseImage(bytes: Uint8Array): HttpImage | undefined {
  let meta: ImageMeta;
  try {
    meta = imageMeta(bytes);
  } catch {
    return;
  }
  const subtype = SUBTYPES[meta.type ?? ''];
  if (!subtype || !isWhatItSeems(meta, bytes)) return;
  const type = `image/${subtype}`;
  const [width, height] = (meta.orientation ?? 1) > 4 ? [meta.height, meta.width] : [meta.width, meta.height];
  return { bytes, type, width, height, toBlob: () => new Blob([bytes as BlobPart], { type }) };
}

function isWhatItSeems({ type }: ImageMeta, bytes: Uint8Array): boolean {
  // Text can start with "BM", but the size of a bitmap's header ends in zero bytes.
  if (type === 'bmp') return bytes[16] === 0 && bytes[17] === 0;
  if (type !== 'svg') return true;
  // An error page with an inline logo is not an SVG image: the first element decides.
  const start = new TextDecoder().decode(bytes.subarray(0, 8192)).replace(/<!--.*?-->/gs, '');
  return /<([a-z][\w:-]*)/i.exec(start)?.[1] === 'svg' && !/^\s*[[{"]|<!doctype html/i.test(start);
}
