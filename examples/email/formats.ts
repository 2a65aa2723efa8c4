/** A helper of the templates. Its first parameter is the type that `{{money price}}` asks for. */
export const money = (amount: number, { locale }: { locale: string }): string =>
  amount.toLocaleString(locale, { style: "currency", currency: "EUR" });
