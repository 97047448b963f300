/** An object whose members are worked out when they are read. One that is `undefined` is not there. */
export function lazyRecord<Value>(
  keys: () => Iterable<string>,
  read: (key: string) => Value | undefined,
): Record<string, Value> {
  const valueAt = (key: string | symbol): Value | undefined =>
    typeof key === "string" ? read(key) : undefined;
  return new Proxy<Record<string, Value>>(
    {},
    {
      get(target, key): unknown {
        const value = valueAt(key);
        return value === undefined ? Reflect.get(target, key) : value;
      },
      has: (_target, key) => valueAt(key) !== undefined,
      ownKeys: () => [...keys()].filter((key) => read(key) !== undefined),
      getOwnPropertyDescriptor(_target, key): PropertyDescriptor | undefined {
        const value = valueAt(key);
        return value === undefined ? undefined : { value, enumerable: true, configurable: true };
      },
    },
  );
}
