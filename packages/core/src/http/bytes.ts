/** Not by `instanceof`: under jsdom, and in Jest, the class of that name is not the one that Node's own functions give. */
export const isBytes = (value: unknown): value is Uint8Array =>
  (value as Uint8Array | undefined)?.[Symbol.toStringTag] === 'Uint8Array';

export const isBuffer = (value: unknown): value is ArrayBuffer =>
  (value as ArrayBuffer | undefined)?.[Symbol.toStringTag] === 'ArrayBuffer';

/** Not through a Blob, since that of jsdom has no stream. */
export const toStream = (body: Uint8Array | string): ReadableStream<Uint8Array> =>
  new Response(body as BodyInit).body as ReadableStream<Uint8Array>;
