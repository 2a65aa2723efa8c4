import { createElement as h, lazy } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { reactBinding } from "../../src/bindings/react/index.js";
import { format, formatRich } from "../../src/index.js";
import { localeState } from "../../src/locale/state.js";

const state = localeState({ locale: "en", currency: "USD" });
const { LocaleProvider, Rich, getT, useLocale, useT } = reactBinding(state);
const options = (_args, given) =>
  Object.values(state.context(given))
    .filter((value) => typeof value === "string")
    .join(" ");
const Shown = () => useT()(options);
const inProvider = (props, child = h(Shown)) => h(LocaleProvider, props, child);

test("a provider takes its own options, then the outer one's, then those that were set", () => {
  expect(
    renderToString(inProvider({ locale: "de", timeZone: "Asia/Tokyo" }, inProvider({ currency: "EUR" }))),
  ).toBe("de Asia/Tokyo EUR");
  state.set("pl");
  expect(renderToString(inProvider({}, h(useLocale)))).toBe("pl");
  expect(renderToString(inProvider({}))).toBe("pl UTC USD");
});

test("a provider passes its now to each call", () => {
  const Ago = () => useT()((args, given) => format("{0:relative}", args, given), [new Date(0)]);
  expect(renderToString(inProvider({ locale: "en", now: 120_000 }, inProvider({}, h(Ago))))).toBe(
    "2 minutes ago",
  );
});

test("a call's own options win over those of getT", () => {
  expect(getT({ locale: "de", currency: "EUR" })(options, {}, { locale: undefined, currency: "GBP" })).toBe(
    "de GBP",
  );
});

test("a tag is an element or a function, and React asks for no keys", () => {
  const warned = vi.spyOn(console, "error");
  const of = (args, tags) => formatRich("<a>{x} <b>y</b></a><br/>", args, tags);
  const tags = { a: (children) => h("i", null, children), b: h("b", { id: "b" }), br: h("br") };
  expect(renderToString(inProvider({}, h(Rich, { of, tags, args: { x: h("hr") } })))).toBe(
    '<i><hr/> <b id="b">y</b></i><br/>',
  );
  expect(warned).not.toHaveBeenCalled();
});

test("a tag may be a lazy node, as an element from a Server Component is in a long payload", () => {
  const a = lazy(() => ({
    // A promise would settle only after the render.
    then: (settle) => settle({ default: h("a", { href: "/" }) }),
  }));
  const of = (args, tags) => formatRich("<a>x</a><a>y</a>", args, tags);
  expect(renderToString(inProvider({}, h(Rich, { of, tags: { a } })))).toBe(
    '<a href="/">x</a><a href="/">y</a>',
  );
});

test.each([
  [() => renderToString(h(Shown)), "Put a <LocaleProvider>"],
  [() => getT(), "Pass getT a locale"],
  [() => getT("de")("greeting"), "Pass t an accessor"],
  [() => renderToString(inProvider({}, h(Rich, { of: options }))), "a .rich module"],
  [() => renderToString(h(reactBinding(state, true).LocaleProvider)), "Pass <LocaleProvider> a locale"],
])("misuse says what to add: %s", (misuse, fix) => {
  expect(misuse).toThrow(fix);
});
