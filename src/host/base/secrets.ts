const MOST_SECRETS = 64;

let secrets: string[] = [];

/** Every token passes through here before it is used. */
export function keepSecret(...tokens: string[]): void {
  secrets = [...new Set([...tokens, ...secrets])].slice(0, MOST_SECRETS);
}

/** The last guard before text is shown, for what a library or a crash may have quoted. */
export function withoutSecrets(text: string): string {
  return secrets.reduce((safe, secret) => safe.replaceAll(secret, '[hidden]'), text);
}

/** Scripts put their keys to other services in addresses, before the `@` or after the `?`. */
export function withoutAddressKeys(text: string): string {
  if (!text.includes('://')) return text;
  return text.replace(/\b(?:http|ws)s?:\/\/\S+/gi, (address) =>
    address.replace(/\/\/[^/]*@/, '//[hidden]@').replace(/([?#]).+/, '$1[hidden]'),
  );
}

/** For showing a line of tas.toml that does not parse. Every character keeps its place. */
export function withoutPassword(toml: string): string {
  return toml.replace(/(?<=password\b).+/gi, (rest) => rest.replace(/[^\s='"]/g, '*'));
}
