import { compileLiterals } from "../codegen/plugin/literals/index.js";
import { formatApp, gzippedSize, literalApp, smallApp, smallCatalog } from "../scripts/costs.js";
import { bracework, messageformat, paraglide, paraglidePlural } from "./compile.js";
import { report, work } from "./workspace.js";

export function sizes(): void {
  bracework("small", { en: smallCatalog });
  messageformat("small-compiled", "en", smallCatalog);
  paraglide("small-paraglide", {
    en: {
      ...smallCatalog,
      items: paraglidePlural({ "form=one": "{shown} item", "form=*": "{shown} items" }),
    },
  });
  const size = (app: string): number => gzippedSize(app, work);
  report(
    "An app with one plain and one plural accessor, minified and gzipped",
    {
      Bracework: size(smallApp("./small/out/messages.js")),
      "Bracework, messages/en.js": size(smallApp("./small/out/messages/en.js")),
      "@messageformat/core": size(smallApp("./small-compiled.js").replace("* as m", "m")),
      Paraglide: size(smallApp("./small-paraglide/out/messages.js")),
    },
    "B",
  );
  const literal = (template: string): number => size(compileLiterals(literalApp(template))?.code ?? "");
  report(
    "An app with one literal format call, as the Vite plugin compiles it",
    { "A plural": literal(smallCatalog.items), "A bare placeholder": literal(smallCatalog.hello) },
    "B",
  );
  report(
    "An app that formats any template, minified and gzipped",
    {
      "Bracework format": size(formatApp),
      "intl-messageformat": size(
        'import { IntlMessageFormat } from "intl-messageformat"; console.log(new IntlMessageFormat(globalThis.text).format(globalThis.args));',
      ),
    },
    "B",
  );
}
