import { callerFrames } from '../../model/call-site.ts';
import type { CallInfo } from '../../model/messages.ts';
import { workingDirectory } from '../../platform/environment.ts';

interface Frame {
  name: string;
  /** The file, the line and the column. */
  place: string;
}

/** V8 and Hermes write `at name (place)` or `at place`, and Firefox and Safari `name@place`. */
function parseFrame(line: string): Frame | undefined {
  const [, name = '', place = ''] =
    /^\s*at (?:async )?(?:(.*?) \()?(.*:\d+:\d+)\)?$/.exec(line) ??
    /^(?:async\*)?([^@]*)@(.*:\d+:\d+)$/.exec(line) ??
    [];
  // A page's URL may have a secret in its query.
  return place ? { name, place: place.replace(/[?#].*(?=:\d+:\d+$)/, '') } : undefined;
}

const isLibrary = ({ place }: Frame): boolean => /^node:|[/\\]node_modules[/\\]/.test(place);

/** The nearest frame of the user's own code, as in `placeOrder (src/orders.ts:12:9)`. An SDK or a helper of ours may be in between. */
export function describeCaller(call: CallInfo): string | undefined {
  const frames = callerFrames(call).flatMap((line) => parseFrame(line) ?? []);
  const frame = frames.find((one) => !isLibrary(one));
  if (!frame) return;
  const place = shorten(frame.place);
  const name = frame.name.replace(/^(Object|Module)\.|<anonymous>$/g, '');
  return /\w$/.test(name) ? `${name} (${place})` : place;
}

function shorten(place: string): string {
  const path = place.startsWith('file://') ? decodeURI(place.slice('file://'.length)) : place;
  const directory = workingDirectory();
  return directory && path.startsWith(`${directory}/`) ? path.slice(directory.length + 1) : path;
}
