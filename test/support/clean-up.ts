import { rmSync } from "node:fs";
import { afterAll } from "vitest";
import { folders } from "./project.js";

afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});
