/**
 * What every cache store must do. Each case gets `open(options)`, and gives what it saw beside what it should have.
 * They use nothing from outside themselves, so that they also run in a page.
 */
export const STORE_CASES = {
  async 'gives back what was put, as bytes of its own'(open) {
    const store = await open();
    const body = Uint8Array.of(9, 0, 255, 9).subarray(1, 3);
    await store.put('../a é', { meta: { a: ['é'] }, body, expiresAt: 5 });
    await store.put('empty', { meta: null, body: new Uint8Array() });
    body.fill(1);
    (await store.get('../a é')).body.fill(2);
    const [full, empty] = [await store.get('../a é'), await store.get('empty')];
    return [
      [
        full.meta,
        [...full.body],
        full.expiresAt,
        empty.body.length,
        empty.expiresAt ?? 'never',
        (await store.get('other')) ?? 'miss',
      ],
      [{ a: ['é'] }, [0, 255], 5, 0, 'never', 'miss'],
    ];
  },
  async 'keeps its size true through replacing, removing and clearing'(open) {
    const store = await open();
    const put = (key, bytes) => store.put(key, { meta: 1, body: new Uint8Array(bytes) });
    await put('a', 3000);
    const one = await store.size();
    await Promise.all([put('b', 6000), put('b', 9000), put('a', 3000), store.remove('never')]);
    const two = await store.size();
    await store.remove('b');
    const again = await store.size();
    await store.clear();
    return [
      [
        one.entries,
        one.bytes > 3000 && one.bytes < 4200,
        two.entries,
        again,
        await store.size(),
        (await store.get('a')) ?? 'miss',
      ],
      [1, true, 2, one, { entries: 0, bytes: 0 }, 'miss'],
    ];
  },
  async 'drops the least recently used, and takes nothing that is too large'(open) {
    const probe = await open();
    const entry = { meta: 1, body: new Uint8Array(3000) };
    await probe.put('a', entry);
    const { bytes } = await probe.size();
    await probe.clear();
    const store = await open({ capacity: Math.floor(bytes * 3.5) });
    for (const key of 'abc') await store.put(key, entry);
    await store.size();
    await store.get('a');
    await store.put('d', entry);
    const size = await store.size();
    await store.put('c', { meta: 1, body: new Uint8Array(30_000) });
    const left = [];
    for (const key of 'abcd') if (await store.get(key)) left.push(key);
    return [
      [size, left],
      [{ entries: 3, bytes: bytes * 3 }, ['a', 'd']],
    ];
  },
  async 'clears what has expired, and no more'(open) {
    const store = await open();
    const times = { past: Date.now() - 1, future: Date.now() + 60_000, never: undefined };
    for (const [key, expiresAt] of Object.entries(times))
      await store.put(key, { meta: 1, body: new Uint8Array(1), expiresAt });
    return [
      [await store.clearExpired(), (await store.size()).entries, (await store.get('past')) ?? 'miss'],
      [1, 2, 'miss'],
    ];
  },
};
