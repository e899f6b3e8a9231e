'use client';

export { ImageProvider, type ImageProviderProps } from './views/provider.ts';
export { type ImageScale, RemoteImage, type RemoteImageProps } from './views/remote-image.ts';
export { type ImageState, type UseImageOptions, useImage } from './views/use-image.ts';
