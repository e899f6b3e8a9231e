import { type ImageMeta, imageMeta } from 'image-meta';
import type { HttpImage } from '../../model/decoding.ts';
import { bytesToBlob } from '../../platform/blob.ts';
import { heifSize } from './heif-size.ts';
import { isRotatedSideways } from './orientation.ts';
import { svgSize } from './svg-size.ts';

/** The raster formats of the web. The parser knows more, some by signatures so short that plain text matches. */
const SUBTYPES: Record<string, string> = {
  png: 'png',
  jpg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  heic: 'heic',
  jxl: 'jxl',
  'jxl-stream': 'jxl',
  bmp: 'bmp',
  ico: 'x-icon',
  tiff: 'tiff',
};

type ImageHeader = Pick<HttpImage, 'type' | 'width' | 'height'>;

/** The type of an image, and its size as it is displayed. `undefined` for bytes that are no image. */
export function parseImage(bytes: Uint8Array): HttpImage | undefined {
  const svg = svgSize(bytes);
  const header = svg ? { type: 'image/svg+xml', ...svg } : readRasterHeader(bytes);
  return header && { bytes, ...header, toBlob: () => bytesToBlob(bytes, header.type) };
}

function readRasterHeader(bytes: Uint8Array): ImageHeader | undefined {
  let meta: ImageMeta;
  try {
    // The parser takes only this realm's class, and a test's DOM has another.
    meta = imageMeta(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch {
    return undefined;
  }
  const subtype = SUBTYPES[meta.type ?? ''];
  // Text can start with "BM", but the size of a bitmap's header ends in zero bytes.
  if (!subtype || (subtype === 'bmp' && (bytes[16] !== 0 || bytes[17] !== 0))) return undefined;
  // Of the sizes in an icon, browsers show the largest.
  const { width, height } = (meta.images ?? []).reduce(
    (largest, one) => (one.width * one.height > largest.width * largest.height ? one : largest),
    meta,
  );
  const type = `image/${subtype}`;
  if (subtype === 'avif' || subtype === 'heic') return { type, width, height, ...heifSize(bytes) };
  const isSideways = subtype === 'jpeg' ? (meta.orientation ?? 1) > 4 : isRotatedSideways(subtype, bytes);
  return isSideways ? { type, width: height, height: width } : { type, width, height };
}
