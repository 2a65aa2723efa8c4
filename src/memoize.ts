/**
 * Remembers what `create` returns for up to `limit` keys, then starts again.
 * The last key is checked before the map: most programs ask for one locale over and over.
 */
export function memoize<Key extends string | number | object, Made extends NonNullable<unknown>>(
  create: (key: Key) => Made,
  limit = 500,
): (key: Key) => Made {
  const cache = new Map<Key, Made>();
  let lastKey: Key | undefined;
  let last: Made;
  const remember = (key: Key): Made => {
    if (cache.size >= limit) cache.clear();
    return cache.set(key, create(key)).get(key) as Made;
  };
  return (key) => {
    if (key !== lastKey) {
      last = cache.get(key) ?? remember(key);
      lastKey = key;
    }
    return last;
  };
}
