// The worst minute of a soak: a flood of follows with paid events in it, while a handler hangs, the terminal is paused
// and the overlay is busy.
import { chatLine, noticeLine } from '../../test/support/fake-twitch-lines.js';
import type { Audience } from './stream.js';

/** Each hangs the handler, and the third pauses it. */
const WAVES = 4;
const FOLLOWS_A_WAVE = 60;

export const HANGING_SCRIPT = 'scripts/events/hang.tas';

export const hangingScript = (version: number): string => `
[Command("!hang")]
void Hang() { while (true) { } }

[Command("!noise")]
void Noise() { for (int line = 0; line < 100; line++) Console.WriteLine("soak noise " + new string('x', 1500)); }

bool isAnnounced = Announce();
bool Announce() { Console.WriteLine("soak storm ${version}"); return true; }
`;

export const PING_SCRIPT = `
extern ICommunication communication;

[Command("!ping")]
void Ping(string word) => communication.SendPublicChatMessage($"soak pong {word}");
`;

/** What the storms have sent, and what has come of it at the overlay and in Twitch's chat. */
export class Storms {
  readonly sent = { follows: 0, paid: 0, pings: 0 };
  followsShown = 0;
  readonly paidShown = new Set<string>();
  readonly pongs = new Set<string>();

  constructor(private readonly audience: Audience) {}

  get isAllShown(): boolean {
    return this.followsShown >= this.sent.follows && this.paidShown.size >= this.sent.paid;
  }

  send(): void {
    const { audience, sent } = this;
    for (let wave = 0; wave < WAVES; wave++) {
      for (let index = 0; index < FOLLOWS_A_WAVE; index++) audience.follow(`stormfan${sent.follows++}`);
      audience.cheer(`patron${sent.paid++}`, 5_000);
      audience.send('twitch.subscription', [noticeLine('sub', `patron${sent.paid++}`, { 'sub-plan': 1000 })]);
      const commands = ['!hang', '!noise', `!ping ${sent.pings++}`];
      audience.send(
        'twitch.chat.message',
        commands.map((command) => chatLine(`asker${wave}`, command)),
      );
    }
  }

  /** False if the alert is none of a storm's. One of merged follows reads "Ann, Bo, Cy +237". */
  countAlert(text: string): boolean {
    const [fans, patron] = [text.match(/stormfan\d+/g), /patron\d+/.exec(text)];
    if (fans) this.followsShown += fans.length + Number(/ \+(\d+)/.exec(text)?.[1] ?? 0);
    if (patron) this.paidShown.add(patron[0]);
    return Boolean(fans ?? patron);
  }

  countChat(said: readonly string[]): void {
    for (const text of said) if (text.startsWith('soak pong')) this.pongs.add(text);
  }
}
