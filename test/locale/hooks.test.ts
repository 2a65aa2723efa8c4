import { expect, test } from "vitest";
import { trackedState } from "../../src/bindings/scoped.js";
import { explicitState } from "../../src/locale/explicit.js";
import { splitTexts } from "../../src/locale/split.js";
import { changeLocaleOf, localeState, subscribeTo } from "../../src/runtime.js";

const fresh = () => localeState({ locale: "en" }, (tag) => tag);

test("hooks run in turn after the change, with what was set, and only for their own state", () => {
  const [state, other] = [fresh(), fresh()];
  const heard = [];
  for (const name of ["first", "second"])
    state.hooks.push((source) => heard.push([name, source, state.context().locale]));
  const sources = ["de", { locale: "fr" }, () => "it", undefined];
  for (const source of sources) state.set(source);
  other.set("pl");
  expect(heard).toEqual(
    ["de", "fr", "it", "en"].flatMap((locale, index) =>
      ["first", "second"].map((name) => [name, sources[index], locale]),
    ),
  );
});

test("a locale that is refused changes nothing, and runs no hook", () => {
  const state = fresh();
  const heard = [];
  state.hooks.push((source) => heard.push(source));
  state.set(() => "de");
  expect(() => state.set("not a tag")).toThrow("not a tag");
  expect([heard.length, state.context().locale]).toEqual([1, "de"]);
});

test("a set that was taken before subscribe is heard", () => {
  const state = fresh();
  const { set } = state;
  const heard = [];
  subscribeTo(state, (locale) => heard.push(locale));
  set("de");
  expect([heard, state.set]).toEqual([["de"], set]);
});

test("a set that was taken before split overtakes a locale that is loading", async () => {
  const state = fresh();
  const { set } = state;
  splitTexts(state, "en", new Set([0]), async () => ({ default: () => [] }));
  const loading = changeLocaleOf(state, "de");
  set("fr");
  await loading;
  expect(state.context().locale).toBe("fr");
  await changeLocaleOf(state, "de");
  expect(state.context().locale).toBe("de");
});

test("a framework hears of a change before a listener, whose read it does not track", () => {
  const steps = [];
  const state = trackedState(
    fresh(),
    () => steps.push("track"),
    () => steps.push("trigger"),
  );
  subscribeTo(state, (locale) => steps.push(locale));
  state.set("de");
  expect(steps).toEqual(["trigger", "de"]);
});

test("a state that needs a locale has one by the time a listener runs, until it is unset", () => {
  const state = explicitState(fresh());
  const heard = [];
  const stop = subscribeTo(state, () => heard.push(state.context().locale));
  expect(() => state.context()).toThrow("pass it a locale");
  state.set("de");
  stop();
  state.set(undefined);
  expect(heard).toEqual(["de"]);
  expect(() => state.context()).toThrow("pass it a locale");
});
