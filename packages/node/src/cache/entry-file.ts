import { crc32 } from 'node:zlib';
import type { CacheEntry } from '@stopline/core';

// Format 1: "SLC", the version, the CRC-32 of all that follows, the expiry as a float, the length of the JSON,
// the JSON of the meta, the body. Numbers are big-endian. Only the checksum shows what a power cut has left of a file.

const MARK = Buffer.from('SLC\x01');
export const HEAD_BYTES = 20;

export function encodeEntry({ meta, body, expiresAt = Infinity }: CacheEntry): Buffer {
  const json = Buffer.from(JSON.stringify({ meta }));
  const file = Buffer.concat([MARK, Buffer.alloc(HEAD_BYTES - MARK.length), json, body]);
  file.writeDoubleBE(expiresAt, 8);
  file.writeUInt32BE(json.length, 16);
  file.writeUInt32BE(crc32(file.subarray(8)), 4);
  return file;
}

/** `undefined` if this is not the head of an entry in this format. */
export const expiryOf = (head: Buffer): number | undefined =>
  head.length >= HEAD_BYTES && MARK.equals(head.subarray(0, 4)) ? head.readDoubleBE(8) : undefined;

export function decodeEntry(file: Buffer): CacheEntry | undefined {
  const expiresAt = expiryOf(file);
  if (expiresAt === undefined || crc32(file.subarray(8)) !== file.readUInt32BE(4)) return;
  const end = HEAD_BYTES + file.readUInt32BE(16);
  const { meta } = JSON.parse(file.toString('utf8', HEAD_BYTES, end));
  return {
    meta,
    body: new Uint8Array(file.subarray(end)),
    expiresAt: expiresAt === Infinity ? undefined : expiresAt,
  };
}
