/** The part of the React binding that needs no context, and so serves Server Components too. */
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import { FormatError } from "../../error.js";
import type { LocaleState } from "../../locale/state.js";
import { toOptions } from "../../locale/state.js";
import type { OptionsIn } from "../../types/accessor.js";
import type { AccessorRest } from "../../types/key-args.js";
import type { Options } from "../../values/context.js";
import type { ArgsProp, RichAccessor, TagsOf } from "../rich.js";
import { richParts } from "../rich.js";
import { mergeOptions } from "../scoped.js";

/** Calls an accessor in one locale: `t(m.greeting, { name })`. */
export type T = <
  Accessor extends (args: never, options?: Options) => string,
  Passed = unknown,
  AtCall extends number = 1,
>(
  message: Accessor,
  ...rest: AccessorRest<Accessor, Passed, AtCall>
) => string;

export function translatorFor(ambient: Options): T {
  const t = (message: unknown, args?: unknown, options?: Options): string => {
    if (typeof message === "function")
      return message(args, options ? mergeOptions(options, ambient) : ambient);
    throw new FormatError("invalid-argument", "Pass t an accessor, as in t(m.greeting, { name })");
  };
  return t as T;
}

/** An element, which is given the tag's content as its children, or a function of that content. */
export type Tag = ReactElement | ((children: ReactNode) => ReactNode);

export type RichProps<Of extends RichAccessor> = { of: Of } & ArgsProp<Of> &
  (undefined extends Parameters<Of>[1] ? { tags?: TagsOf<Of, Tag> } : { tags: TagsOf<Of, Tag> });

/** Children that are spread need no keys. */
const together = (parts: unknown[]): ReactNode => createElement(Fragment, null, ...(parts as ReactNode[]));

function applyTag(given: Tag, parts: unknown[]): ReactNode {
  let tag = given;
  // An element from a Server Component may arrive as a lazy node, which `Children` opens or waits for.
  if (Object(given).$$typeof === Symbol.for("react.lazy"))
    Children.forEach(given as ReactElement, (element) => {
      tag = element;
    });
  if (isValidElement(tag)) return cloneElement(tag, undefined, ...(parts as ReactNode[]));
  if (typeof tag === "function") return tag(parts.length > 1 ? together(parts) : (parts[0] as ReactNode));
  throw new FormatError("invalid-argument", "Make each of the tags an element or a function");
}

export interface ProviderProps<Locale extends string> extends OptionsIn<Locale> {
  readonly children?: ReactNode;
}

export type LocaleChoice<Locale extends string> =
  Locale | (string & {}) | (OptionsIn<Locale> & { readonly locale: string });

export interface ReactBinding<Locale extends string> {
  readonly LocaleProvider: (props: ProviderProps<Locale>) => ReactNode;
  readonly Rich: <Of extends RichAccessor>(props: RichProps<Of>) => ReactNode;
  readonly useT: () => T;
  readonly useLocale: () => Locale | (string & {});
  readonly getT: (locale: LocaleChoice<Locale>) => T;
}

/** The options that a component renders under, with the `t` for them. */
export interface Ambient {
  readonly options: Options & { readonly locale: string };
  readonly t: T;
}

/** All but the provider, from the hook that finds the nearest one's options. */
export function bindingOver(
  useAmbient: () => Ambient,
  state: LocaleState,
): Omit<ReactBinding<string>, "LocaleProvider"> {
  return {
    Rich({ of, args, tags = {} }: { of: RichAccessor; args?: unknown; tags?: object }) {
      return together(richParts(of, args, tags as Record<string, Tag>, applyTag, useAmbient().options));
    },
    useT: () => useAmbient().t,
    useLocale: () => useAmbient().options.locale,
    getT(choice) {
      const options = toOptions(choice);
      if (!options?.locale)
        throw new FormatError("invalid-option", "Pass getT a locale, or call useT() in a component");
      // A malformed tag fails here, not at the first message.
      state.context(options);
      return translatorFor(options);
    },
  };
}
