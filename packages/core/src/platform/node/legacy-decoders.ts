import { builtinModule } from '../globals.ts';
import { standardClass as builtInClass, type ReceivedBody } from '../variants/browser.ts';

// Node's TextDecoder follows ICU, which differs from the Encoding standard in EUC-KR, Big5, GBK, Shift_JIS and several
// single-byte charsets. A standard one takes as long to load as half of Stopline, so it waits for a body that may need it.

const BINARY_TYPE = /^(image|audio|video|font)\/(?!svg)|zip|pdf|protobuf/i;

const isUtf8 = builtinModule('buffer')?.isUtf8;
let standardDecoder: typeof TextDecoder | undefined;
let loading: Promise<void> | undefined;

export const standardClass = ((name) =>
  (name === 'TextDecoder' && standardDecoder) || builtInClass(name)) as typeof builtInClass;

export function loadDecodersFor({ body, headers }: ReceivedBody): Promise<void> | undefined {
  if (standardDecoder || !body.length || isUtf8?.(body)) return;
  if (BINARY_TYPE.test(headers.get('content-type') ?? '')) return;
  loading ??= import('@exodus/bytes/encoding.js').then(
    (encoding) => {
      standardDecoder = encoding.TextDecoder as typeof TextDecoder;
    },
    // Node's own decoder is right for most text.
    () => {},
  );
  return loading;
}
