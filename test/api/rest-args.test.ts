import { expect, test } from "vitest";
import { argsFrom, format } from "../../src/index.js";

test("a call's arguments go over the bound ones, and one that is undefined does not", () => {
  const args = ["a"];
  expect([argsFrom([]), argsFrom([], { id: 1 })]).toEqual([undefined, { id: 1 }]);
  expect(argsFrom([args])).toBe(args);
  expect(argsFrom([{ id: 2, user: undefined, ms: 3 }], { id: 1, user: "Ada" })).toStrictEqual({
    id: 2,
    user: "Ada",
    ms: 3,
  });
  expect(format("{0} {id}", argsFrom([args], { id: 1 }))).toBe("a 1");
});

test("a class's getters are read, on either side", () => {
  class Request {
    #id = 7;
    path = "/";
    get id() {
      return this.#id;
    }
  }
  expect(format("{id} {path} {ms}", argsFrom([{ ms: 3 }], new Request()))).toBe("7 / 3");
  expect(format("{id} {ms}", argsFrom([new Request()], { id: 1, ms: 3 }))).toBe("7 3");
  expect(format("{path:isnull:none|{}}", argsFrom([{ path: null }], new Request()))).toBe("none");
});
