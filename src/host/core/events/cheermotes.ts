/** Twitch's own, as patterns. A channel's usually ends in "cheer". */
export const CHEERMOTES =
  `4head anon bday biblethump bitboss corgo dansgame elegiggle failfish frankerz goal heyguys kappa
  kreygasm mrdestructoid muxy notlikethis party pjsalt pogchamp pride ripcheer scoops seemsgood shamrock showlove
  streamlabs swiftrage trihard uni vohiyo charity [a-z\\d]*cheer cheerwhal`.split(/\s+/);

const KNOWN_NAME = new RegExp(`^(?:${CHEERMOTES.join('|')})$`);
const NAME_AND_AMOUNT = /(?<!\S)([a-z\d]{0,30}[a-z])([1-9]\d*)(?!\S)\s*/gi;

/** The names whose amounts make up the bits, so that `d20` in `!roll d20 Cheer100` is none. */
function namesThatPaid(text: string, bits: number): string[] {
  const amounts = new Map<string, number>();
  for (const [, written, amount] of text.matchAll(NAME_AND_AMOUNT)) {
    const name = written.toLowerCase();
    amounts.set(name, (amounts.get(name) ?? 0) + Number(amount));
  }
  const names = [...amounts.keys()];
  const known = names.filter((name) => KNOWN_NAME.test(name));
  const unexplained = known.reduce((left, name) => left - (amounts.get(name) ?? 0), bits);
  const channelsOwn = names.findLast((name) => !known.includes(name) && amounts.get(name) === unexplained);
  return channelsOwn ? [...known, channelsOwn] : known;
}

/** A message that came with this many bits, without the words like `Cheer100` that gave them. */
export function withoutCheermotes(text: string, bits: number): string {
  const names = namesThatPaid(text, bits);
  return text.replace(NAME_AND_AMOUNT, (word, name: string) => (names.includes(name.toLowerCase()) ? '' : word)).trim();
}
