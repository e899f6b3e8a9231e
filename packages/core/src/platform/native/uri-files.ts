import type { UriFiles } from '../variants/browser.ts';

type UriFile = { uri: string; name?: unknown; type?: unknown; fileName?: unknown; mimeType?: unknown };

const LOCAL_URI = /^(file|content|ph|assets-library):/i;

/** `{ uri: 'https://…' }` alone is ordinary data. */
function isFile(value: unknown): value is UriFile {
  const { uri, name, type } = Object(value) as Partial<UriFile>;
  return (
    typeof uri === 'string' && (LOCAL_URI.test(uri) || typeof name === 'string' || typeof type === 'string')
  );
}

/** An image picker's asset has `fileName` and `mimeType`, and `image` as its `type`. Android rejects a part with no type. */
function toPart({ uri, name, fileName, type, mimeType }: UriFile): object {
  return {
    uri,
    name: `${name ?? fileName ?? (/[^/?#]*(?=[?#]|$)/.exec(uri)?.[0] || 'blob')}`,
    type: [type, mimeType].find((one) => /^[\w.+-]+\/[ -~]+$/.test(`${one}`)) ?? 'application/octet-stream',
  };
}

export const uriFiles: UriFiles = {
  isFile,
  toBody(fields) {
    const form = new FormData();
    for (const [name, value] of fields) {
      if (typeof value !== 'string' && !isFile(value)) {
        throw new TypeError(
          `"${name}" is bytes or a Blob, which React Native cannot send in one form with a { uri } file`,
        );
      }
      // React Native puts the name between quotes as it is.
      form.append(
        name.replace(/["\r\n]/g, encodeURIComponent),
        (isFile(value) ? toPart(value) : value) as string,
      );
    }
    return form;
  },
};
