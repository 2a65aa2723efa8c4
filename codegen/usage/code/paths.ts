/** The names of code files. */

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isDeclaration = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** The path less the extension of a script, of its declarations or of their source map. */
export const stemOf = (path: string): string => path.replace(/(\.d)?\.[cm]?[jt]sx?(\.map)?$/, "");

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
