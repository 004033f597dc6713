let collator: Intl.Collator | undefined;

/** Orders strings as .NET's invariant culture does: by ICU's root collation, which English leaves as it is. */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator('en');
  return collator.compare(a, b);
}
