/** Answers what a Handlebars template asks about its partials and the messages that it prints. */
import { memoize } from "../../../src/memoize.js";
import type { Located } from "../../findings/place.js";
import { didYouMean, quoted } from "../../findings/suggest.js";
import type { RawMessage } from "../../readers/raw.js";
import type {
  PrintedMessage,
  Spelling,
  TemplateFile,
  TemplateScope,
} from "../../syntaxes/handlebars/scope.js";
import { argumentsOf, fail } from "../../syntaxes/toolkit/parts.js";
import type { MessageTree } from "../../syntaxes/tree.js";
import type { Mention } from "../assembled.js";
import { isHtml } from "../content/html.js";
import { declaredArguments } from "../content/index.js";
import type { GroupedBundle } from "../groups.js";
import type { Parsing } from "../parsing.js";
import type { GroupedMessage } from "../plurals/grouped.js";

/** The template that is being parsed. */
export interface Asker {
  readonly run: Parsing;
  readonly bundle: GroupedBundle;
  readonly message: GroupedMessage;
  readonly reader: string;
  readonly piece: Located;
  charge(size: number): void;
  baseTreeOf(bundle: GroupedBundle, message: GroupedMessage): MessageTree | undefined;
}

interface File extends TemplateFile {
  readonly message: RawMessage;
}

function fileOf(message: RawMessage, locale: string): File {
  const { key, source, offset } = message;
  const convention = message.kind === "text" ? message.convention : undefined;
  // A whole file keeps its last line break when it is included.
  const text =
    convention?.name === "template" && !convention.isField ? source.text.slice(offset) : message.text;
  return { key, locale, text, isHtml: isHtml(message), hasSpareBreak: text !== message.text, message };
}

type Library = Pick<TemplateScope, "files" | "aliases">;

const libraries = new WeakMap<GroupedBundle, (reader: string) => Library>();

function libraryOf({ run, bundle, reader }: Asker): Library {
  const byReader =
    libraries.get(bundle) ??
    memoize((own: string): Library => {
      const files = [...run.lineageOf(own), run.baseLocale]
        .toReversed()
        .flatMap((locale) =>
          [...(bundle.written.get(locale)?.values() ?? [])].map((one) => fileOf(one, locale)),
        );
      return {
        files: new Map(files.map((file) => [file.key, file])),
        aliases: run.templates.aliasesIn(bundle),
      };
    }, Infinity);
  libraries.set(bundle, byReader);
  return byReader(reader);
}

/** Each template that includes a partial comes to the partial's tags again, so a use is recorded only once. */
function mention(
  asker: Asker,
  bundle: GroupedBundle,
  key: string,
  spelling: Spelling,
  form: Mention["form"],
): void {
  const { text, offset } = spelling;
  const file = spelling.file as File | undefined;
  const { source, key: by } = file?.message ?? asker.message;
  const piece = file ? { text: file.text, offset: file.message.offset } : asker.piece;
  const referred = asker.run.referredIn(bundle);
  const mentions = referred.get(key) ?? [];
  if (mentions.some((one) => one.source === source && one.by === by && one.name.offset === offset)) return;
  mentions.push({ source, by, piece, name: { text, offset }, form });
  referred.set(key, mentions);
}

interface Target {
  readonly bundle: GroupedBundle;
  readonly message: GroupedMessage;
}

/** The bundles that the name starts with, each with the rest of the name. */
const bundlesNamed = ({ bundles }: Parsing, name: string): { bundle: GroupedBundle; key: string }[] =>
  [...bundles.values()].flatMap((bundle) => {
    const prefix = [`${bundle.name}:`, `${bundle.path}:`].find((one) => name.startsWith(one));
    return prefix ? { bundle, key: name.slice(prefix.length) } : [];
  });

function targetsOf(run: Parsing, name: string): Target[] {
  const find = (bundle: GroupedBundle, key: string): Target[] => {
    const message = bundle.grouped.get(run.baseLocale)?.get(key);
    return message && !message.isPrivate ? [{ bundle, message }] : [];
  };
  const qualified = bundlesNamed(run, name).flatMap(({ bundle, key }) => find(bundle, key));
  return qualified.length > 0 ? qualified : [...run.bundles.values()].flatMap((bundle) => find(bundle, name));
}

function targetOf({ run }: Asker, { text: name, offset }: Spelling): Target | undefined {
  const bundles = [...run.bundles.values()];
  const keysOf = (bundle: GroupedBundle): string[] => [...(bundle.grouped.get(run.baseLocale)?.keys() ?? [])];
  const found = targetsOf(run, name);
  const [first, second] = found;
  if (first && second) {
    const owners = quoted(found.map(({ bundle }) => bundle.name));
    fail(`'${name}' is in the bundles ${owners}. Name one, as in "${first.bundle.name}:${name}"`, offset);
  }
  // A bundle whose base cannot be read may have the message, and has a finding of its own.
  if (first || run.unread.size > 0) return first;
  const [scope] = bundlesNamed(run, name);
  const hint = scope
    ? didYouMean(scope.key, keysOf(scope.bundle))
    : didYouMean(
        name,
        bundles.flatMap((bundle) => keysOf(bundle).flatMap((key) => [key, `${bundle.name}:${key}`])),
      );
  const lack = scope
    ? `The bundle '${scope.bundle.name}' has no key '${scope.key}'`
    : `No bundle has the key '${name}'`;
  return fail(`${lack}.${hint || ` Add it to a ${run.baseLocale} catalog`}`, offset);
}

/** Whether some locale's text may lead on to further messages, and so back to the template. */
const leadsOn = ({ bundle, message }: Target): boolean =>
  [...bundle.written.values()].some((catalog) => {
    const own = catalog.get(message.key);
    return own && /\{\{~?#?>|[{(~]\s*t\s+["']/.test(own.text) && bundle.syntax.of(message, own).isEngine;
  });

function mentionMessage(asker: Asker, { bundle, message: { key } }: Target, name: Spelling): void {
  const offset = name.offset + name.text.length - key.length;
  mention(asker, bundle, key, { ...name, text: key, offset }, "message");
}

function useMessage(asker: Asker, name: Spelling): PrintedMessage | undefined {
  const target = targetOf(asker, name);
  if (!target) return undefined;
  const { bundle, message } = target;
  const { key } = message;
  if (leadsOn(target))
    fail(
      `'${key}' has partials or {{t}} tags of its own. Include it as a partial: {{> ${key}}}`,
      name.offset,
    );
  mentionMessage(asker, target, name);
  const tree =
    asker.baseTreeOf(bundle, message) ?? fail(`Correct '${key}', which this tag prints`, name.offset);
  const names = [
    ...[...argumentsOf(tree)].filter((one) => !one.startsWith("[")),
    ...(declaredArguments(message)?.keys() ?? []),
    ...[...asker.run.templates.extraArgumentsOf(bundle, key)].map((path) => path.replace(/[.[].*/s, "")),
  ];
  return { bundle: bundle.name, key, argumentNames: [...new Set(names)] };
}

export function templateScope(asker: Asker): TemplateScope {
  const { run, bundle, charge } = asker;
  return {
    ...libraryOf(asker),
    helpers: run.templates.helpers,
    keepsMissing: run.keepsMissing,
    escapesByFile: run.templates.escapesByFileIn(bundle),
    usePartial: ({ key }, name, isAlias) => mention(asker, bundle, key, name, isAlias ? "alias" : "partial"),
    useMessage: (name) => useMessage(asker, name),
    noteMessage(name) {
      for (const target of targetsOf(run, name.text)) mentionMessage(asker, target, name);
    },
    charge,
  };
}
