/** What `{}` and `{.field}` stand for in the type parser, and what may be absent. Its twin is `usesOf`. */

/** Paths are as `UseAt` takes them, and empty where there is none. */
export interface Scope<Current = string, Echoes = boolean, Item = string, Guards = string> {
  current: Current;
  /** Whether a bare `{}` shows what picked its branch, and so asks no more of the argument. */
  echoes: Echoes;
  item: Item;
  /** The paths, with no spaces, that a test around this place has found to be there. */
  guards: Guards;
}

export type TopScope = Scope<"", false, "", never>;

/** The full path. It is empty if the written one has nothing to start from. */
export type Resolved<Path extends string, In extends Scope> = Path extends ""
  ? Guarded<In["current"], In["guards"]>
  : Path extends `[${string}`
    ? In["item"] extends ""
      ? ""
      : Path extends `[]${infer Fields}`
        ? Guarded<`${In["item"]}${Fields}`, In["guards"]>
        : Path
    : Guarded<Path, In["guards"]>;

export type Unmarked<Path extends string> = Path extends `${infer Before} ${infer After}`
  ? Unmarked<`${Before}${After}`>
  : Path;

/** The path with a space before each step at which one of `Guards` ends. */
export type Guarded<Path extends string, Guards> = [Guards] extends [never]
  ? Path
  : MarkSteps<Path, Guards, "">;

type MarkSteps<Path extends string, Guards, Done extends string> = Path extends `${infer Step}.${infer Rest}`
  ? MarkSteps<Rest, Guards, `${MarkStep<Step, Guards, Done>}.`>
  : MarkStep<Path, Guards, Done>;

type MarkStep<Step extends string, Guards, Done extends string> =
  Unmarked<`${Done}${Step}`> extends Guards ? `${Done} ${Unmarked<Step>}` : `${Done}${Step}`;

/** The path with its last step marked as one that may be absent. */
export type Optional<Path extends string> = Path extends `[#]${string}`
  ? Path
  : Guarded<Path, Unmarked<Path>>;
