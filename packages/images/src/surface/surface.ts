/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** A rectangle in whole pixels, from the top left of the image as it is displayed. */
export interface Region extends Size {
  x: number;
  y: number;
}

/** Red, green, blue and alpha for each pixel, row by row, as in `ImageData`. */
export interface Pixels extends Size {
  data: Uint8ClampedArray | Uint8Array;
}

/** An upright image for a processor to work on, alike on sharp and on a canvas. Each method gives a new one. */
export interface Surface extends Size {
  /** A region of it, scaled to a size. */
  draw(region: Region, size: Size): Promise<Surface>;
  /** A copy of its pixels. */
  pixels(): Promise<Pixels>;
  /** One made of these pixels. */
  withPixels(pixels: Pixels): Promise<Surface>;
}

/** A surface as the pipeline has it. */
export interface Encodable extends Surface {
  /** Whether its pixels were replaced, and so may be transparent whatever the format was. */
  isRepainted: boolean;
  encode(type: 'image/png' | 'image/jpeg' | 'image/webp'): Promise<Uint8Array>;
}

export const QUALITY = 0.9;

export function checkPixels({ data, width, height }: Pixels): void {
  if (
    ![width, height].every((side) => Number.isInteger(side) && side > 0) ||
    data?.length !== width * height * 4
  ) {
    throw new TypeError(`${width} by ${height} pixels take 4 bytes each, and there are ${data?.length}`);
  }
}
