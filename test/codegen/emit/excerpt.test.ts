import { expect, test } from "vitest";
import { excerptOf } from "../../../codegen/emit/excerpt.js";

const ofHtml = (text) => excerptOf(text, { isHtml: true, isHandlebars: false });
const ofText = (text) => excerptOf(text, { isHtml: false, isHandlebars: false });

test.each([
  ['<?xml version="1.0"?><!DOCTYPE html><P>Hi <B>{name}</B>!</P><p>Bye</p>', "Hi {name}!\n\nBye"],
  ["<!--[if mso]><style>p { top: 0 }</style><![endif]-->One<!-- <script> -->, two", "One, two"],
  ["<script>if (a < b) write('<!--')</script>One<STYLE>p {}", "One"],
  [`<a title="a > b" alt='c > d' href={url}>One</a>`, "One"],
  ["<tr><td>One</td><td>two\n  words</td></tr>", "One two words"],
  ["One<br>two", "One\n\ntwo"],
  ["1 < 2 &amp; {n:cond:<5?few|many}", "1 < 2 &amp; {n:cond:<5?few|many}"],
  ["<ul>{items:list:<li>{.sku}</li>}</ul><p>Bye</p>", "{items:list: {.sku} }\n\nBye"],
  [`Preview${"&zwnj;&nbsp;".repeat(200)}<p>One</p>`, "Preview\n\nOne"],
  ["<style>p {}</style>", ""],
])("the visible text of %j", (html, text) => {
  expect(ofHtml(html)).toBe(text);
});

test("only Handlebars has comments in braces", () => {
  const text = "{{!-- a }} b --}}One{{~! c }} {{name}}";
  expect(excerptOf(text, { isHtml: false, isHandlebars: true })).toBe("One {{name}}");
  expect(ofText(text)).toBe(text);
});

test("a long text is cut between words, lines or characters, and never in a placeholder", () => {
  expect(ofText("sixty ".repeat(200))).toBe(`${"sixty ".repeat(83)}…`);
  expect(ofText("line\n".repeat(50))).toBe(`${"line\n".repeat(14)}line …`);
  expect(ofText(`a${"😀".repeat(400)}`)).toBe(`a${"😀".repeat(249)} …`);
  expect(ofText(`${"word ".repeat(96)}{n, plural, one {# file} other {# files}}`)).toBe(
    `${"word ".repeat(96)}…`,
  );
});

test.each(["<a ", '<a b="', "<a b= ", "<!--", "<style>", "{{!--", "{<p>", "="])(
  "a megabyte of %j takes one pass",
  (piece) => {
    const start = performance.now();
    const excerpt = excerptOf(`<i>${piece.repeat(1e6 / piece.length)}`, { isHtml: true, isHandlebars: true });
    expect(excerpt.length).toBeLessThan(510);
    expect(performance.now() - start).toBeLessThan(5000);
  },
);
