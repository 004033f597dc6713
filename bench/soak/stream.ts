// What the viewers do in a soak, and the script that counts it.
import { chatLine, noticeLine, raidLine } from '../../test/support/fake-twitch-lines.js';
import type { FakeTwitch } from '../../test/support/fake-twitch.js';
import { many } from '../support.js';

const VIEWERS = 3_000;
/** More follows than these would merge into one alert. */
const A_ROUND = { chat: 500, commands: 50, follows: 3, gifts: 50 };
const FLOOD_LINES = 30_000;

export const tallyScript = (version: number): string => `
extern IScriptHelper scriptHelper;
extern ICommunication communication;

[OnEvent("twitch.**")]
void Count(Event e) => scriptHelper.SetGlobalDatum(e.Type, scriptHelper.GetGlobalDatum<int>(e.Type) + 1);

[Command("!soak")]
void Earn(User user)
{
    user.SetDatum("soak points", user.GetDatum<int>("soak points") + 1);
    communication.SendPublicChatMessage($"{user.TwitchUserName} has more soak points.");
}

[Command("!mark")]
void Mark(int round) => Console.WriteLine($"soak mark {round}");

[Every(3600)]
void Hourly() { }

bool isAnnounced = Announce();
bool Announce() { Console.WriteLine("soak version ${version}"); return true; }
`;

export class Audience {
  /** By the type of event. */
  readonly sent = new Map<string, number>();
  commands = 0;
  /** Those that the starter scripts should raise. */
  alerts = 0;
  #turn = 0;

  constructor(readonly twitch: FakeTwitch) {}

  /** About five minutes of a busy channel. */
  playRound(round: number): void {
    const { eventSub } = this.twitch;
    this.#chat(A_ROUND.chat, 'what a play');
    this.#chat(A_ROUND.commands, '!soak');
    this.commands += A_ROUND.commands;
    this.#alertFor('twitch.raid', raidLine(`raider${round}`, 200));
    this.#alertFor('twitch.subscription', noticeLine('sub', this.#viewer(), { 'sub-plan': 1000 }));
    this.cheer(this.#viewer(), 100);
    this.alerts++;
    this.#giftBomb(round);
    for (let index = 0; index < A_ROUND.follows; index++) this.follow(`follower${round}x${index}`);
    this.alerts += A_ROUND.follows;
    eventSub.redeem(this.#viewer(), 'Soak');
    this.#count('twitch.channel_points', 1);
  }

  follow(name: string): void {
    this.twitch.eventSub.follow(name);
    this.#count('twitch.follow', 1);
  }

  cheer(name: string, bits: number): void {
    this.send('twitch.cheer', [chatLine(name, `Cheer${bits}`, { bits })]);
    // A cheer is a chat message too.
    this.#count('twitch.chat.message', 1);
  }

  flood(): void {
    for (let lines = 0; lines < FLOOD_LINES; lines += 5_000) this.#chat(5_000, 'spam spam spam');
  }

  /** Once the bot has answered it, all chat before it is handled or shed. */
  mark(round: number): void {
    this.#chat(1, `!mark ${round}`);
  }

  #giftBomb(round: number): void {
    const [giver, shared] = [this.#viewer(), { 'sub-plan': 1000, 'community-gift-id': round }];
    const announcement = noticeLine('submysterygift', giver, { ...shared, 'mass-gift-count': A_ROUND.gifts });
    this.#alertFor('twitch.subscription.community_gift', announcement);
    const gifts = many(A_ROUND.gifts, () => this.#viewer()).map((name) => {
      const recipient = { 'recipient-id': `id-${name}`, 'recipient-user-name': name, 'recipient-display-name': name };
      return noticeLine('subgift', giver, { ...shared, ...recipient });
    });
    this.send('twitch.subscription.gift', gifts);
  }

  #viewer(): string {
    return `viewer${this.#turn++ % VIEWERS}`;
  }

  #chat(lines: number, text: string): void {
    this.send(
      'twitch.chat.message',
      many(lines, () => chatLine(this.#viewer(), text)),
    );
  }

  #alertFor(type: string, line: string): void {
    this.send(type, [line]);
    this.alerts++;
  }

  send(type: string, lines: readonly string[]): void {
    this.twitch.chat.send(...lines);
    this.#count(type, lines.length);
  }

  #count(type: string, count: number): void {
    this.sent.set(type, (this.sent.get(type) ?? 0) + count);
  }
}
