export type Version = readonly [major: number, minor: number, patch: number];

export function isAtLeast(version: Version, least: Version): boolean {
  const differing = version.findIndex((part, index) => part !== least[index]);
  return differing < 0 || (version[differing] as number) > (least[differing] as number);
}
