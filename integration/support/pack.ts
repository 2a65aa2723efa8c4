/** Packs the package once for the whole run. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "bracework-pack-"));
  const options = { encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" } as const;
  const printed = execFileSync("npm", ["pack", "--pack-destination", folder], options);
  provide("tarball", join(folder, printed.trim().split("\n").at(-1)));
  return () => rmSync(folder, { recursive: true });
}
