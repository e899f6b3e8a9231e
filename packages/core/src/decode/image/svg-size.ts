import { decodeLeniently } from '../loose-text.ts';

/** What CSS gives an image that has no size. */
const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

const PIXELS_PER_UNIT = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    em: 16,
    rem: 16,
    ex: 8,
    ch: 8,
  }),
);

/** Comments, instructions and declarations, and the end of a DOCTYPE's brackets. */
const PROLOG_PART = /\s+|<!--.*?-->|<\?.*?\?>|<![a-z](?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|%[\w.-]+;|\]\s*>/isy;
const ROOT = /<(?:[^\s:<>]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s*([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const ENTITY = /^<!ENTITY\s+(\S+)\s+["']([^"']{0,100})["']/;
const LENGTH = /^(\+?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*)$/;

/** The size of an SVG image in CSS pixels. `undefined` for anything else, such as an error page with an inline logo. */
export function svgSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  if (!/^\s*(<|$)/.test(decodeLeniently(bytes.subarray(0, 16)))) return undefined;
  const attributes = readRootAttributes(decodeLeniently(bytes));
  if (!attributes) return undefined;
  const viewBox = (attributes.get('viewBox') ?? attributes.get('viewbox'))?.split(/[\s,]+/) ?? [];
  const [boxWidth, boxHeight] = viewBox.slice(2).map(toPixels);
  let width = toPixels(attributes.get('width'));
  let height = toPixels(attributes.get('height'));
  if (boxWidth && boxHeight) {
    width ??= height ? (height * boxWidth) / boxHeight : boxWidth;
    height ??= (width * boxHeight) / boxWidth;
  }
  return {
    width: Math.max(1, Math.round(width ?? DEFAULT_WIDTH)),
    height: Math.max(1, Math.round(height ?? DEFAULT_HEIGHT)),
  };
}

function readRootAttributes(text: string): Map<string, string> | undefined {
  let position = 0;
  function read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  }

  const entities = new Map<string, string>();
  for (let part = read(PROLOG_PART); part; part = read(PROLOG_PART)) {
    if (/^<!doctype\s+html/i.test(part[0])) return undefined;
    const [, name, value = ''] = ENTITY.exec(part[0]) ?? [];
    if (name) entities.set(name, value);
  }
  if (!read(ROOT)) return undefined;

  const expand = (reference: string, name: string): string =>
    name[0] === '#' ? String.fromCharCode(Number(`0${name.slice(1)}`)) : (entities.get(name) ?? reference);
  const attributes = new Map<string, string>();
  for (let match = read(ATTRIBUTE); match; match = read(ATTRIBUTE)) {
    const [, name = '', double, single = ''] = match;
    attributes.set(
      name,
      (double ?? single)
        .slice(0, 200)
        .replace(/&(#?[\w.-]+);/g, expand)
        .trim(),
    );
  }
  return attributes;
}

/** `undefined` for a length that depends on the page, such as 100%. */
function toPixels(length = ''): number | undefined {
  const [, number, unit = ''] = LENGTH.exec(length.toLowerCase()) ?? [];
  const pixels = Number(number) * (PIXELS_PER_UNIT.get(unit) ?? Number.NaN);
  return pixels > 0 && Number.isFinite(pixels) ? pixels : undefined;
}
