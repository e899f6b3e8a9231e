import { createElement as h, type ReactElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createRequestManager, tokenRefresh } from 'stopline';
import { browserCacheStore, browserTokenStore } from 'stopline/browser';
import { memoryCacheStore } from 'stopline/cache';
import { createImageFetcher } from 'stopline/images';
import { ImageProvider, RemoteImage } from 'stopline/react';
import * as v from 'valibot';

const Tokens = v.object({ accessToken: v.string(), refreshToken: v.string() });

const store = browserTokenStore('gallery');
const refreshing = tokenRefresh({
  store,
  refresh: ({ tokens, manager }) => manager.decodable.post(Tokens, '/token', { json: tokens }),
});
const api = createRequestManager({ baseUrl: location.origin, plugins: [refreshing] });
if (!(await store.get())) await store.set(await api.decodable.post(Tokens, '/login', { auth: false }));

const { user, photos } = await api.decodable.get(
  v.object({ user: v.string(), photos: v.array(v.string()) }),
  '/album',
);
// With `user`, the images stay cached when the token is replaced.
const fetcher = createImageFetcher({
  manager: api,
  store: [memoryCacheStore(), browserCacheStore('gallery')],
  user: () => user,
});

function Gallery(): ReactElement {
  const tiles = photos.map((src, at) =>
    h(RemoteImage, {
      key: src,
      src,
      alt: `Photo ${at + 1}`,
      lazy: true,
      scale: 'fill',
      width: '100%',
      height: 150,
    }),
  );
  return h(
    ImageProvider,
    { fetcher, fade: 250 },
    h('h1', null, `${photos.length} photos of ${user}`),
    h('main', null, tiles),
  );
}

createRoot(document.getElementById('app') as HTMLElement).render(h(StrictMode, null, h(Gallery)));
// The rest load behind those in view. They start a moment later, so that they do not take the first six places.
setTimeout(
  () =>
    fetcher
      .prefetch(photos)
      .done.then(({ loaded }) => document.body.setAttribute('data-prefetched', `${loaded}`)),
  500,
);
