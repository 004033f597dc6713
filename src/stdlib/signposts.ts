// The parts of .NET that people paste and that scripts do not have. Those of the language are in ../parser/signposts.ts.
import type { Registry } from '../types/registry.js';
import { dotnetSignpost } from './missing/dotnet-names.js';

const ONE_THREAD_HINT =
  'Scripts share one thread. Use `Task`, with `async` and `await`; `Task.Run` starts work beside the rest.';

/** Each hint, with the names of types, or of `Type.Member`s, to which it is the answer. */
const LEFT_OUT: readonly (readonly [names: string, hint: string])[] = [
  ['ThreadPool ThreadStart Task.Factory Thread.ManagedThreadId Thread.Name', ONE_THREAD_HINT],
  ['IAsyncEnumerable.WithCancellation', 'Give the token to the iterator as an argument.'],
  [
    'AsyncEnumerable IAsyncEnumerable.ToListAsync IAsyncEnumerable.ToArrayAsync',
    'Gather the items with `await foreach`.',
  ],
  ['Timer PeriodicTimer', 'Use `timers`, or put `[Every(seconds)]` on a function.'],
  ['Parallel', 'Use an ordinary `for` or `foreach`: only one script runs at a time.'],
  [
    'Mutex Semaphore',
    'Use the variable directly: only one script runs at a time. `lock` and `SemaphoreSlim` hold over a wait.',
  ],
  [
    'HttpClient WebClient WebRequest HttpWebRequest HttpWebResponse HttpRequestMessage HttpResponseMessage HttpMethod StringContent FormUrlEncodedContent',
    'Only scripts that the bot or `tas run` runs can send http requests.',
  ],
  ['RestClient RestRequest', 'Use `HttpClient`. The host must be allowed in tas.toml.'],
  [
    'Socket TcpClient UdpClient NetworkStream SslStream ClientWebSocket WebSocket IPAddress IPEndPoint Dns Ping SmtpClient NamedPipeClientStream SerialPort',
    'Scripts reach the network only with web requests, as through `HttpClient`.',
  ],
  [
    'HttpListener HttpListenerContext TcpListener',
    "Scripts cannot listen. Other programs send events to the bot's API.",
  ],
  [
    'NetworkCredential CookieContainer Cookie WebProxy',
    'Set the header yourself, such as `Authorization` or `Cookie`. Requests use no proxy.',
  ],
  [
    'ServicePointManager.ServerCertificateValidationCallback HttpClientHandler.ServerCertificateCustomValidationCallback HttpClientHandler.DangerousAcceptAnyServerCertificateValidator',
    "Remove it: a server's certificate is always checked.",
  ],
  [
    'DllImport DllImportAttribute LibraryImportAttribute Marshal IntPtr UIntPtr',
    'Scripts cannot call into a DLL. Have `programs` start a program that does.',
  ],
  [
    'File FileInfo FileStream Directory DirectoryInfo AppDomain AppContext Environment.CurrentDirectory Environment.GetFolderPath Environment.SpecialFolder',
    'Only scripts that the bot or `tas run` runs have files.',
  ],
  [
    'Environment.ExpandEnvironmentVariables DriveInfo',
    'Scripts have a folder of their own. Give a plain name, like `"quotes.txt"` or `"logs/today.txt"`.',
  ],
  ['FileSystemWatcher', 'Look at `File.GetLastWriteTime` now and then, from a function with `[Every(seconds)]`.'],
  ['BinaryReader BinaryWriter', 'Use `BitConverter`, with `File.ReadAllBytes` and `File.WriteAllBytes`.'],
  [
    'ZipFile ZipArchive GZipStream DeflateStream',
    'Scripts cannot pack or unpack files. A program that `programs` starts can.',
  ],
  [
    'Aes RSA ECDsa ProtectedData CryptoStream Rfc2898DeriveBytes',
    'Scripts can hash and sign, as with `HMACSHA256`, but not encrypt.',
  ],
  ['Process ProcessStartInfo', 'Use `programs`. The program must be allowed in tas.toml.'],
  ['JavaScriptSerializer', 'Use `JsonConvert.SerializeObject(value)` and `JsonConvert.DeserializeObject<T>(text)`.'],
  [
    'JsonReader JsonWriter JsonTextReader JsonTextWriter JsonToken Utf8JsonReader Utf8JsonWriter',
    'Read and write the whole text, with `JsonConvert` or `JsonSerializer`. For JSON of any shape, use `JToken`.',
  ],
  [
    'TypeNameHandling PreserveReferencesHandling JsonSerializerSettings.TypeNameHandling JsonSerializerSettings.PreserveReferencesHandling ReferenceHandler.Preserve JsonDerivedTypeAttribute JsonPolymorphicAttribute',
    'JSON holds only data here. Write the kind or the id as a member of your own.',
  ],
  ['JsonSerializerSettings.Error', 'Put the call in `try`, and catch the `JsonException`.'],
  ['JsonConvert.DefaultSettings', 'Keep a `JsonSerializerSettings` in a variable, and pass it to each call.'],
  ['XmlDocument XDocument XElement XmlSerializer', 'Use JSON with `JsonNode`, or pick out the text with a `Regex`.'],
  [
    'Console.ReadLine Console.ReadKey Console.Read Console.In',
    "A script cannot wait for typing. Take its input from a command's words, or from the arguments of `Main`.",
  ],
  [
    'Console.Clear Console.Beep Console.ForegroundColor Console.BackgroundColor Console.ResetColor Console.Title',
    'Remove this line: scripts only print plain text.',
  ],
  ['Console.SetOut Console.SetError Debug Trace MessageBox', 'Print with `Console.WriteLine`, or log with `logger`.'],
  ['Environment.Exit Environment.FailFast', 'Use `return` to end the run, or `throw` to end it as a failure.'],
  [
    'Environment.GetEnvironmentVariable Environment.UserName Environment.MachineName',
    'Scripts cannot look at the computer. Put the value in a `const`.',
  ],
  [
    'Memory ReadOnlyMemory ArraySegment string.AsMemory T[].AsMemory',
    'Use the array or the string itself. `items[1..3]` copies a part.',
  ],
  [
    'Collection.InsertItem Collection.RemoveItem Collection.SetItem Collection.ClearItems',
    'Keep a `List<T>` in a field, and write your own `Add` and `Remove`.',
  ],
  ['SerializationInfo StreamingContext ISerializable', 'Remove the member that names it: nothing calls it.'],
  ['ExceptionDispatchInfo', 'Write `throw;` inside the `catch`.'],
  ['BlockingCollection', 'Use a `Queue<T>`: only one script runs at a time.'],
  ['Int128 UInt128', 'Use `BigInteger`.'],
  ['TimeZone TimeZoneInfo.GetAdjustmentRules', 'Use `TimeZoneInfo`, with `GetUtcOffset` and `IsDaylightSavingTime`.'],
  [
    'Activator Assembly BindingFlags FieldInfo MethodInfo PropertyInfo Type.GetType Type.Assembly Type.GetField Type.GetFields Type.GetMethod Type.GetMethods Type.GetProperty Type.GetProperties',
    'Scripts have no reflection. Name the member directly, or keep the values in a `Dictionary`.',
  ],
  [
    'CultureInfo.DefaultThreadCurrentCulture CultureInfo.DefaultThreadCurrentUICulture Thread.CurrentUICulture',
    'Set `CultureInfo.CurrentCulture`, which holds for the rest of the run, or pass the culture to `ToString` and `Parse`.',
  ],
  [
    'CultureInfo.GetCultures CultureInfo.InstalledUICulture CultureInfo.LCID CultureTypes RegionInfo',
    'Name the culture that you want, as in `new CultureInfo("de-DE")`.',
  ],
];

export function registerSignposts(registry: Registry): void {
  registry.otherSignposts = dotnetSignpost;
  for (const [names, hint] of LEFT_OUT) {
    for (const name of names.split(' ')) {
      const shown = name.replace('T[].', '');
      registry.addSignpost(name, { message: `\`${shown}\` is not supported.`, hint });
    }
  }
  registry.addSignpost('new Thread', { message: '`new Thread` is not supported.', hint: ONE_THREAD_HINT });
  registry.addSignpost('CPH', {
    message: '`CPH` is only for Streamer.bot actions.',
    hint: 'Put the code in a class `CPHInline`, in a .cs file of the actions folder.',
  });
}
