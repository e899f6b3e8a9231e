/** The HTML standard asks for 1,024 bytes, but browsers go on through the head of a page. */
const SEARCHED_BYTES = 32_768;

const XML_DECLARATION = /<\?xml\s[^<>]*?encoding\s*=\s*["']([\w.:-]+)/;
/** A comment or a script may hold something that looks like a meta tag. */
const META = /<!--.*?(?:-->|$)|<script.*?(?:<\/script|$)|<meta[\s/]((?:"[^"]*"|'[^']*'|[^>"'])*)/gis;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** The charset that a document names in itself: in an XML declaration, or in a meta tag of an HTML page. */
export function declaredCharset(body: Uint8Array, essence: string): string | undefined {
  const start = String.fromCharCode(...body.subarray(0, SEARCHED_BYTES));
  const isPage = /html/.test(essence) || /^\s*<(!doctype html|html|head|meta)/i.test(start);
  // A feed may have a server's warning before its declaration.
  const isMarkup = isPage || /xml/.test(essence) || /^\s*</.test(start);
  const label = (isMarkup && XML_DECLARATION.exec(start)?.[1]) || (isPage ? metaCharset(start) : undefined);
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says. .NET writes such ones.
  if (/^(utf-?(16|32)|unicode|ucs)/i.test(label ?? '')) return 'utf-8';
  return label?.replace(/^x-user-defined$/i, 'windows-1252');
}

function metaCharset(html: string): string | undefined {
  for (const [, tag = ''] of html.matchAll(META)) {
    const attributes = new Map<string, string>();
    for (const [, name = '', double, single, bare] of tag.matchAll(ATTRIBUTE))
      attributes.set(name.toLowerCase(), double ?? single ?? bare ?? '');
    const isContentType = attributes.get('http-equiv')?.toLowerCase() === 'content-type';
    const inContent = isContentType ? /charset\s*=(.*)/is.exec(tag)?.[1] : undefined;
    const label = /[\w.:-]+/.exec(attributes.get('charset') ?? inContent ?? '')?.[0];
    if (label) return label;
  }
}
