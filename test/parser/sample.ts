/** A sound script with most kinds of syntax, for tests that damage it. */
export const SAMPLE = `using System;

global int wins = 0;
const string Title = "Top \\"ten\\"";
Dictionary<string, List<int>> scores = new() { ["ann"] = new List<int> { 1, 2 } };

enum Rank { Low, High = 5 }
record Score(string Name, int Points);

class Counter
{
    public int Count { get; private set; } = 1;

    public Counter(int start)
    {
        Count = start;
    }

    public override string ToString() => $"{Count,4:N0} so far";
}

[Command("!top"), Cooldown(30, PerUser = false)]
void Top(User user, List<string> words, int limit = 3)
{
    var (first, rest) = (words[0], words[1..]);
    if (!int.TryParse(first, out var count) || count > limit)
    {
        Say($"Sorry, {user?.Name ?? "you"}: {(count > 0 ? 'a' : 'b')}");
        return;
    }
    else if (rest is ["all", .. var others] and { Count: > 1 })
    {
        count = (int)(others.Count * 1.5f) >> 1;
    }
    for (int i = 0; i < count; i++)
    {
        wins += scores.Where(pair => pair.Value.Count > i).Count();
    }
    foreach (var word in words)
    {
        switch (word)
        {
            case "stop" when wins > 0:
                break;
            default:
                continue;
        }
    }
    try
    {
        int[,] grid = new int[2, 3];
        Say(count switch { < 0 => @"C:\\none", _ => """raw""" });
    }
    catch (Exception error) when (wins != 0)
    {
        throw;
    }
}

T Pick<T>(params T[] items) where T : class
{
    return items[^1];
}
`;
