import { type HttpImage, type HttpRequest, RequestError } from '@stopline/core';
import { readImage } from '@stopline/core/shared';
import { openImage, openPixels } from '#surface';
import { isWhole } from './is-whole.ts';
import { compose, type ImageProcessor, resize } from './processors.ts';
import type { Settings } from './settings.ts';
import type { Encodable, Size } from './surface/surface.ts';

/** An image that is past `maxPixels`. */
class TooManyPixelsError extends RangeError {}

/** An image whose pixels cannot be read. The cause says why. */
export class DamagedImageError extends Error {}

const damaged = (cause: unknown): Promise<never> => Promise.reject(new DamagedImageError('', { cause }));

function checkSize({ width, height }: Size, maxPixels: number): void {
  if (width * height > maxPixels)
    throw new TooManyPixelsError(`an image of ${width} by ${height} pixels is over maxPixels (${maxPixels})`);
}

/** Reads what was downloaded or put. `undefined` if it is no image at all. */
export async function readOriginal(
  given: Uint8Array,
  contentType: string | null,
  { decoders, maxPixels }: Settings,
): Promise<HttpImage | undefined> {
  const decoded =
    (await decoders.find((decoder) => decoder.canDecode(given, contentType))?.decode(given)) ?? given;
  if (!ArrayBuffer.isView(decoded)) checkSize(decoded, maxPixels);
  const bytes = ArrayBuffer.isView(decoded) ? decoded : await (await openPixels(decoded)).encode('image/png');
  const image = await readImage(bytes);
  if (!image) return;
  checkSize(image, maxPixels);
  if (!(image.width > 0 && image.height > 0 && isWhole(image)))
    throw new Error(`the ${image.type} is cut off or damaged`);
  return image;
}

/** Gives the very same image if no step changes it. */
export async function processImage(
  image: HttpImage,
  processors: readonly ImageProcessor[],
  maxSide: number | undefined,
  maxPixels: number,
): Promise<HttpImage> {
  const isTooLong =
    maxSide !== undefined && Math.max(image.width, image.height) > maxSide && image.type !== 'image/svg+xml';
  if (!processors.length && !isTooLong) return image;
  // Last, so that a crop counts the pixels of the original.
  const steps = [
    ...processors,
    ...(maxSide === undefined ? [] : [resize({ width: maxSide, height: maxSide, enlarge: false })]),
  ];
  const opened = await openImage(image, maxPixels).catch(damaged);
  // sharp decodes only when it is asked for pixels.
  const first = withPixelLimit(
    {
      ...opened,
      draw: (region, size) => opened.draw(region, size).catch(damaged),
      pixels: () => opened.pixels().catch(damaged),
    },
    maxPixels,
  );
  const last = (await compose(...steps).process(first)) as Encodable;
  if (last === first) return image;
  const keepsFormat = image.type === 'image/webp' || (image.type === 'image/jpeg' && !last.isRepainted);
  return (await readImage(
    await last.encode(keepsFormat ? (image.type as 'image/jpeg') : 'image/png'),
  )) as HttpImage;
}

/** A thin image that is scaled to a width can come out enormous. */
function withPixelLimit(surface: Encodable, maxPixels: number): Encodable {
  checkSize(surface, maxPixels);
  return {
    ...surface,
    async draw(region, size) {
      const { x, y, width, height } = region;
      const isInside = x >= 0 && y >= 0 && x + width <= surface.width && y + height <= surface.height;
      if (
        !isInside ||
        ![x + 1, y + 1, width, height, size.width, size.height].every(
          (length) => Number.isInteger(length) && length > 0,
        )
      ) {
        throw new RangeError('draw takes a region within the image, and a size, in whole pixels');
      }
      checkSize(size, maxPixels);
      return withPixelLimit((await surface.draw(region, size)) as Encodable, maxPixels);
    },
    withPixels: async (pixels) => withPixelLimit((await surface.withPixels(pixels)) as Encodable, maxPixels),
  };
}

/** The error of a load, for what reading or processing its image threw. */
export function toImageError(request: HttpRequest, cause: unknown): RequestError {
  if (cause instanceof RequestError) return cause;
  const isTooLarge = cause instanceof TooManyPixelsError || /pixel limit/.test(`${cause}`);
  if (isTooLarge) return new RequestError(request, 'limit', '', { cause });
  return new RequestError(request, 'decoding', 'the image cannot be used', { cause });
}
