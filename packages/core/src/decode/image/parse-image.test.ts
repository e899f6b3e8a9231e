import sharp from 'sharp';
import { expect, test } from 'vitest';
import { parseImage } from './parse-image.ts';

function sizeOf(bytes) {
  const image = parseImage(bytes);
  return image && [image.width, image.height];
}

test.each([['jpeg'], ['png'], ['avif'], ['tiff'], ['tiff', { bigtiff: true }]])(
  'a %s has its sides swapped in the orientations 5 to 8 (%#)',
  async (format, options) => {
    for (let orientation = 1; orientation <= 8; orientation++) {
      const bytes = await sharp({ create: { width: 60, height: 20, channels: 3, background: 'red' } })
        .withMetadata({ orientation })
        .toFormat(format, options)
        .toBuffer();
      expect(sizeOf(bytes)).toEqual(orientation > 4 ? [20, 60] : [60, 20]);
    }
  },
);

test('a JPEG XL is rotated by its codestream, and a tiled HEIC has the size of the whole', () => {
  // The starts of files that cjxl and heif-enc wrote.
  const jxl =
    '0000000c4a584c200d0a870a00000014667479706a786c20000000006a786c20000000e16a786c7000000000ff0a9800765820245f0a';
  const heic =
    'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAA85tZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAACAAAAEGlkYXQAAAAAACgAFAAAAExpbG9jAQAAAERAAAMAAQAAAAAAAAPyAAEAAAAAAAAANAACAAEAAAAAAAAAAQAAAAAAAAAIAAMAAAAAAAAEJgABAAAAAAAAALgAAABNaWluZgAAAAAAAwAAABVpbmZlAgAAAQABAABodmMxAAAAABVpbmZlAgAAAAACAABncmlkAAAAABVpbmZlAgAAAQADAABFeGlmAAAAAsJpcHJwAAACn2lwY28AAABzaHZjQwEDcAAAAAAAAAAAAB7wAPz9+PgAAA8DIAABABhAAQwB//8DcAAAAwCQAAADAAADAB66AkAhAAEAJ0IBAQNwAAADAJAAAAMAAAMAHqAggQWW6q6a5sCAAAADAIAAAAMAhCIAAQAGRAHBc8GJAAAAFGlzcGUAAAAAAAAAQAAAAEAAAAAUaXNwZQAAAAAAAAAoAAAAFAAAAexjb2xycHJvZgAAAeBsY21zBCAAAG1udHJSR0IgWFlaIAfiAAMAFAAJAA4AHWFjc3BNU0ZUAAAAAHNhd3NjdHJsAAAAAAAAAAAAAAAAAAD21gABAAAAANMtaGFuZHnpv1ZaPgG2gyOFVUb3T6oAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACmRlc2MAAAD8AAAAJGNwcnQAAAEgAAAAInd0cHQAAAFEAAAAFGNoYWQAAAFYAAAALHJYWVoAAAGEAAAAFGdYWVoAAAGYAAAAFGJYWVoAAAGsAAAAFHJUUkMAAAHAAAAAIGdUUkMAAAHAAAAAIGJUUkMAAAHAAAAAIG1sdWMAAAAAAAAAAQAAAAxlblVTAAAACAAAABwAcwBSAEcAQm1sdWMAAAAAAAAAAQAAAAxlblVTAAAABgAAABwAQwBDADAAAFhZWiAAAAAAAAD21gABAAAAANMtc2YzMgAAAAAAAQw/AAAF3f//8yYAAAeQAAD9kv//+6H///2iAAAD3AAAwHFYWVogAAAAAAAAb6AAADjyAAADj1hZWiAAAAAAAABilgAAt4kAABjaWFlaIAAAAAAAACSgAAAPhQAAtsRwYXJhAAAAAAADAAAAAmZpAADypwAADVkAABPQAAAKWwAAABBwaXhpAAAAAAMICAgAAAAbaXBtYQAAAAAAAAACAAECgQIAAgMDhIUAAAAoaXJlZgAAAAAAAAAOZGltZwACAAEAAQAAAA5jZHNjAAMAAQAC';
  expect(sizeOf(Buffer.from(jxl, 'hex'))).toEqual([20, 60]);
  expect(sizeOf(Buffer.from(heic, 'base64'))).toEqual([40, 20]);
});

test('an icon has the size of its largest image', () => {
  const entry = (side) => [side, side, ...Array(14).fill(0)];
  expect(sizeOf(Uint8Array.from([0, 0, 1, 0, 2, 0, ...entry(16), ...entry(48)]))).toEqual([48, 48]);
});

test.each([
  ['<svg\nwidth = "30"\theight=\' 20px \'/>', [30, 20]],
  ['<s:svg xmlns:s="http://www.w3.org/2000/svg" width="+3E1" height="2000e-2PX"/>', [30, 20]],
  ['<svg stroke-width="9" title=" width=\'9\' >" width=".5in" height="15pt"/>', [48, 20]],
  [
    '<!DOCTYPE svg [<!ENTITY w "30"><!ENTITY logo "<g/>"><!-- ] -->]><svg width="&w;" height="&#50;&#x30;"/>',
    [30, 20],
  ],
  [`<?xml version="1.0"?><!--${'<b> '.repeat(9000)}--><svg viewBox=" -1,-1, 30 20"/>`, [30, 20]],
  ['<svg width="100%" height="40" viewBox="0 0 3 2"/>', [60, 40]],
  ['<svg width="30"/>', [30, 150]],
  ['\ufeff<svg>', [300, 150]],
  ['<!doctype html><svg width="1" height="1"/>', undefined],
  ['<div><svg width="1" height="1"/></div>', undefined],
  ['<svgs/>', undefined],
])('the size of %.70s', (text, size) => {
  expect(sizeOf(Buffer.from(text))).toEqual(size);
  expect(sizeOf(Buffer.from(text, 'utf16le'))).toEqual(size);
});
