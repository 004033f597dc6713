// The methods that translated sub-actions call. A script gets those that it uses, and so stands alone.
import type { Lines } from './csharp.js';

const HELPERS = {
  Arg: `
// %name%: an argument as text. One that is not there stays as it was written.
string Arg(string name, string format = null)
{
    string key = KeyOf(name);
    if (key == null) return format == null ? $"%{name}%" : $"%{name}:{format}%";
    if (format == null) return Convert.ToString(args[key], CultureInfo.InvariantCulture);
    object value = args[key] is string text ? Typed(text) : args[key];
    return value is IFormattable formattable ? formattable.ToString(format, null) : $"{value}";
}`,
  ValueOf: `
// An argument as it is, or null.
object ValueOf(string name) => KeyOf(name) is string key ? args[key] : null;`,
  KeyOf: `
// The name that an argument has, in any letter case, or null.
string KeyOf(string name) => args.ContainsKey(name) ? name : args.Keys.FirstOrDefault(key => Same(key, name));`,
  Same: `
bool Same(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);`,
  Now: `
// %date% and %time%, unless an argument has that name.
string Now(string name, string format) => KeyOf(name) == null ? DateTime.Now.ToString(format) : Arg(name);`,
  Global: `
// ~name~: a persisted global variable as text. One that is not there stays as it was written.
string Global(string name)
{
    object value = CPH.GetGlobalVar<object>(name);
    return value == null ? $"~{name}~" : Convert.ToString(value, CultureInfo.InvariantCulture);
}`,
  Number: `
// NaN if it is no number.
double Number(object value)
{
    string text = Convert.ToString(value, CultureInfo.InvariantCulture);
    return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
}`,
  Digits: `
// The result of $math()$ as text.
string Digits(double number) => (number + 0.0).ToString("G15", CultureInfo.InvariantCulture);`,
  Round: `
double Round(double number, double places) => Math.Round(number, (int)places, MidpointRounding.AwayFromZero);`,
  Whole: `
// 0 if it is no number.
int Whole(string text) => double.IsFinite(Number(text)) ? (int)Number(text) : 0;`,
  Typed: `
// "Auto Type": text that spells a number, true or false becomes one.
object Typed(string text)
{
    if (long.TryParse(text, out long whole)) return whole;
    if (bool.TryParse(text, out bool truth)) return truth;
    return double.IsFinite(Number(text)) ? Number(text) : text;
}`,
  Equal: `
// With "Auto Type", 1 equals 1.0 and true equals True.
bool Equal(string a, string b) => Typed(a).Equals(Typed(b)) || Number(a) == Number(b);`,
  Sum: `
// A variable that is not there counts as 0, and whole numbers stay whole.
object Sum(object stored, double change)
{
    double sum = Number(stored ?? 0) + change;
    if (double.IsNaN(sum)) throw new FormatException($"Cannot add {change} to '{stored}'.");
    return sum % 1 == 0 ? (object)(long)sum : sum;
}`,
  Matches: `
// The groups of a match become arguments.
bool Matches(string text, string pattern)
{
    Match match = Regex.Match(text, pattern);
    if (!match.Success) return false;
    CPH.SetArgument("match.count", match.Groups.Count);
    for (int index = 0; index < match.Groups.Count; index++)
    {
        Group group = match.Groups[index];
        CPH.SetArgument($"match[{index}]", group.Value);
        if (!char.IsDigit(group.Name[0])) CPH.SetArgument(group.Name, group.Value);
    }
    return true;
}`,
  Pick: `
// The place of one of the weights, from 1. Each is as likely as it is large.
int Pick(params double[] weights)
{
    double rest = CPH.NextDouble() * weights.Sum();
    int place = 0;
    while (place < weights.Length - 1 && rest >= weights[place]) rest -= weights[place++];
    return place + 1;
}`,
  LookUpTarget: `
// Describes a Twitch user in the arguments targetUser, targetUserId and so on.
void LookUpTarget(string login)
{
    var user = CPH.TwitchGetExtendedUserInfoByLogin(login.Trim().TrimStart('@'));
    CPH.SetArgument("addTargetResult", user != null);
    if (user == null) return;
    CPH.SetArgument("targetUser", user.UserName);
    CPH.SetArgument("targetUserName", user.UserLogin);
    CPH.SetArgument("targetUserId", user.UserId);
    CPH.SetArgument("targetUserType", user.UserType);
    CPH.SetArgument("targetUserProfileImageUrl", user.ProfileImageUrl);
    CPH.SetArgument("targetUserProfileImageUrlEscaped", CPH.UrlEncode(user.ProfileImageUrl));
    CPH.SetArgument("targetDescription", user.Description);
    CPH.SetArgument("targetDescriptionEscaped", CPH.UrlEncode(user.Description));
    CPH.SetArgument("targetChannelTitle", user.ChannelTitle);
    CPH.SetArgument("targetIsAffiliate", user.IsAffiliate);
    CPH.SetArgument("targetIsPartner", user.IsPartner);
    CPH.SetArgument("targetIsFollowing", user.IsFollowing);
    CPH.SetArgument("targetIsSubscribed", user.IsSubscribed);
    CPH.SetArgument("targetIsModerator", user.IsModerator);
    CPH.SetArgument("targetIsVip", user.IsVip);
    CPH.SetArgument("game", user.Game);
    CPH.SetArgument("gameId", user.GameId);
    CPH.SetArgument("createdAt", user.CreatedAt);
    CPH.SetArgument("accountAge", user.AccountAge);
    CPH.SetArgument("tagsDelimited", string.Join(", ", user.Tags));
}`,
  LookUpBroadcaster: `
// Every run has broadcastUser, broadcastUserName and broadcastUserId already.
void LookUpBroadcaster()
{
    CPH.SetArgument("broadcastUserType", "twitch");
    var user = CPH.TwitchGetExtendedUserInfoByLogin(CPH.TwitchGetBroadcaster().UserLogin);
    if (user == null) return;
    CPH.SetArgument("broadcastIsAffiliate", user.IsAffiliate);
    CPH.SetArgument("broadcastIsPartner", user.IsPartner);
    CPH.SetArgument("broadcasterProfileUrl", user.ProfileImageUrl);
    CPH.SetArgument("broadcasterDescription", user.Description);
    CPH.SetArgument("broadcasterCreatedAt", user.CreatedAt);
}`,
  LinesOf: `
List<string> LinesOf(string file)
{
    CPH.SetArgument("fileFound", File.Exists(file));
    return File.Exists(file) ? new List<string>(File.ReadAllLines(file)) : new List<string>();
}`,
  ReadLines: `
// Sets lineCount, and an argument for each line: line0, line1 and so on.
void ReadLines(string file, string name, bool isTyped)
{
    List<string> lines = LinesOf(file);
    CPH.SetArgument("lineCount", lines.Count);
    for (int index = 0; index < lines.Count; index++)
        CPH.SetArgument(name + index, isTyped ? Typed(lines[index]) : lines[index]);
}`,
  ReadRandomLines: `
// Sets randomLine0, randomLine1 and so on. The first is also randomLine.
void ReadRandomLines(string file, string name, int count, bool isTyped)
{
    List<string> lines = LinesOf(file);
    for (int index = 0; index < count && lines.Count > 0; index++)
    {
        int place = CPH.Between(0, lines.Count - 1);
        object line = isTyped ? Typed(lines[place]) : lines[place];
        lines.RemoveAt(place);
        CPH.SetArgument(name + index, line);
        if (index == 0) CPH.SetArgument(name, line);
    }
}`,
  Fetch: `
// The text at a web address. tas.toml must allow its host.
string Fetch(string url, params (string Name, string Value)[] headers)
{
    using var client = new HttpClient();
    foreach (var header in headers) client.DefaultRequestHeaders.TryAddWithoutValidation(header.Name, header.Value);
    return client.GetAsync(url).Result.Content.ReadAsStringAsync().Result;
}`,
  SetFromJson: `
// Each value becomes an argument, named like result.items[0].title.
void SetFromJson(string name, JToken json)
{
    if (json is JObject parts)
        foreach (var part in parts.Properties()) SetFromJson($"{name}.{part.Name}", part.Value);
    else if (json is JArray items)
        for (int index = 0; index < items.Count; index++) SetFromJson($"{name}[{index}]", items[index]);
    else
        CPH.SetArgument(name, ((JValue)json).Value);
}`,
} as const;

