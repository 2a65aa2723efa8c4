/** The names in the code of one body: those that it declares, and those that it needs. */
import { createHash } from "node:crypto";
import type { LoopVariable, Parameter, Read, Value } from "../../lower/body.js";
import { isFreeName, uniqueNamer } from "../names.js";
import { type Constant, type Names, noNames } from "./code.js";

const longestName = 48;

/** What the bodies of one run share. */
export class Shared {
  readonly constants: Record<string, Constant> = {};
  /** The last few expressions that needed no statement and no local name. The texts of one message repeat theirs. */
  readonly recent: { readonly value: Value; readonly code: string; readonly names: Names }[] = [];
  private readonly byCode = new Map<string, string>();
  private readonly lists = new Map<string, Names>();
  private readonly additions = new Map<Names, Map<string, Names>>();

  /** Equal lists are one object, as a large run would otherwise hold a million of them. */
  withName(names: Names, name: string): Names {
    let byName = this.additions.get(names);
    if (!byName) {
      byName = new Map();
      this.additions.set(names, byName);
    }
    let list = byName.get(name);
    if (!list) {
      const sorted = [...new Set([...names, name])].sort();
      list = this.lists.get(`${sorted}`) ?? sorted;
      this.lists.set(`${sorted}`, list);
      byName.set(name, list);
    }
    return list;
  }

  /**
   * A constant is named for what it is made of, as `$plural_uk` is, so that a new message renames none. Where
   * `words` cannot tell it from every other, a hash of its code does.
   */
  constant(constant: Constant, words: () => readonly string[]): string {
    // Two functions with one text are still two if they have other types, or lie in other modules.
    const identity = constant.importedTypes
      ? `${words()} ${constant.module} ${constant.type} ${constant.code}`
      : constant.code;
    const known = this.byCode.get(identity);
    if (known) return known;
    const all = words();
    let name = `$${all.join("_").replaceAll("-", "_")}`;
    if (
      !all.every((word) => /^\w[\w-]*$/.test(word)) ||
      name.length > longestName ||
      name in this.constants
    ) {
      const stem = `$${all
        .join("_")
        .replace(/[\W_]+/g, "_")
        .slice(0, 24)
        .replace(/_$/, "")}_`;
      const hash = createHash("sha256").update(identity).digest("hex");
      name = stem + hash.slice(0, stem + hash.slice(0, 6) in this.constants ? undefined : 6);
    }
    this.constants[name] = constant;
    this.byCode.set(identity, name);
    return name;
  }
}

export class Scope {
  names: Names = noNames;
  /** The constant of each read that a `let` holds. */
  held: Map<Read, string> | undefined;
  /** In a partial, the name of each parameter. */
  parameters: ReadonlyMap<Parameter, string> | undefined;
  /** The variables that the form of each loop around has used, the outermost first. */
  readonly loops: Partial<Record<LoopVariable["role"], string>>[] = [];
  private unique: ((hint: string) => string) | undefined;

  constructor(
    readonly shared: Shared,
    readonly isRich: boolean,
  ) {}

  use(name: string): string {
    this.names = this.shared.withName(this.names, name);
    return name;
  }

  /** A new name for a local variable. */
  declare(hint: string): string {
    this.unique ??= uniqueNamer();
    return this.unique(isFreeName(hint) ? hint : "value");
  }

  variable({ loop, role }: Pick<LoopVariable, "loop" | "role">): string {
    const variables = this.loops[loop - 1] ?? {};
    variables[role] ??= this.declare(role);
    return variables[role];
  }
}
