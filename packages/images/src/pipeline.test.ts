import { expect, test } from 'vitest';
import { BASE, failure, fake } from '../../core/test/fakes.ts';
import { GEOMETRY, look, PICTURES, quarters } from '../test/pictures.ts';
import { compose, createImageFetcher, crop, resize } from './index.ts';

const fetcherOf = (bytes, options) =>
  createImageFetcher({
    manager: fake({}, ({ url }) => ({ body: new Uint8Array(bytes ?? PICTURES[url.replace(BASE, '')]) })).api,
    ...options,
  });

test.each(GEOMETRY)('on sharp, %s with %j is %s', async (url, steps, expected) => {
  const image = await fetcherOf().load(url, {
    processors: [compose(...steps.map(([name, options]) => ({ crop, resize })[name](options)))],
  });
  expect(`${image.type.slice(6)} ${await look(image.bytes)}`).toBe(expected);
  expect(expected).toContain(` ${image.width}x${image.height} `);
});

test.each([
  ['/turned.png', 40],
  ['/turned.webp', 80],
  ['/inches.svg', 96],
  ['/sizeless.svg', 300],
])('%s is %i wide, as in a browser', async (url, width) => {
  expect((await fetcherOf().load(url)).width).toBe(width);
});

test('scales down to a longest side, and leaves a smaller image as it came', async () => {
  const fetcher = fetcherOf(undefined, { maxSide: 20 });
  expect(await look((await fetcher.load('/turned.jpg')).bytes)).toBe('10x20 blue red white green');
  expect(Buffer.from((await fetcher.load('/turned.jpg', { maxSide: 80 })).bytes)).toEqual(
    PICTURES['/turned.jpg'],
  );
});

test('a processor of your own works on the upright pixels, and what it paints is kept as PNG', async () => {
  const process = async (image) => {
    const pixels = await image.pixels();
    return image.withPixels({ ...pixels, data: pixels.data.map((value, at) => (at % 4 ? value : 255)) });
  };
  const image = await fetcherOf().load('/turned.jpg', { processors: [{ key: 'redder', process }] });
  expect([image.type, await look(image.bytes)]).toEqual(['image/png', '40x80  red white ']);
});

test('a decoder of your own reads another format', async () => {
  const decode = ([, width, height]) => ({
    width,
    height,
    data: new Uint8Array(width * height * 4).fill(255),
  });
  const decoders = [{ canDecode: (bytes) => bytes[0] === 7, decode }];
  expect(await look((await fetcherOf([7, 4, 5], { decoders }).load('/')).bytes)).toBe(
    '4x5 white white white white',
  );
  expect((await fetcherOf(undefined, { decoders }).load('/plain.gif')).type).toBe('image/gif');
});

test.each(['/plain.png', '/plain.webp', '/plain.gif', '/turned.jpg', '/plain.avif', '/drawn.svg'])(
  '%s is refused if it is cut off, and taken with bytes after its end',
  async (url) => {
    const whole = PICTURES[url];
    const error = await failure(fetcherOf(whole.subarray(0, -14)).load('/'));
    expect([error.kind, error.message]).toEqual([
      'decoding',
      expect.stringContaining('is cut off or damaged'),
    ]);
    expect((await fetcherOf(Buffer.concat([whole, Buffer.alloc(9)])).load('/')).bytes).toHaveLength(
      whole.length + 9,
    );
  },
);

const huge = Buffer.from(PICTURES['/plain.png']);
for (const at of [16, 20]) huge.writeUInt32BE(50_000, at);

test.each([
  [huge, [], 'limit', 'an image of 50000 by 50000 pixels is over maxPixels (100000000)'],
  [await quarters(2, 4000).png().toBuffer(), [resize({ width: 2000 })], 'limit', '2000 by 4000000 pixels'],
  [
    Buffer.from(PICTURES['/plain.png']).fill(7, 70, 110),
    [resize({ width: 9 })],
    'decoding',
    'the image cannot be used',
  ],
  [
    undefined,
    [crop({ x: 90, width: 9, height: 9 })],
    'decoding',
    'the crop lies outside the image of 80 by 40 pixels',
  ],
  [undefined, [{ key: 'lazy', process() {} }], 'decoding', 'the processor "lazy" returned no image'],
])('refuses clearly (%#)', async (bytes, processors, kind, words) => {
  expect(await failure(fetcherOf(bytes).load('/plain.png', { processors }))).toMatchObject({
    kind,
    message: expect.stringContaining(words),
  });
});

test.each([
  [() => resize({})],
  [() => resize({ width: -1 })],
  [() => resize({ width: 1, mode: 'cover' })],
  [() => crop({ width: 1 })],
  [() => fetcherOf().load('/', { priority: 'top' })],
])('refuses bad options (%#)', (make) => {
  expect(make).toThrow(TypeError);
});

test('an SVG in UTF-16 reads like one in UTF-8', async () => {
  const bytes = Buffer.from(`\ufeff${PICTURES['/drawn.svg']}`, 'utf16le');
  for (const order of [bytes, Buffer.from(bytes).swap16()])
    expect((await fetcherOf(order).load('/', { processors: [resize({ width: 20 })] })).height).toBe(10);
});
