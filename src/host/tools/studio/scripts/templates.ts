// What a new script starts as. The page imports this file too.

export interface Template {
  readonly title: string;
  readonly summary: string;
  readonly folder: string;
  /** The only names that the file can have, if there is such a list. */
  readonly names?: readonly string[];
  readonly isNeverOnStream?: boolean;
  textFor(name: string): string;
}

const command = (name: string): string => `// Answers !${name} in chat.

extern ICommunication communication;

// A parameter can be changed under Settings, without a look at the code.
[Parameter("How should the bot greet?")]
string Greeting = "Hello";

void HandleMessage(User user, List<string> words)
{
    communication.SendPublicChatMessage($"{Greeting}, {user.TwitchUserName}!");
}
`;

const keyword = (): string => `// Answers when someone says one of these words, at most once a minute.

[Parameter("What should the bot say?")]
string Answer = "Good game!";

[Keyword("gg", "good game"), Cooldown(60, PerUser = false)]
void Reply(ICommunication chat)
{
    chat.SendPublicChatMessage(Answer);
}
`;

const reward = (name: string): string => `// Answers a channel-point reward.

[Parameter("What is the reward called on Twitch?")]
string Reward = "${name}";

bool IsOurReward(Event redemption) => redemption.Get("reward", "").ToLower() == Reward.ToLower();

[OnEvent("twitch.channel_points"), Filter(nameof(IsOurReward))]
void Redeem(User user, IEffects effects)
{
    effects.ShowText($"{user.TwitchUserName} redeemed {Reward}!");
}
`;

const timer = (): string => `// Says something in chat every 15 minutes (900 seconds).

[Parameter("What should the bot say?")]
string Message = "Enjoying the stream? A follow helps a lot!";

[Every(900)]
void Remind(ICommunication chat)
{
    chat.SendPublicChatMessage(Message);
}
`;

const button = (name: string): string => `// Runs when you press its button, here or on a Stream Deck.

[Parameter("What should the overlay show?")]
string Message = "Be right back!";

[Button("${name}")]
void Press(IEffects effects)
{
    effects.ShowText(Message);
}
`;

const icon = (
  name: string,
): string => `// Draws the icon "${name}". To draw it again, a script calls icons.Update("${name}", "Some text").

[IconSize(400, 120)]
void Draw(CanvasContext ctx, Rectangle rect, string args)
{
    new StyledRectangle { Radius = "22%" }.Render(ctx, rect);
    new StyledText(args == "" ? "Hello!" : args) { Font = "bold 40% sans-serif" }.Render(ctx, rect);
}
`;

const action = (
  name: string,
): string => `// Answers !${name} in chat. A script for Streamer.bot can be pasted over this one.

public class CPHInline
{
    public bool Execute()
    {
        CPH.TryGetArg("user", out string user);
        CPH.SendMessage($"Hello, {user}!");
        return true;
    }
}
`;

const blank = (): string =>
  '// A function in here runs when its attribute says so, like [OnEvent("twitch.follow")].\n\n';

const alertFunction = (signature: string, words: string): string => `IAlert ${signature}
{
    StandardAlert alert = new StandardAlert();
    alert.Duration = 6;
    alert.ImageText.Add(new Text(user));
    alert.ImageText.Add(new Text(${words}, "#FFFFFF"));
    return alert;
}
`;

const ALERTS: Readonly<Record<string, readonly string[]>> = {
  follow: [alertFunction('GetAlertData(User user)', '" is now following!"')],
  cheer: [alertFunction('GetAlertData(User user, Cheer cheer)', '$" cheered {cheer.Quantity} bits!"')],
  raid: [alertFunction('GetAlertData(User user, int viewers)', '$" is raiding with {viewers} viewers!"')],
  sub: [alertFunction('GetAlertData(User user, Sub sub)', '" subscribed!"')],
  giftsub: [
    alertFunction('GetAlertData(User sender, User user, GiftSub sub)', '$" got a sub from {sender.TwitchUserName}!"'),
    alertFunction('GetAnonAlertData(User user, GiftSub sub)', '" got a gift sub!"'),
  ],
};

const alert = (name: string): string => [`// What the overlay shows for a ${name}.\n`, ...ALERTS[name]].join('\n');

const test = (): string => `// Each function with [Test] plays made-up events at your scripts, and checks what they do.

extern ITest test;

[Test]
void PlainChatGetsNoAnswer()
{
    // Try one of your commands here, and check its reply with Assert.Said("...").
    test.Chat("ann", "Good evening");
    Assert.SaidNothing();
}
`;

export const TEMPLATES: readonly Template[] = [
  { title: 'Chat command', summary: 'Answers a command like !hello', folder: 'commands', textFor: command },
  { title: 'Keyword', summary: 'Reacts to a word in chat', folder: 'events', textFor: keyword },
  { title: 'Reward', summary: 'Answers channel points', folder: 'events', textFor: reward },
  { title: 'Timer', summary: 'Repeats a message', folder: 'events', textFor: timer },
  { title: 'Button', summary: 'Runs when you press it', folder: 'events', textFor: button },
  {
    title: 'Alert',
    summary: 'For a follow, cheer, raid or sub',
    folder: 'alerts',
    names: Object.keys(ALERTS),
    textFor: alert,
  },
  { title: 'Icon', summary: 'Draws a picture, like a goal bar', folder: 'canvas', textFor: icon },
  { title: 'Streamer.bot action', summary: 'C# with CPH, as in Streamer.bot', folder: 'actions', textFor: action },
  { title: 'Test', summary: 'Checks that your scripts work', folder: 'tests', textFor: test, isNeverOnStream: true },
  { title: 'Blank', summary: 'For handlers of your own', folder: 'events', textFor: blank },
];
