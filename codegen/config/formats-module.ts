/** The user's named formats. The module is read by the compiler and never run. */
import { statSync } from "node:fs";
import type { Type } from "ts-morph";
import { anyScalar, type Sort } from "../../src/contract/sorts.js";
import type { HelperSignature } from "../common/helper-signature.js";
import { UsageError } from "../findings/errors.js";
import { helperSignatureOf } from "./helper-types.js";
import { sortsOf } from "./type-sorts.js";

export interface UserFormat {
  /** The way to it from the module's namespace. */
  readonly path: readonly string[];
  readonly takes: readonly Sort[];
  readonly hasParameter: boolean;
  /** Whether its type admits `null` or `undefined`, so that it is called with them. */
  readonly takesAbsent: boolean;
  /** What it takes and gives as a helper of a Handlebars template. */
  readonly helper: HelperSignature;
}

export type UserFormats = ReadonlyMap<string, UserFormat>;

/** Each exported function is a format, and so is each function in an exported `formats` or default object. */
export async function readFormatsModule(path: string): Promise<UserFormats> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(
      `The file ${path} does not exist. Set 'formats' to the module that exports your formats.`,
    );
  const { Project, ts } = await import("ts-morph");
  const project = new Project({
    compilerOptions: {
      allowJs: true,
      strict: true,
      types: [],
      lib: ["lib.es2022.d.ts"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  });
  const file = project.addSourceFileAtPath(path);
  const formats = new Map<string, UserFormat>();
  const collect = (owner: Type | undefined, from: readonly string[]): void => {
    for (const member of owner?.getProperties() ?? []) {
      const name = member.getName();
      const type = member.getTypeAtLocation(file);
      const [signature] = type.getCallSignatures();
      const [parameter] = signature?.getParameters() ?? [];
      const first = parameter?.getTypeAtLocation(file);
      if (signature)
        formats.set(name, {
          path: [...from, name],
          takes: first ? sortsOf(first) : anyScalar,
          hasParameter: first !== undefined,
          takesAbsent: first !== undefined && (first.isNullable() || first.isUnknown()),
          // `Parameters` in the generated types reads the last overload.
          helper: helperSignatureOf(type.getCallSignatures().at(-1) ?? signature, [...from, name], file),
        });
      else if (from.length === 0 && (name === "default" || name === "formats")) collect(type, [name]);
    }
  };
  collect(file.getSymbol()?.getTypeAtLocation(file), []);
  if (formats.size === 0)
    throw new UsageError(`${path} exports no function. Export one for each named format.`);
  return formats;
}
