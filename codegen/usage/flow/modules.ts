/** Follows values from module to module: through imports, re-exports, auto-imports and a package's entries. */
import { ts } from "ts-morph";
import { isGlob, specifierOf } from "../code/imports.js";
import type { Code } from "../code/index.js";
import { declaredNameOf } from "../code/nodes.js";
import type { Package } from "../code/packages.js";
import type { CodeFile, Site } from "../usage.js";
import type { Flow } from "./expressions.js";
import { loaderOf } from "./loaders.js";
import { memberFor, memberNamed } from "./members.js";
import type { Tracker } from "./tracker.js";
import { holding, lessSure, type Slot, sureValue, type Value } from "./value.js";

export class ModuleGraph {
  /** What any module exports, for an import that cannot be resolved and for a name that is never imported. */
  private readonly anywhere: Slot;
  /** The modules that some code other than a test loads. */
  private readonly loaded = new Set<string>();

  /** `catalogPaths` are the files that hold messages. */
  constructor(
    private readonly tracker: Tracker,
    private readonly flow: Flow,
    private readonly code: Code,
    private readonly catalogPaths: ReadonlySet<string>,
  ) {
    this.anywhere = tracker.newSlot();
  }

  /** `generated` are the paths of the generated modules. */
  connect(generated: Iterable<string>): void {
    const { tracker, anywhere } = this;
    for (const path of generated)
      tracker.slotOf(path).listen((value) => {
        // The default that interop makes up would turn every unresolved `import React` into a bundle.
        if (!/^(\.default|\?)$/.test(value.steps[0] ?? "")) anywhere.add(value);
      });
    for (const file of tracker.files) {
      const { path } = file.source;
      if (!this.catalogPaths.has(path)) tracker.slotOf(path).listen((value) => anywhere.add(value));
      const { imports, literals } = tracker.indexOf(file);
      for (const node of imports) if (specifierOf(node)) this.connectImport({ file, node });
      for (const node of literals) this.connectLoader({ file, node });
    }
    this.connectAutoImports();
  }

  private connectImport(site: Site): void {
    const { tracker } = this;
    const { resolved, alike, unknown } = this.code.targetsOf(site.node, site.file);
    if (!this.code.isTest(site.file)) for (const path of [...resolved, ...alike]) this.loaded.add(path);
    for (const path of resolved) tracker.slotOf(path).listen((value) => this.take(site, value));
    for (const path of alike)
      tracker.slotOf(path).listen((value) => this.take(site, lessSure(value, "possible")));
    if (unknown)
      this.anywhere.listen((value) =>
        this.take(site, lessSure(value, unknown === "alias" ? "possible" : "remote")),
      );
  }

  private connectLoader(site: Site & { node: ts.LiteralLikeNode }): void {
    const { file } = site;
    const { call, paths = [] } = loaderOf(site, this.code, this.catalogPaths) ?? {};
    for (const path of paths) {
      this.loaded.add(path);
      this.tracker.slotOf(path).listen((value) => {
        if (call) this.flow.follow({ file, node: call }, this.takenUp(file, lessSure(value, "possible")));
      });
    }
  }

  /** An identifier that its file does not declare may be any module's export of that name. */
  private connectAutoImports(): void {
    const { tracker, flow } = this;
    const freeReferences = new Map<string, Site[]>();
    const freeReferencesTo = (name: string): Site[] => {
      const sites =
        freeReferences.get(name) ??
        tracker.files.flatMap((file) =>
          (tracker.indexOf(file).references.get(name) ?? []).flatMap((node) =>
            declaredNameOf(node, file.checker) ? [] : { file, node },
          ),
        );
      freeReferences.set(name, sites);
      return sites;
    };
    this.anywhere.listen((value) => {
      const [step, ...steps] = value.steps;
      for (const site of step?.startsWith(".") ? freeReferencesTo(step.slice(1)) : [])
        flow.follow(site, this.takenUp(site.file, lessSure({ ...value, steps }, "possible")));
    });

    // A bundler's settings can give a module's namespace any name, so `name[key]()` counts if they have the name.
    for (const file of tracker.files)
      for (const node of [...tracker.indexOf(file).references.values()].flat()) {
        const { parent } = node;
        if (!ts.isElementAccessExpression(parent) || parent.expression !== node) continue;
        const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
        if (!isCalled || !this.code.isInSettings(node.text) || file.checker.getSymbolAtLocation(node))
          continue;
        for (const usage of tracker.bundles)
          flow.follow({ file, node }, lessSure(sureValue({ kind: "accessors", usage }), "possible"));
      }
  }

