/** A message to print later. */
export type DeferredOf<Messages> = {
  [Key in keyof Messages]: Record<never, never> extends Messages[Key]
    ? { readonly key: Key; readonly args?: Messages[Key] }
    : { readonly key: Key; readonly args: Messages[Key] };
}[keyof Messages];

/**
 * The same for some of the keys. It has no condition on `Keys`, so that a wrapper can make one from its own parameters,
 * and a class that holds one for a single key is a subtype of the class for all.
 */
export type DeferredFor<Messages, Keys extends keyof Messages> = {
  [Key in Keys]: { readonly key: Key; readonly args?: Messages[Key] } & RequiredArgs<Messages>[Key];
}[Keys];

export type RequiredArgs<Messages> = {
  [Key in keyof Messages]: Record<never, never> extends Messages[Key] ? unknown : { readonly args: object };
};
