const MAX_ENTRIES = 256;
/** A long key would hold on to memory. */
const MAX_KEY_LENGTH = 256;

/** Stores a value in a cache of bounded size. */
export function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (key.length <= MAX_KEY_LENGTH) {
    if (cache.size >= MAX_ENTRIES) cache.clear();
    cache.set(key, value);
  }
  return value;
}
