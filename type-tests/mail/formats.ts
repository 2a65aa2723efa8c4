export const money = (amount: number, { hash }: { hash: { currency: "EUR" | "USD" } }): string =>
  `${amount} ${hash.currency}`;
