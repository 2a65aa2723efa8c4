import { expect, test } from "vitest";
import { read } from "../../support/read.js";

const cause = expect.stringContaining("Remove the space after the \\ that ends this line");

test.each(["a=One \\ \n  two", "a=One \\\t \ntwo three", "a=One \\ \n  note: two"])(
  "a space after the backslash of %j is named, and read as Java reads it",
  async (text) => {
    const { findings, messages } = await read({ "en.properties": text });
    expect(findings).toMatchObject([{ severity: "warning", key: "a", line: 1, column: 7, message: cause }]);
    expect(Object.keys(messages())).toHaveLength(2);
  },
);

test("a message that this space cuts short fails with the cause", async () => {
  const { findings } = await read({ "en.properties": "a={0,choice,0#none|\\ \n  1#one}" });
  expect(findings).toContainEqual(expect.objectContaining({ severity: "fatal", key: "a", message: cause }));
});

test.each([
  "a=Name:\\ \nb=B",
  "  a=Name:\\ \n  b = B",
  "a=Name:\\ \n\n  b=B",
  "a=Name:\\ \n  # Note",
  "a=Name:\\ ",
  "a=C:\\\\ \n  b=B",
])("%j keeps its last space on purpose", async (text) => {
  expect((await read({ "en.properties": text })).findings).toEqual([]);
});
