import {
  type CSSProperties,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { ImageContext } from './provider.ts';
import { fadeIn } from './source.ts';
import { type ImageState, type UseImageOptions, useImage } from './use-image.ts';

const OBJECT_FIT = {
  fit: 'contain',
  fill: 'cover',
  stretch: 'fill',
  original: 'none',
  'scale-down': 'scale-down',
} as const;

/** How an image takes up its box. */
export type ImageScale = keyof typeof OBJECT_FIT;

/** The props of `RemoteImage`. It also takes the options of `useImage`. */
export interface RemoteImageProps extends UseImageOptions {
  src: string | URL | null | undefined;
  alt: string;
  /** `fit` by default. */
  scale?: ImageScale;
  /** Of its box. Without them, the box is as large as the image. */
  width?: number | string;
  height?: number | string;
  /** Shown while it is idle or loading. By default the placeholder is. */
  loader?: ReactNode;
  /** Shown when there is no URL, and after a failure. */
  placeholder?: ReactNode | ((state: ImageState) => ReactNode);
  /** In place of the provider's. */
  fade?: number;
  /** Starts to load only when it comes near the viewport, and has a low priority while it is out of it again. */
  lazy?: boolean;
  className?: string;
  style?: CSSProperties;
  /** Called each time the phase changes. */
  onPhaseChange?(state: ImageState): void;
}

// React 18 warns of a layout effect on a server.
const useBeforePaint = globalThis.document ? useLayoutEffect : useEffect;

/**
 * An image in a box, whose `data-phase` says where its load is.
 *
 * @example
 * <RemoteImage src="/avatars/ada" alt="Ada" width={64} height={64} scale="fill" loader="…" />
 */
export function RemoteImage(props: RemoteImageProps): ReactElement {
  const provided = useContext(ImageContext).fade ?? 200;
  const {
    src,
    alt,
    scale = 'fit',
    width,
    height,
    loader,
    placeholder,
    fade = provided,
    lazy,
    className,
    style,
    onPhaseChange,
    ...options
  } = props;
  const [box, picture] = [useRef<HTMLSpanElement>(null), useRef<HTMLImageElement>(null)];
  const [sight, setSight] = useState<'never' | 'in' | 'out'>('never');

  useEffect(() => {
    if (!lazy || !box.current) return;
    if (!globalThis.IntersectionObserver) return setSight('in');
    const onChange = (entries: IntersectionObserverEntry[]): void =>
      setSight((last) => (entries.at(-1)?.isIntersecting ? 'in' : last === 'never' ? last : 'out'));
    const observer = new IntersectionObserver(onChange, { rootMargin: '200px' });
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [lazy, box]);

  const isAway = lazy && sight === 'out' && options.priority !== 'prefetch';
  const state = useImage(src, {
    ...options,
    enabled: (options.enabled ?? true) && !(lazy && sight === 'never'),
    priority: isAway ? 'low' : options.priority,
  });
  const loaded = state.phase === 'loaded' ? state : undefined;

  // Only a new phase is news.
  useEffect(() => void onPhaseChange?.(state), [state.phase]);
  useBeforePaint(() => {
    if (picture.current && loaded?.image?.cache.tier !== 'memory') fadeIn(picture.current, fade);
  }, [loaded?.src]);

  const isWaiting = state.phase === 'idle' || state.phase === 'loading';
  const filler =
    isWaiting && loader !== undefined
      ? loader
      : typeof placeholder === 'function'
        ? placeholder(state)
        : placeholder;
  const fitted: CSSProperties = {
    display: 'block',
    width: '100%',
    height: '100%',
    minWidth: 0,
    minHeight: 0,
    objectFit: OBJECT_FIT[scale],
  };
  return createElement(
    'span',
    {
      ref: box,
      className,
      'data-phase': state.phase,
      'aria-busy': state.phase === 'loading' || undefined,
      // With nothing in it, the box itself stands for the image.
      ...(!loaded && !filler && alt && { role: 'img', 'aria-label': alt }),
      style: {
        display: 'inline-grid',
        gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr)',
        placeItems: 'center',
        overflow: 'hidden',
        verticalAlign: 'top',
        width,
        height,
        ...style,
      },
    },
    loaded
      ? createElement('img', {
          ref: picture,
          src: loaded.src,
          alt,
          width: loaded.width,
          height: loaded.height,
          style: fitted,
        })
      : filler,
  );
}
