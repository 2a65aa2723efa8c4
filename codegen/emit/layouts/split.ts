/** The bundles as the Vite plugin's `split` ships them: bodies by number, in a file for each locale and route. */
import { type CompiledBundles, type CompiledMessage, codeIn } from "../compiled.js";
import { type Code, closureOf, isConstant, type Names, namesOf } from "../print/code.js";
import { expressionOf, ownNames, statementsOf } from "./accessor.js";
import { exportName } from "./module.js";

/** Messages that a build has numbered in a row from `first`. `numbers` are their own. */
export interface MessageRun {
  readonly first: number;
  readonly numbers: readonly number[];
}

export interface SplitModule {
  /** Its path in the output folder, with no extension. */
  readonly name: string;
  readonly isRich: boolean;
  /** By the name of its export. `spelled` is that name as code. */
  readonly messages: ReadonlyMap<string, { readonly number: number; readonly spelled: string }>;
}

export interface TextFile {
  readonly text: string;
  /** A file with no functions is only strings, which need no minifier and run in any browser. */
  readonly hasFunctions: boolean;
}

/** Every accessor under a number of its own, for a build that ships texts apart from code. */
export interface SplitBundles {
  readonly locales: readonly string[];
  readonly modules: readonly SplitModule[];
  /** What a message needs from the app's code in any locale: the runtime's exports, `getContext` and `formats`. */
  helpersOf(number: number): string[];
  textFile(locale: string, runs: readonly MessageRun[]): TextFile;
}

/** A body's parameters are in the order in which `splitTexts` passes them. */
const parameters = ["context", "args", "tags", "options"];

const namesFor = ({ isShared }: CompiledMessage, code: Code): Names =>
  isShared && typeof code !== "string" ? [...code.names, "joinRich"] : namesOf(code);

function bodyOf(code: Code, isRich: boolean, isShared: boolean): string {
  if (typeof code === "string") return (isRich ? "() => " : "") + expressionOf(code, isRich);
  if (isShared) return `(...all) => joinRich([(${bodyOf(code, false, false)})(...all)])`;
  const taken = parameters.slice(0, parameters.findLastIndex((name) => code.names.includes(name)) + 1);
  const body = typeof code.code === "string" ? code.code : `{\n${statementsOf(code, isRich).join("\n")}\n}`;
  return `(${taken.join(", ")}) => ${body}`;
}

/**
 * A fetched file imports nothing. Its helpers come with the app's code, in `$`, which may run after it. So each name
 * stands for a function that looks its helper up, or makes its constant, when it is called.
 */
function linksFor(names: ReadonlySet<string>, { constants: table }: CompiledBundles): string {
  const links = [...names]
    .filter((name) => !isConstant(name) && !ownNames.includes(name))
    .map((name) => `${name} = (...all) => $.${name}(...all)`);
  const { constants } = closureOf(names, table);
  if (constants.length > 0)
    links.push("later = (make, made) => (...all) => (made || (made = make($)))(...all)");
  for (const [name, constant] of constants)
    links.push(
      `${name} = later(({ ${constant.names.filter((one) => !isConstant(one))} }) => ${constant.code})`,
    );
  return links.length > 0 ? `let ${links.join(",\n")};\n` : "";
}

export function splitBundles(compiled: CompiledBundles): SplitBundles {
  const numbered: { readonly message: CompiledMessage; readonly isRich: boolean }[] = [];
  const at = (number: number): (typeof numbered)[number] => numbered[number] as (typeof numbered)[number];
  return {
    locales: compiled.locales,
    modules: compiled.modules.map(({ name, messages, isRich }) => ({
      name,
      isRich,
      messages: new Map(
        messages.map((message) => [
          message.exported,
          { number: numbered.push({ message, isRich }) - 1, spelled: exportName(message) },
        ]),
      ),
    })),
    helpersOf(number) {
      const { message } = at(number);
      const names = new Set(message.codes.flatMap((code) => namesFor(message, code)));
      const { others } = closureOf(names, compiled.constants);
      return others.filter((name) => !ownNames.includes(name));
    },
    textFile(locale, runs) {
      const position = compiled.locales.indexOf(locale);
      const names = new Set<string>();
      let hasFunctions = false;
      const lists = runs.map(({ first, numbers }) => {
        const bodies = numbers.map((number) => {
          const { message, isRich } = at(number);
          const code = codeIn(message, position);
          for (const name of namesFor(message, code)) names.add(name);
          hasFunctions ||= typeof code !== "string";
          return bodyOf(code, isRich, message.isShared);
        });
        return `[${first},${bodies}]`;
      });
      return { text: `export default $=>{${linksFor(names, compiled)}return[${lists}]};\n`, hasFunctions };
    },
  };
}
