/** Refuses a rename after which the code would not parse, or would call something else. */
import { ts } from "ts-morph";
import { type Splice, spliced } from "../../common/splice.js";
import { RefusedEdit } from "../../findings/errors.js";
import { positionOf } from "../../findings/place.js";
import { syntaxErrorsIn } from "../../usage/code/nodes.js";
import { isComponent, readComponent } from "../../usage/components/index.js";
import { type CodeFile, placeOf, type Site, type Usage } from "../../usage/usage.js";

export function refusalAt(site: Site, reason: string): RefusedEdit {
  const { source, offset } = placeOf(site);
  return new RefusedEdit(source.path, `On line ${positionOf(source, offset).line}, ${reason}`);
}

/** A barrel's own export wins over one that it passes on with `export *`, and a later member over a spread. */
export function refuseShadowing({ merges }: Usage, newNames: readonly string[]): void {
  for (const site of merges) {
    const { checker, syntax } = site.file;
    const module = ts.isExportDeclaration(site.node) ? checker.getSymbolAtLocation(syntax) : undefined;
    const members = module
      ? checker.getExportsOfModule(module)
      : checker.getTypeAtLocation(site.node).getProperties();
    const taken = members.find(({ name }) => newNames.includes(name));
    if (taken)
      throw refusalAt(
        site,
        `it passes on the bundle beside another '${taken.name}', and one would hide the other. Choose another name.`,
      );
    if (module && newNames.includes("default"))
      throw refusalAt(
        site,
        "it passes on the bundle with 'export *', which leaves out 'default'. Choose another name.",
      );
  }
}

/** Whether the component's own compiler, if there is one, finds no error in it. */
async function compiles(path: string, text: string): Promise<boolean> {
  const { texts } = await readComponent(path, text);
  return texts[0]?.[0] !== text;
}

/** `inScript` are by positions in the file's script, and `inFile` are the same by offsets in the file. */
export async function refuseBrokenSyntax(
  { syntax, source: { path, text } }: CodeFile,
  inScript: readonly Splice[],
  inFile: readonly Splice[],
): Promise<void> {
  const edited = ts.createSourceFile(syntax.fileName, spliced(syntax.text, inScript), ts.ScriptTarget.Latest);
  const breaksMarkup =
    isComponent(path) && (await compiles(path, text)) && !(await compiles(path, spliced(text, inFile)));
  if (breaksMarkup || syntaxErrorsIn(edited) > syntaxErrorsIn(syntax))
    throw new RefusedEdit(
      path,
      "With the new key, it would not parse. Choose a key that is a plain name, or change its uses by hand.",
    );
}
