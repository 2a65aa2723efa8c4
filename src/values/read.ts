/** One step of a path: a property or a `Map` entry, but no method and nothing of `Object.prototype`. */
export function readProperty(owner: unknown, key: string): unknown {
  if (owner === null || owner === undefined || typeof owner === "function") return undefined;
  const fields = owner as Record<string, unknown>;
  if (Object.hasOwn(owner, key)) return fields[key];
  if (owner instanceof Map)
    for (const entry of [key, Number(key)]) if (owner.has(entry)) return owner.get(entry);
  for (let type = Object.getPrototypeOf(owner); type; type = Object.getPrototypeOf(type)) {
    const property = Object.getOwnPropertyDescriptor(type, key);
    if (!property) continue;
    // The last prototype of the chain is `Object.prototype`, of whichever realm.
    return Object.getPrototypeOf(type) && typeof property.value !== "function" ? fields[key] : undefined;
  }
  // A proxy may have it all the same.
  return fields[key];
}

export const readPath = (owner: unknown, path: readonly string[]): unknown =>
  path.reduce(readProperty, owner);

/** `optional` has the lengths of the path at which an absent value gives `null`. */
export function readOptional(
  owner: unknown,
  path: readonly string[],
  optional: readonly number[] | undefined,
  read: typeof readProperty = readProperty,
): unknown {
  for (let step = 0, value = owner; ; value = read(value, path[step++] as string)) {
    if ((value ?? null) === null && optional?.includes(step)) return null;
    if (step === path.length) return value;
  }
}
