import { expect, test } from "vitest";
import { read } from "../../support/read.js";

const filler = "größer ".repeat(30);
const files = {
  "de.po": (a) => `msgid "a"\nmsgstr "${a}"\nmsgid "b"\nmsgstr "${filler}"`,
  "de.json": (a) => `{ "a": "${a}", "b": "${filler}" }`,
  "de.yml": (a) => `a: "${a}"\nb: "${filler}"`,
  "de.resx": (a) =>
    `<root><data name="a"><value>${a}</value></data><data name="b"><value>${filler}</value></data></root>`,
};

test.each(
  Object.keys(files).flatMap((name) => [
    [name, 0],
    [name, 0xff],
  ]),
)("in %s, the byte %d costs only its message", async (name, byte) => {
  const damaged = Buffer.from(files[name]("x~y")).map((one) => (one === 0x7e ? byte : one));
  const { messages, findings } = await read({
    [name.replace("de", "en")]: files[name]("xy"),
    [name]: damaged,
  });
  expect(messages("de")).toEqual({ a: undefined, b: filler });
  expect(findings).toMatchObject([{ code: "invalid-translation", key: "a", locale: "de" }]);
});

test("a file with many NULs is no text", async () => {
  expect((await read({ "en.json": `{ "a": "${filler}" }${"\0".repeat(9)}` })).places).toEqual([
    "unreadable-file en.json:1:222",
  ]);
});
