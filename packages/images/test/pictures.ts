import sharp from 'sharp';

const COLOURS = { red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255], white: [255, 255, 255] };

/** Red and green above, blue and white below. */
export function quarters(width = 80, height = 40) {
  const colours = Object.values(COLOURS);
  const pixels = Array.from(
    { length: width * height },
    (_, at) => colours[(at / width < height / 2 ? 0 : 2) + (at % width < width / 2 ? 0 : 1)],
  );
  return sharp(Buffer.from(pixels.flat()), { raw: { width, height, channels: 3 } });
}

/** The size of an image and the colours near its corners, as in `80x40 red green blue white`. */
export async function look(bytes) {
  const { data, info } = await sharp(bytes)
    .rotate()
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const nameAt = ([x, y]) =>
    Object.keys(COLOURS).find((name) =>
      COLOURS[name].every((value, channel) => Math.abs(value - data[(y * width + x) * 3 + channel]) < 70),
    );
  return `${width}x${height} ${[
    [1, 1],
    [width - 2, 1],
    [1, height - 2],
    [width - 2, height - 2],
  ]
    .map(nameAt)
    .join(' ')}`;
}

export const PICTURES = {
  '/plain.png': await quarters().png().toBuffer(),
  '/plain.webp': await quarters().webp().toBuffer(),
  '/plain.gif': await quarters().gif().toBuffer(),
  // Stored lying down, and shown turned to the right.
  '/turned.jpg': await quarters()
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
    .toBuffer(),
  '/mirrored.jpg': await quarters()
    .withMetadata({ orientation: 2 })
    .jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
    .toBuffer(),
  '/plain.avif': await quarters().avif().toBuffer(),
  '/turned.png': await quarters().withMetadata({ orientation: 6 }).png().toBuffer(),
  '/turned.webp': await quarters().withMetadata({ orientation: 6 }).webp().toBuffer(),
  '/inches.svg': Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="1in" height="0.5in" viewBox="0 0 2 1"><path d="M0 0h2v1H0z" fill="red"/></svg>',
  ),
  '/sizeless.svg': Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="100%"><rect width="100%" height="100%" fill="red"/></svg>',
  ),
  '/drawn.svg': Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><path d="M0 0h80v40H0z" fill="red"/></svg>',
  ),
};

/** The same for sharp and for a canvas: a picture, the steps as data, and the type and look of the result. */
export const GEOMETRY = [
  ['/plain.png', [['resize', { width: 40, height: 40 }]], 'png 40x20 red green blue white'],
  ['/plain.png', [['resize', { height: 15 }]], 'png 30x15 red green blue white'],
  ['/plain.png', [['resize', { width: 20, height: 30, mode: 'stretch' }]], 'png 20x30 red green blue white'],
  ['/plain.png', [['resize', { width: 200, height: 200, enlarge: false }]], 'png 80x40 red green blue white'],
  [
    '/plain.png',
    [['resize', { width: 200, height: 200, mode: 'fill', enlarge: false }]],
    'png 40x40 red green blue white',
  ],
  [
    '/plain.png',
    [
      ['crop', { x: 0, width: 60, height: 99 }],
      ['resize', { width: 10, height: 40, mode: 'fill' }],
    ],
    'png 10x40 red red blue blue',
  ],
  ['/plain.webp', [['crop', { x: 50, y: 25, width: 99, height: 99 }]], 'webp 30x15 white white white white'],
  ['/plain.gif', [['resize', { width: 160 }]], 'png 160x80 red green blue white'],
  ['/turned.jpg', [['resize', { width: 20 }]], 'jpeg 20x40 blue red white green'],
  ['/turned.jpg', [['crop', { x: 22, y: 0, width: 18, height: 80 }]], 'jpeg 18x80 red red green green'],
  ['/mirrored.jpg', [['crop', { x: 0, y: 0, width: 30, height: 40 }]], 'jpeg 30x40 green green white white'],
  ['/turned.png', [['resize', { width: 20 }]], 'png 20x40 blue red white green'],
  ['/turned.webp', [['resize', { width: 40 }]], 'webp 40x20 red green blue white'],
  ['/inches.svg', [['crop', { x: 6, width: 999, height: 999 }]], 'png 90x48 red red red red'],
  ['/sizeless.svg', [['resize', { width: 30 }]], 'png 30x15 red red red red'],
  ['/drawn.svg', [['resize', { width: 20 }]], 'png 20x10 red red red red'],
];