/** By what in the code needs each. */
const NAMESPACES: Readonly<Record<string, string>> = {
  'System.Collections.Generic': 'List<',
  'System.Globalization': 'CultureInfo.',
  'System.IO': 'File.',
  'System.Linq': 'FirstOrDefault|weights.Sum|.Any(',
  'System.Net.Http': 'HttpClient',
  'System.Text.RegularExpressions': 'Regex.',
  'Newtonsoft.Json.Linq': 'JToken',
};

/** A text that merely looks like a call brings a helper that nothing uses, which does no harm. */
const namesCalledIn = (code: string): string[] => code.match(/(?<![\w.])\w+(?=\()/g) ?? [];

/** The helpers that some code calls, and those that they call. */
export function helpersFor(code: Lines): Lines {
  const used = new Set(namesCalledIn(code.join('\n')));
  const all = new Map<string, string>(Object.entries(HELPERS));
  for (const name of used) for (const other of namesCalledIn(all.get(name) ?? '')) used.add(other);
  return [...all].flatMap(([name, source]) => (used.has(name) ? source.split('\n') : []));
}

export function usingsFor(code: Lines): Lines {
  const isNeeded = (signs: string): boolean =>
    signs.split('|').some((sign) => code.some((line) => line.includes(sign)));
  const needed = Object.keys(NAMESPACES).filter((name) => isNeeded(NAMESPACES[name]));
  return ['System', ...needed].map((name) => `using ${name};`);
}
