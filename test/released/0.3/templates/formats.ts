export const pair = (first: string, second: string): string => first + second;
