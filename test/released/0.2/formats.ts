export const dash = (value: string | null): string => value ?? "–";
