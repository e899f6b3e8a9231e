const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** These have no end tag. */
export const VOID_ELEMENTS = setOf('area base br col embed hr img input link meta param source track wbr');

/** The text on either side of one of these is not the same word. */
export const BLOCK_ELEMENTS =
  setOf(`address article aside blockquote body br caption center dd details div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html li main nav ol option p pre section
  summary table tbody td tfoot th thead tr ul`);

/** These style or mark some words of a text. */
export const INLINE_ELEMENTS =
  setOf(`a abbr acronym b bdi bdo big cite code del dfn em font i ins kbd mark nobr q
  rp rt ruby s samp small span strike strong sub sup time tt u var`);

const OTHER_ELEMENTS =
  setOf(`audio button canvas colgroup iframe label map math noscript object picture script select
  style svg textarea video`);

export const isHtmlElement = (name: string): boolean =>
  [VOID_ELEMENTS, BLOCK_ELEMENTS, INLINE_ELEMENTS, OTHER_ELEMENTS].some((names) => names.has(name));
