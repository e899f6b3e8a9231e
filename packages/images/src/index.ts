export { createImageFetcher } from './fetcher.ts';
export { createPreviewFetcher, type PreviewOptions } from './preview.ts';
export { compose, crop, type ImageProcessor, type ResizeOptions, resize } from './processors.ts';
export type { Pixels, Region, Size, Surface } from './surface/surface.ts';
export type {
  FetchedImage,
  ImageDecoder,
  ImageFetcher,
  ImageFetcherOptions,
  ImageInput,
  ImagePriority,
  ImageTask,
  LoadOptions,
  Prefetch,
} from './types.ts';
export { clearImage, type SetImageOptions, type SetImageResult, setImage } from './views/element.ts';
