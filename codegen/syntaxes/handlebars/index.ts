/** Handlebars: values, helpers that are named formats, blocks, and partials, which are read in place. */
import { posix } from "node:path";
import { FormatError } from "../../../src/error.js";
import { escapeHtml } from "../../../src/text/escape-html.js";
import type { ValuePart } from "../../../src/tree/message.js";
import type { ParseScope, Syntax } from "../syntax.js";
import { namedFormat } from "../toolkit/named-format.js";
import { bareValue, checkNesting, fail, joined } from "../toolkit/parts.js";
import type { MessageTree, UnescapedPart } from "../tree.js";
import { blockTree, type Tag, tested } from "./blocks.js";
import { type Binding, bindingOf, type Context, placeOf, rootContext } from "./context.js";
import type { Mustache, Partial, Program } from "./nodes.js";
import { parseTemplate, type Template } from "./parse.js";

interface Reading {
  readonly scope: ParseScope;
  readonly template: Template;
  /** The key of the template or the partial. */
  readonly key: string;
  readonly depth: number;
  /** Whether `{{{name}}}` is left unescaped. */
  readonly hasRaw: boolean;
}

function valueTree({ path, params, hash, escaped }: Mustache, tag: Tag, at: Reading): MessageTree {
  const { context, start, end } = tag;
  const [subject = path, argument, more] = params;
  const name = `${path.original}`;
  const given = argument && bindingOf(argument, context, start);
  const binding = bindingOf(subject, context, start);
  const isHelper = params.length > 0 || hash !== undefined;
  if (
    hash ||
    more ||
    (given && given.kind !== "constant") ||
    (binding.kind === "constant" && subject.type !== "PathExpression")
  )
    fail(`Give '${name}' one argument's value, and at most one literal after it`, start);
  const format =
    isHelper && namedFormat(name, given?.kind === "constant" ? `${given.value}` : undefined, at.scope);
  if (format === undefined) fail(`The helper '${name}' is unknown. Add it to the config's formats`, start);

  if (binding.kind === "constant") {
    const text = `${binding.value ?? ""}`;
    if (format) fail(`Give '${name}' an argument's value, and not the literal '${text}'`, start);
    return [{ type: "quoted", text: escaped && at.scope.isHtml ? escapeHtml(text) : text }];
  }
  if (binding.kind === "first" || binding.kind === "last")
    return tested(binding, "if", [() => ["false"], () => ["true"]], tag);
  const part: ValuePart = { ...bareValue(placeOf(binding, context, start, end)), ...(format && { format }) };
  if (!escaped && !at.hasRaw && at.scope.isHtml) {
    const advice =
      "This value is escaped, since the file has no block to show that it is Handlebars. Pass --syntax handlebars.";
    at.scope.warn("unsupported-construct", advice, start);
  }
  return [
    escaped || !at.hasRaw ? part : ({ ...part, isUnescaped: true } satisfies UnescapedPart as UnescapedPart),
  ];
}

/** Beside the template, in `partials` there, and then the same at the top. */
function keysOfPartial(name: string, key: string): string[] {
  const [folder, extension] = [posix.dirname(key), /\.[^/]*$/.exec(key)?.[0] ?? ""];
  const stems = [folder, "."].flatMap((from) =>
    [name, `_${name}`, `partials/${name}`].map((one) => posix.join(from, one)),
  );
  return stems.flatMap((stem) =>
    [extension, "", ".hbs", ".handlebars", ".html.hbs", ".html"].map((ending) => stem + ending),
  );
}

function partialTree({ name: node, params, hash, indent }: Partial, tag: Tag, at: Reading): MessageTree {
  const { context, start } = tag;
  if (node.original === undefined || ("data" in node && node.data) || params.length > 1)
    fail("Name the partial, and give it at most one value", start);
  const name = `${node.original}`;
  let own = params[0] ? bindingOf(params[0], context, start) : context.stack[0];
  if (hash) {
    if (own.kind !== "value") fail("Give this partial an object, or only named values", start);
    const pairs = hash.pairs.map(({ key, value }): [string, Binding] => [
      key,
      bindingOf(value, context, start),
    ]);
    own = { ...own, given: new Map([...(own.given ?? []), ...pairs]) };
  }
  const inner: Context = { ...context, stack: [own], names: new Map() };
  const children = at.scope.include(
    keysOfPartial(name, at.key),
    { text: name, offset: start },
    (text, key) => {
      try {
        const template = parseTemplate(text);
        return programTree(template.program, inner, { ...at, template, key });
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        return fail(
          error.message.replace(
            /^(In the partial '[^']*': )?/,
            (known) => known || `In the partial '${key}': `,
          ),
          start,
        );
      }
    },
  );
  if (!children) fail(`There is no partial '${name}'. Add it to this template's folder`, start);
  return indent
    ? [
        {
          type: "formatted",
          format: { type: "named", name: "indent", argument: indent, isBuiltIn: true },
          children,
        },
      ]
    : children;
}

function programTree(program: Program | undefined, context: Context, outer: Reading): MessageTree {
  // An `else if` stands beside the block before it, and is no deeper.
  const at = program?.isElseIf ? outer : { ...outer, depth: outer.depth + 1 };
  const parts = (program?.body ?? []).flatMap((node): MessageTree => {
    const tag: Tag = {
      context,
      start: at.template.indexOf(node.loc.start),
      end: at.template.indexOf(node.loc.end),
    };
    checkNesting(outer.depth, tag.start);
    switch (node.type) {
      case "ContentStatement":
        return [node.value];
      case "CommentStatement":
        return [];
      case "MustacheStatement":
        return valueTree(node, tag, at);
      case "BlockStatement":
        return blockTree(node, tag, (body, own) => programTree(body, own, at));
      case "PartialStatement":
        return partialTree(node, tag, at);
      default:
        return fail(
          "Partial blocks and decorators are not supported. Put the text in a file, and write {{> name}}",
          tag.start,
        );
    }
  });
  return joined(parts);
}

function handlebarsWith(hasRaw: boolean): Syntax {
  const parse: Syntax["parse"] = (text, scope) => {
    if (!text.includes("{{")) return [text];
    const template = parseTemplate(text);
    return programTree(template.program, rootContext, { scope, template, key: scope.key, depth: 0, hasRaw });
  };
  return { name: "handlebars", includes: ["i18next"], isEngine: true, parse };
}

export const handlebars = handlebarsWith(true);

/** For a file that only a partial shows to be Handlebars. */
export const escapingHandlebars = handlebarsWith(false);
