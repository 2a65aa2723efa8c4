/** The second search: a key stays if it stands in text that is not understood. */
import { beforeAll, expect, test } from "vitest";
import { generate } from "../../../codegen/index.js";
import { planned, texts } from "../../support/unused.js";

const imports = 'import * as m from "./i18n/messages";';

/** A key, and a file that keeps it with a note. */
const kept = [
  ["inPage", "page.njk", "\n{{ m.inPage() }}"],
  ["in.data", "menu.json", '[\n{ "label": "in.data" }]'],
  ["inManifest", "tool/package.json", '{\n"title": "%inManifest%" }'],
  ["inWide", "wide.cs", Buffer.from('\ufeff\nText("inWide")', "utf16le")],
  ["café noir", "escaped.json", '\n["caf\\u00e9 noir"]'],
  ["Fish & chips", "entity.xml", "\n<a>Fish &amp;\n chips</a>"],
  ["inString", "string.ts", '\nexport const route = "/x?inString=1";'],
  ["inUnknown", "unknown.js", "\nexport const f = (texts) => texts.inUnknown();"],
  ["inPattern", "pattern.js", "\nexport const f = ({ inPattern }) => 1;"],
  ["fetched.deep", "chain.js", "\nexport const f = (texts) => texts.fetched.deep;"],
  ["typed", "fetch.ts", 'const o: { typed: string } = await get("/locales/en.json");\no.typed;'],
  ["otherTool", "tool.ts", 'import * as other from "../cache/other.js";\nother.otherTool();'],
  ["autoImported", "global.ts", "\nautoImported();"],
  ["inBroken", "broken.ts", "const = ;\n// inBroken"],
  ["inTrans", "trans.tsx", "<Trans\n>inTrans</Trans>"],
  ["unit.hour", "built.ts", "\nexport const f = (t, unit) => t(`common:unit.${unit}`);"],
  ["shop.heading", "prefix.ts", 'const t = useTranslations("shop");\nt("heading");'],
  ["till.sum", "renamed.ts", '\ntTill(ok ? "sum" : "other");'],
  ["till.rest", "hook.ts", 'useTranslation("shop", { keyPrefix: "till" });\nt("rest");'],
  ["mood.glad", "pipe.html", "\n{{ 'mood.' + mood | translate }}"],
  ["tone.calm", "inline.ts", "\nuse({ template: `{{ 'tone.' + tone | translate }}` });"],
  ["size.big", "page.pug", "\np= t(`size.${size}`)"],
  ["orders.show.lazy", "show.html.erb", "\n<%= t('.lazy') %>"],
  ["friend_male", "context.ts", '\nt("friend", { context: "male" });'],
  ["state-on", "attribute.tsx", "\n<Trans i18nKey={`state-${state}`} />;"],
  ["Read <b>this</b>", "children.tsx", "<Trans\n>Read <b>this</b></Trans>"],
  ["steps.0", "list.ts", '\nt("steps", { returnObjects: true });'],
  ["inMarko", "page.marko", `${imports}\n<p>\${m.inMarko()}</p>`],
];

/** A key, and a file that does not keep it. */
const gone = [
  ["part", "words.txt", "partial apart part_2"],
  ["inComment", "comment.ts", "// inComment"],
  ["known", "known.ts", "const o = { known: 1 }; export const known = o.known;"],
  ["inProse", "prose.tsx", "<p>inProse</p>"],
  ["specifier", "import.ts", 'import "./specifier.css";'],
  ["inLock", "../yarn.lock", "inLock"],
  ["inBinary", "picture.png", Buffer.from("\0\0\0 inBinary ")],
  ["inInstalled", "node_modules/x/index.js", '"inInstalled"'],
  ["inIgnored", "../cache/bundle.js", '"inIgnored"'],
  ["inConfig", "../bracework.config.json", '{ "input": "inConfig" }'],
  ["description", "other/package.json", '{ "description": "" }'],
  ["target", "tsconfig.json", '{ "compilerOptions": { "target": "esnext" } }'],
  ["inReport", "../report.html", "<!doctype html>\n<!-- A report by Bracework. -->inReport"],
];

let result = { removed: [], notes: [], reported: async () => [] };
beforeAll(async () => {
  const rows = [...kept, ...gone];
  result = await planned(
    {
      ".gitignore": "/cache/",
      "cache/other.js": "export const otherTool = () => 1;",
      "locales/en.json": texts("used", ...rows.map(([key]) => key)),
      "src/app.ts": `${imports} m.used();`,
      ...Object.fromEntries(rows.map(([, name, text]) => [`src/${name}`, text])),
    },
    { prepare: (_, config) => generate(config) },
  );
});

test.each(kept)("%s stays for %s, and a note has the place", (key, name) => {
  expect(result.notes).toContain(`src/${name}:2 '${key}' stays, since it may be used here.`);
});

test("the others go, and check lists the same", async () => {
  expect(result.removed).toEqual(gone.map(([key]) => key));
  expect(await result.reported()).toEqual(result.removed);
});

test.each([
  ["page.marko", `${imports}\n<p>\${m[input.key]()}</p>`],
  ["merge.ts", `${imports}\n<<<<<<< ours\n1;\n=======\nm[key]();\n>>>>>>> theirs\n`],
  ["page.mdx", `${imports}\n\n<A rows={[\n\n  m[key](),\n\n]} />`],
])("a computed key in %s keeps every key", async (name, text) => {
  const { removed } = await planned({ "locales/en.json": texts("a1", "a2"), [`src/${name}`]: text });
  expect(removed).toEqual([]);
});

test("a key that another library is given at run time keeps every key", async () => {
  const files = {
    "locales/en.json": texts("a1", "a2"),
    "src/app.ts": `${imports} const t = useT(); t(m.a1);`,
  };
  const library = {
    "src/old.ts": 'import i18next from "i18next"; export const f = (code: string) => i18next.t(code);',
  };
  const dependencies = { "package.json": { dependencies: { i18next: "^26" } } };
  expect((await planned({ ...files, ...dependencies })).removed).toEqual(["a2"]);
  expect(await planned({ ...files, ...library })).toMatchObject({
    removed: [],
    notes: [expect.stringContaining("Another library")],
  });
});

test.each([
  ["locales/en.ftl", "box =\n    .hint = x\nother = x\n", '<input data-l10n-id="box">', "locales"],
  [
    "_locales/en/messages.json",
    { box: { message: "x" }, other: { message: "x" } },
    "__MSG_box__",
    "_locales",
  ],
])("a page names a message of %s in its own way", async (name, catalog, page, folder) => {
  const prepare = (app, config) => Object.assign(config, { input: app.path(folder) });
  expect((await planned({ [name]: catalog, "page.html": page }, { prepare })).removed).toEqual(["other"]);
});
