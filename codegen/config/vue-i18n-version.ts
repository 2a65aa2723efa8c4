/** Finds the app's version of Vue I18n, since its releases read the same message in different ways. */
import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { findUpward } from "../common/upward.js";
import type { Version } from "../common/version.js";

export interface FoundVersion {
  readonly version: Version;
  /** The `package.json` files that the version was read from. */
  readonly manifests: readonly string[];
}

interface Manifest {
  readonly version?: unknown;
  readonly dependencies?: Record<string, unknown>;
  readonly devDependencies?: Record<string, unknown>;
  readonly peerDependencies?: Record<string, unknown>;
}

/** These packages are released together, under one version number. */
const libraries = ["vue-i18n", "petite-vue-i18n", "@intlify/core"];
const nuxtModules = ["@nuxtjs/i18n", "nuxt-i18n"];

function readManifest(path: string | undefined): Manifest {
  try {
    return (path && JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, ""))) || {};
  } catch {
    return {};
  }
}

/** The first version that a range names. A part that it leaves open, as `11.x` or `latest` do, is the newest. */
function versionIn(range: unknown): Version | undefined {
  if (typeof range !== "string") return undefined;
  if (/^(latest|next|\*|x|)$/.test(range)) return [Infinity, Infinity, Infinity];
  const match = /^(?:npm:.+@)?[\s^~>=v]*(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(range);
  if (!match) return undefined;
  const [, major, minor = Infinity, patch = Infinity] = match;
  return [Number(major), Number(minor), Number(patch)];
}

/** The least version of Vue I18n that this version of Nuxt's module asks for. */
function versionBehindNuxt([major, minor]: Version): Version {
  if (major > 10 || (major === 10 && minor >= 4)) return [11, 4, 0];
  return major === 10 ? [11, 1, 0] : [Math.max(major + 1, 8), 0, 0];
}

const installedManifest = (name: string, folder: string): string | undefined =>
  findUpward(folder, join("node_modules", name, "package.json"));

function installedVersion(name: string, folder: string): FoundVersion | undefined {
  const path = installedManifest(name, folder);
  if (!path) return undefined;
  // pnpm keeps a package's dependencies beside its real folder, and not beside the link to it.
  if (nuxtModules.includes(name)) return installedVersion("vue-i18n", dirname(realpathSync(path)));
  const version = versionIn(readManifest(path).version);
  return version && { version, manifests: [path] };
}

function versionNamedIn(path: string): FoundVersion | undefined {
  const { dependencies, devDependencies, peerDependencies } = readManifest(path);
  const ranges = { ...peerDependencies, ...devDependencies, ...dependencies };
  // An app with Nuxt's module runs the module's copy, whatever else it has installed.
  for (const name of [...nuxtModules, ...libraries].filter((one) => one in ranges)) {
    const installed = installedVersion(name, dirname(path));
    if (installed) return { ...installed, manifests: [path, ...installed.manifests] };
  }
  for (const name of [...libraries, ...nuxtModules]) {
    const named = versionIn(ranges[name]);
    if (named)
      return { version: nuxtModules.includes(name) ? versionBehindNuxt(named) : named, manifests: [path] };
  }
  return undefined;
}

function versionAround(folder: string): FoundVersion | undefined {
  const path = findUpward(folder, "package.json");
  if (!path) return undefined;
  const above = dirname(dirname(path));
  return versionNamedIn(path) ?? (above === dirname(path) ? undefined : versionAround(above));
}

/**
 * Goes by the nearest `package.json` that names the library, from each folder in turn. If none does, a copy that
 * another package has brought in counts.
 */
export function findVueI18nVersion(folders: readonly string[]): FoundVersion | undefined {
  for (const lookUp of [versionAround, (folder: string) => installedVersion("vue-i18n", folder)]) {
    for (const folder of folders) {
      const found = lookUp(folder);
      if (found) return found;
    }
  }
  return undefined;
}