  private takenUp(file: CodeFile, value: Value): Value {
    const { exportedAt, certainty } = value;
    // An export that only a test imports is still there for someone else, such as a framework.
    if (exportedAt && certainty !== "remote" && !this.code.isTest(file))
      this.tracker.imported.add(exportedAt.node);
    return { ...value, exportedAt: undefined };
  }

  /** `site` imports a module whose namespace is the value. */
  private take(site: Site, value: Value): void {
    const { tracker, flow } = this;
    const { file, node } = site;
    const at = (other: ts.Node): Site => ({ file, node: other });
    const bind = (name: ts.Node, values: readonly Value[]): void => {
      for (const one of values) flow.holders.bind(at(name), this.takenUp(file, one));
    };
    // What one catalog takes from another is read as messages, and is no use of them.
    if (value.source.kind === "catalog" && this.catalogPaths.has(file.source.path)) return;
    if (ts.isExportDeclaration(node)) return void this.passOn(file, node, value);
    if (ts.isImportEqualsDeclaration(node)) return void bind(node.name, [value]);
    if (ts.isImportTypeNode(node)) {
      // `declare const m: typeof import("…")` says that a global is the module.
      if (!node.qualifier && ts.isVariableDeclaration(node.parent) && !node.parent.initializer)
        this.anywhere.add(holding(`.${node.parent.name.getText()}`, value));
    } else if (ts.isImportDeclaration(node)) {
      const { name, namedBindings: bindings, isTypeOnly } = node.importClause ?? {};
      if (name && !isTypeOnly) bind(name, memberNamed(tracker, at(name), value, "default"));
      if (!bindings || isTypeOnly) return;
      if (ts.isNamespaceImport(bindings)) return void bind(bindings.name, [value]);
      for (const one of bindings.elements)
        if (!one.isTypeOnly) bind(one.name, memberFor(tracker, at(one.propertyName ?? one.name), value));
    } else if (isGlob(node)) tracker.escape(site, value);
    else {
      const isAsync = (node as ts.CallExpression).expression.kind === ts.SyntaxKind.ImportKeyword;
      flow.follow(site, this.takenUp(file, isAsync ? holding("await", value) : value));
    }
  }

  private passOn(file: CodeFile, node: ts.ExportDeclaration, value: Value): void {
    const { tracker, flow } = this;
    const { exportClause: clause } = node;
    const { source, steps, certainty } = value;
    if (node.isTypeOnly) return;
    if (!clause) {
      if (file.syntax.text !== file.source.text) return void tracker.escape({ file, node }, value);
      if (steps[0] !== ".default") tracker.slotOf(file.source.path).add(value);
      if (source.kind === "accessors" && steps.length === 0 && certainty === "sure")
        source.usage.merges.push({ file, node });
    } else if (ts.isNamespaceExport(clause))
      flow.holders.export({ file, node: clause }, clause.name.text, value);
    else
      for (const one of clause.elements.filter(({ isTypeOnly }) => !isTypeOnly))
        for (const member of memberFor(tracker, { file, node: one.propertyName ?? one.name }, value))
          flow.holders.export({ file, node: one }, one.name.text, member);
  }

  /** Judges the exports that code outside the search may read. `used` are the packages that another one imports. */
  close(used: ReadonlySet<Package>): void {
    const { tracker } = this;
    const { packages } = this.code;
    for (const one of packages.all) {
      const { manifest: source } = one;
      const place = { source, offset: Math.max(source.text.search(/"(exports|main|module|types)"\s*:/), 0) };
      for (const path of packages.offeredBy(one)) {
        this.loaded.add(path);
        for (const value of tracker.slotOf(path).values.values()) {
          if (value.steps[0] === "?") continue;
          if (!one.isPrivate && !used.has(one)) tracker.escape(place, value, "published");
          // A namespace that an entry offers is meant for an import, and so for nothing that the search cannot see.
          else if (value.exportedAt && value.steps.length === 1) tracker.imported.add(value.exportedAt.node);
        }
      }
    }
    for (const { site, values } of tracker.exported.values())
      for (const value of tracker.imported.has(site.node) ? [] : values)
        tracker.escape(site, value, "exported");
    // A barrel that nothing imports is there for something that the search cannot see.
    for (const file of tracker.files) {
      const { path } = file.source;
      const node = file.syntax.statements.find((one) => ts.isExportDeclaration(one)) ?? file.syntax;
      const isSeen = this.loaded.has(path) || this.catalogPaths.has(path) || this.code.isTest(file);
      for (const value of isSeen ? [] : tracker.slotOf(path).values.values())
        if (!value.exportedAt) tracker.escape({ file, node }, value, "exported");
    }
  }
}
