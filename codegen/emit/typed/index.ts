/** The modules that ts-morph writes: the locale's, and a framework's binding. */
import type { Outline } from "../compiled.js";
import type { Emitting, OutputFile } from "../file.js";
import { bindingFiles } from "./bindings.js";
import { localeFiles, stateFiles } from "./locale.js";
import { checkWrittenTypes } from "./written-types.js";

/** A request is plain data, so that it can be sent to another thread. */
export interface TypedRequest {
  readonly outline: Outline;
  /** Whether standalone output passes on `date` and `duration`. */
  readonly exportsFormats: boolean;
  readonly emitting: Emitting;
}

export type WriteTyped = (request: TypedRequest) => Promise<readonly OutputFile[]>;

export function typedFiles({ outline, exportsFormats, emitting }: TypedRequest): OutputFile[] {
  checkWrittenTypes(emitting.config);
  return [
    ...localeFiles(exportsFormats, emitting),
    ...stateFiles(outline, outline.locales[0], emitting),
    ...bindingFiles(emitting, Object.keys(outline.served).length > 0),
  ];
}
