/** What the library adds to a route of a Next.js app, over the same app with its texts written by hand. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { smallCatalog } from "../scripts/costs.js";
import { bracework } from "./compile.js";
import { bench, node, report, work, write } from "./workspace.js";

const pages = ["", "cart", "help"];

const variants = {
  "By hand": {
    layout: "export default ({ children }) => <html><body>{children}</body></html>;",
    page: (index: number): string =>
      `export default function Page() { const n = Math.round(Math.random()); return <p>{\`Hello ${index} \${n}\`}{n === 1 ? "1 item" : \`\${n} items\`}</p>; }`,
  },
  Bracework: {
    layout: `import { LocaleProvider } from "../../out/react.js";
      export default ({ children }) => <html><body><LocaleProvider>{children}</LocaleProvider></body></html>;`,
    page: (index: number): string => {
      const out = `../../${index ? "../" : ""}out`;
      return `import * as m from "${out}/messages.js"; import { useT } from "${out}/react.js";
      export default function Page() { const n = Math.round(Math.random()); const t = useT(); return <p>{t(m.hello${index}, { name: n })}{t(m.items${index}, { n })}</p>; }`;
    },
  },
};

/** The scripts that the first page names, each gzipped. */
function firstPageSize(
  folder: string,
  { layout, page }: (typeof variants)["Bracework"],
  flags: string[],
): number {
  const messages = Object.fromEntries(
    pages.flatMap((_, index) => Object.entries(smallCatalog).map(([key, text]) => [key + index, text])),
  );
  bracework(folder, { en: messages, de: messages }, "--framework", "next");
  write(`${folder}/package.json`, { type: "module" });
  write(
    `${folder}/next.config.js`,
    `export default { turbopack: { root: ${JSON.stringify(join(bench, ".."))} } };`,
  );
  write(
    `${folder}/app/[locale]/layout.js`,
    `${layout} export const generateStaticParams = () => [{ locale: "en" }];`,
  );
  for (const [index, name] of pages.entries())
    write(`${folder}/app/[locale]/${name}/page.js`, `"use client"; ${page(index)}`);
  node([join(bench, "node_modules/next/dist/bin/next"), "build", ...flags], folder);
  const html = readFileSync(join(work, folder, ".next/server/app/en.html"), "utf8");
  const scripts = new Set(html.match(/static\/chunks\/[^"\\]+\.js/g));
  return [...scripts].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(work, folder, ".next", decodeURI(path)))).length,
    0,
  );
}

export function next(): void {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  const added = (...flags: string[]): number => {
    const [byHand = 0, ours = 0] = Object.values(variants).map((variant, index) =>
      firstPageSize(`next${index}`, variant, flags),
    );
    return ours - byHand;
  };
  report(
    "What Bracework adds to a page of a Next.js app",
    { Turbopack: added(), webpack: added("--webpack") },
    "B",
  );
}
