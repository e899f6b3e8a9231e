import type { HttpImage } from '@stopline/core';
import { checkPixels, type Encodable, type Pixels, QUALITY, type Region, type Size } from './surface.ts';

// What `#surface` is in a bundle for the browser.

type Source = (ImageBitmap | OffscreenCanvas | HTMLImageElement) & Size;

function contextOf({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new RangeError(`this browser cannot create a canvas of ${width} by ${height} pixels`);
  context.imageSmoothingQuality = 'high';
  return context;
}

function surfaceOf(source: Source, isRepainted: boolean): Encodable {
  const whole = { x: 0, y: 0, width: source.width, height: source.height };
  const paint = ({ x, y, width, height }: Region, size: Size): OffscreenCanvasRenderingContext2D => {
    const context = contextOf(size);
    context.drawImage(source, x, y, width, height, 0, 0, size.width, size.height);
    return context;
  };
  return {
    width: whole.width,
    height: whole.height,
    isRepainted,
    draw: async (region, size) => surfaceOf(paint(region, size).canvas, isRepainted),
    async pixels() {
      const { data, width, height } = paint(whole, whole).getImageData(0, 0, whole.width, whole.height);
      return { data, width, height };
    },
    withPixels: (pixels) => openPixels(pixels),
    async encode(type) {
      const canvas = source instanceof OffscreenCanvas ? source : paint(whole, whole).canvas;
      return new Uint8Array(await (await canvas.convertToBlob({ type, quality: QUALITY })).arrayBuffer());
    },
  };
}

export async function openPixels(pixels: Pixels): Promise<Encodable> {
  checkPixels(pixels);
  const context = contextOf(pixels);
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels.data), pixels.width, pixels.height), 0, 0);
  return surfaceOf(context.canvas, true);
}

/** A browser turns an image as its EXIF asks. */
export async function openImage(image: HttpImage, _maxPixels: number): Promise<Encodable> {
  if (image.type !== 'image/svg+xml') return surfaceOf(await createImageBitmap(image.toBlob()), false);
  // Only an element reads SVG.
  const element = Object.assign(new Image(image.width, image.height), {
    src: URL.createObjectURL(image.toBlob()),
  });
  await element.decode().finally(() => URL.revokeObjectURL(element.src));
  const context = contextOf(image);
  context.drawImage(element, 0, 0, image.width, image.height);
  return surfaceOf(context.canvas, false);
}
