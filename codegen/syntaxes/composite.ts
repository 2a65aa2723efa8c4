/** The template language, as `format` reads it. */
import * as grammars from "../../src/syntax/grammar.js";
import { withGrammar } from "./toolkit/grammar.js";

export const composite = withGrammar("composite", grammars.composite);
