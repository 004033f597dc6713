using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

record Job(string[] References, string Shared, string[] Scripts);
record Error(int Line, string Message);
record Failure(string Type, string Message, string Trace, int FirstLine, int LastLine);
/// <summary>The output is UTF-16 bytes, since JSON's writer would replace half a surrogate pair.</summary>
record Outcome(Error[] Errors, byte[] Output, Failure Failure);

/// <summary>Builds all scripts of a job as one assembly, runs them, and writes a line of JSON for each.</summary>
static class Runner
{
    const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
    static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(30);

    static int Main(string[] paths)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        var job = JsonSerializer.Deserialize<Job>(File.ReadAllText(paths[0]), JsonSerializerOptions.Web);
        // What scripts write goes when the job's folder does.
        Directory.SetCurrentDirectory(Directory.CreateDirectory(paths[0] + ".files").FullName);
        var trees = job.Scripts.AsParallel().AsOrdered().Select((text, at) => Wrapper.Wrap($"Unit{at}", text)).ToArray();
        var (assembly, errors) = Build(job, trees);

        using var results = new StreamWriter(paths[1]) { AutoFlush = true };
        foreach (var tree in trees)
        {
            var outcome = new Outcome([.. errors[tree].Select(Describe)], [], null);
            if (outcome.Errors.Length == 0)
            {
                var thread = new Thread(() => outcome = Run(assembly, tree)) { IsBackground = true };
                thread.Start();
                if (!thread.Join(LongestRun))
                {
                    Console.Error.WriteLine($"It ran for more than {LongestRun.TotalSeconds} s.");
                    return 1;
                }
            }
            results.WriteLine(JsonSerializer.Serialize(outcome, JsonSerializerOptions.Web));
        }
        return 0;
    }

    /// <summary>Leaves out the scripts that C# refuses.</summary>
    static (Assembly, ILookup<SyntaxTree, Diagnostic>) Build(Job job, SyntaxTree[] trees)
    {
        var shared = CSharpSyntaxTree.ParseText(Wrapper.Usings + job.Shared);
        var references = job.References.Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 0);
        var compilation = CSharpCompilation.Create("Scripts", [shared, .. trees], references, options);
        var found = compilation.GetDiagnostics();
        while (true)
        {
            var errors = found.Where(one => one.Severity == DiagnosticSeverity.Error).ToLookup(one => one.Location.SourceTree);
            var stray = errors[null].Concat(errors[shared]).FirstOrDefault();
            if (stray != null) throw new InvalidOperationException(stray.ToString());

            MemoryStream code = new(), symbols = new();
            var emitted = compilation
                .RemoveSyntaxTrees(errors.Select(group => group.Key))
                .Emit(code, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
            if (emitted.Success) return (Assembly.Load(code.ToArray(), symbols.ToArray()), errors);
            // A few errors show only when code is written.
            found = found.AddRange(emitted.Diagnostics);
        }
    }

    static Error Describe(Diagnostic error) =>
        new(error.Location.GetMappedLineSpan().StartLinePosition.Line + 1, $"{error.Id}: {error.GetMessage()}");

    static Outcome Run(Assembly assembly, SyntaxTree tree)
    {
        var output = new StringWriter { NewLine = "\n" };
        Console.SetOut(output);
        Failure failure = null;
        try
        {
            var script = assembly.GetType($"{tree.FilePath}.Script");
            RuntimeHelpers.RunClassConstructor(script.TypeHandle);
            var main = script.GetNestedTypes(AnyStatic).Prepend(script)
                .SelectMany(type => type.GetMethods(AnyStatic))
                .First(method => method.Name == "Main");
            var result = main.Invoke(null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]);
            try { (result as Task)?.GetAwaiter().GetResult(); }
            catch (Exception thrown) { throw new TargetInvocationException(thrown); }
        }
        catch (Exception thrown)
        {
            while (thrown is TargetInvocationException or TypeInitializationException) thrown = thrown.InnerException;
            failure = Describe(thrown, tree);
        }
        string printed = output.ToString().Replace($"{tree.FilePath}.Script+", "");
        return new([], MemoryMarshal.AsBytes(printed.AsSpan()).ToArray(), failure);
    }

    /// <summary>.NET tells where the failing statement starts, and the statement may go on for several lines.</summary>
    static Failure Describe(Exception thrown, SyntaxTree tree)
    {
        var frames = new System.Diagnostics.StackTrace(thrown, true).GetFrames();
        int first = frames.Select(frame => frame.GetFileLineNumber()).FirstOrDefault(line => line > 0);
        int last = tree.GetRoot().DescendantNodes()
            .Where(node => node is StatementSyntax or ExpressionSyntax)
            .Select(node => node.GetLocation().GetMappedLineSpan())
            .Where(span => span.StartLinePosition.Line + 1 == first)
            .Select(span => span.EndLinePosition.Line + 1)
            .Append(first)
            .Max();
        return new(thrown.GetType().Name, thrown.Message, thrown.StackTrace, first, last);
    }
}
