import type { Region, Size, Surface } from './surface/surface.ts';

/** One step from an image to another. */
export interface ImageProcessor {
  /** Names the step and all its settings. Results are cached by it. */
  key: string;
  process(image: Surface): Surface | Promise<Surface>;
}

/** The options of `resize`. With one side alone, the other follows. */
export interface ResizeOptions extends Partial<Size> {
  /**
   * `fit`, the default, keeps all of the image within the size. `fill` covers the size, and crops about the centre.
   * `stretch` gives up the proportions.
   */
  mode?: 'fit' | 'fill' | 'stretch';
  /** With `false`, a smaller image is not scaled up. */
  enlarge?: boolean;
}

const side = (length: number): number => Math.max(1, Math.round(length));

/** An image that would come out the same is not touched, and so not encoded again. */
const drawn = (image: Surface, region: Region, size: Size): Surface | Promise<Surface> =>
  [region, size].every(({ width, height }) => width === image.width && height === image.height)
    ? image
    : image.draw(region, size);

/**
 * Scales an image.
 *
 * @example
 * fetcher.load(url, { processors: [resize({ width: 200, height: 200, mode: 'fill' })] });
 */
export function resize({ width, height, mode = 'fit', enlarge = true }: ResizeOptions): ImageProcessor {
  const given = [width, height].filter((length) => length !== undefined);
  if (!given.length || !given.every((length) => Number.isFinite(length) && length > 0))
    throw new TypeError('resize takes a width, a height or both, in pixels');
  if (!['fit', 'fill', 'stretch'].includes(mode))
    throw new TypeError(`resize has the modes fit, fill and stretch, not ${mode}`);

  return {
    key: `resize ${width} ${height} ${mode} ${enlarge}`,
    process(image) {
      const whole = { x: 0, y: 0, width: image.width, height: image.height };
      const most = enlarge ? Infinity : 1;
      const [across, down] = [(width ?? Infinity) / image.width, (height ?? Infinity) / image.height];
      const scaled = (x: number, y: number): Size => ({
        width: side(image.width * Math.min(x, most)),
        height: side(image.height * Math.min(y, most)),
      });
      if (!width || !height || mode === 'fit')
        return drawn(image, whole, scaled(Math.min(across, down), Math.min(across, down)));
      if (mode === 'stretch') return drawn(image, whole, scaled(across, down));

      const scale = Math.max(across, down);
      const part = { width: side(width / scale), height: side(height / scale) };
      const region = { x: (image.width - part.width) >> 1, y: (image.height - part.height) >> 1, ...part };
      return drawn(image, region, scale > most ? part : { width: side(width), height: side(height) });
    },
  };
}

/** Cuts a rectangle out of an image. Without `x` or `y` it is centred that way. What lies outside the image is left off. */
export function crop({ x, y, width, height }: Size & Partial<Region>): ImageProcessor {
  if (!(width > 0 && height > 0) || ![x ?? 0, y ?? 0, width, height].every(Number.isFinite))
    throw new TypeError('crop takes a width and a height in pixels, and may take x and y');
  const span = (start: number | undefined, length: number, whole: number): [number, number] => {
    const from = start === undefined ? Math.floor((whole - side(length)) / 2) : Math.round(start);
    return [Math.max(from, 0), Math.min(from + side(length), whole) - Math.max(from, 0)];
  };
  return {
    key: `crop ${x} ${y} ${width} ${height}`,
    process(image) {
      const [[left, across], [top, down]] = [span(x, width, image.width), span(y, height, image.height)];
      if (across < 1 || down < 1)
        throw new RangeError(`the crop lies outside the image of ${image.width} by ${image.height} pixels`);
      const size = { width: across, height: down };
      return drawn(image, { x: left, y: top, ...size }, size);
    },
  };
}

/** Several processors as one, which applies them in order. */
export function compose(...processors: readonly ImageProcessor[]): ImageProcessor {
  if (processors.some((one) => typeof one?.key !== 'string' || typeof one.process !== 'function'))
    throw new TypeError('A processor has a key and a process function');
  return {
    key: JSON.stringify(processors.map(({ key }) => key)),
    async process(first) {
      let image = first;
      for (const processor of processors) {
        image = await processor.process(image);
        if (!image?.draw)
          throw new TypeError(`the processor "${processor.key}" returned no image: use draw or withPixels`);
      }
      return image;
    },
  };
}
