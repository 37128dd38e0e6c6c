// A service worker that lets the page open while its server is down. It never touches the API or the books.
// The build puts the list of the page's files above this text, so each new build is a new worker.
/* global BUILD, FILES, caches, fetch, self, URL, Request */
const PREFIX = `fundsheet ${self.registration.scope} `;
const CACHE = PREFIX + BUILD;
const ADDRESSES = new Set(FILES.map((file) => new URL(file, self.registration.scope).href));
/** What a proxy answers for a server that is down. */
const DOWN = [502, 503, 504];

async function keepFiles() {
  const cache = await caches.open(CACHE);
  await cache.addAll([...ADDRESSES].map((address) => new Request(address, { cache: 'no-cache' })));
  await self.skipWaiting();
}

async function dropOtherBuilds() {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

/** The server comes first, so that nobody runs an old build while it answers. */
async function answer(request, address) {
  const kept = () => caches.match(address, { cacheName: CACHE, ignoreVary: true });
  try {
    const response = await fetch(request);
    return (DOWN.includes(response.status) && (await kept())) || response;
  } catch (error) {
    return (await kept()) ?? Promise.reject(error);
  }
}

self.addEventListener('install', (event) => event.waitUntil(keepFiles()));
self.addEventListener('activate', (event) => event.waitUntil(dropOtherBuilds()));
self.addEventListener('fetch', (event) => {
  // Excel adds a query of its own to the page's address.
  const address = event.request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  if (event.request.method === 'GET' && ADDRESSES.has(address))
    event.respondWith(answer(event.request, address));
});
