/**
 * The same text, apart from any longer string that it was cut from. In V8 a slice keeps the whole of that string alive,
 * until it is used as a property's name: from then on, the slice that was given only points to the name.
 * A literal comes back as itself, so a cache still finds it by its address.
 */
export const detached = (text: string): string =>
  // An object with no prototype is a plain table, for which V8 makes no new shape.
  Object.keys({ __proto__: null, [text]: 0 })[0] as string;
