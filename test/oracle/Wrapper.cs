using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

/// <summary>Turns a script into a C# file with the same line numbers.</summary>
static class Wrapper
{
    public const string Usings = """
        global using System;
        global using System.Collections;
        global using System.Collections.Generic;
        global using System.Diagnostics;
        global using System.Globalization;
        global using System.IO;
        global using System.Linq;
        global using System.Numerics;
        global using System.Text;
        global using System.Text.RegularExpressions;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>Not global, since Newtonsoft.Json has some of the same names.</summary>
    const string JsonUsings = "using System.Text.Json; using System.Text.Json.Nodes; using System.Text.Json.Serialization;";

    static readonly Regex UsingDirective = new(@"^using (static )?[\w.]+( = [\w.<>, ]+)?;", RegexOptions.Multiline);
    static readonly Regex SymbolDirective = new(@"^#(define|undef) \w+", RegexOptions.Multiline);

    /// <summary>A script's top level exists once, so each member of it becomes static.</summary>
    public static SyntaxTree Wrap(string space, string script)
    {
        string usings = string.Concat(UsingDirective.Matches(script).Select(match => match.Value));
        string body = WithMain(UsingDirective.Replace(script, ""));
        if (!usings.Contains("using Newtonsoft.Json;")) usings += JsonUsings;
        // C# wants these before all code, and the wrapper is code.
        int codeStart = SyntaxFactory.ParseLeadingTrivia(body).FullSpan.End;
        string symbols = string.Concat(SymbolDirective.Matches(body[..codeStart]).Select(match => match.Value + "\n"));
        body = SymbolDirective.Replace(body[..codeStart], "") + body[codeStart..];
        string text = $"{symbols}{usings} namespace {space} {{ static class Script {{\n#line 1\n{body}\n}} }}";
        var root = CSharpSyntaxTree.ParseText(text).GetRoot();
        var wrapper = root.DescendantNodes().OfType<ClassDeclarationSyntax>().First();

        var edited = new StringBuilder(text);
        foreach (var member in wrapper.Members.Reverse())
        {
            if (HoldsExtensions(member)) MoveOut(edited, space, member);
            else if (LacksStatic(member)) edited.Insert(AfterAttributes(member), " static ");
        }
        return CSharpSyntaxTree.ParseText(edited.ToString(), path: space, encoding: Encoding.UTF8);
    }

    /// <summary>Puts top-level statements into a `Main`, since one assembly holds many scripts.</summary>
    static string WithMain(string script)
    {
        var root = CSharpSyntaxTree.ParseText(script).GetCompilationUnitRoot();
        var statements = root.Members.OfType<GlobalStatementSyntax>().Select(one => one.Statement).ToArray();
        bool hasMain = root.DescendantTokens().Any(token => token.Text == "Main");
        if (hasMain || statements.All(one => one is LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax)) return script;

        static bool IsOwn(SyntaxNode node) => node is not (LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax);
        bool givesNumber = statements.SelectMany(one => one.DescendantNodesAndSelf(IsOwn))
            .Any(node => node is ReturnStatementSyntax { Expression: not null });
        string header = $"async System.Threading.Tasks.Task{(givesNumber ? "<int>" : "")} Main(string[] args) {{ ";
        return script.Insert(statements[^1].Span.End, " }").Insert(statements[0].SpanStart, header);
    }

    static bool LacksStatic(MemberDeclarationSyntax member) =>
        member is FieldDeclarationSyntax or MethodDeclarationSyntax or PropertyDeclarationSyntax
        && !member.Modifiers.Any(SyntaxKind.StaticKeyword)
        && !member.Modifiers.Any(SyntaxKind.ConstKeyword);

    static int AfterAttributes(MemberDeclarationSyntax member) =>
        member.AttributeLists.Count > 0 ? member.AttributeLists.Span.End : member.SpanStart;

    static bool HoldsExtensions(MemberDeclarationSyntax member) =>
        member is ClassDeclarationSyntax
        && member.DescendantNodes().Any(node =>
            node is ExtensionBlockDeclarationSyntax || node is ParameterSyntax one && one.Modifiers.Any(SyntaxKind.ThisKeyword));

    /// <summary>C# refuses extension methods in a nested class.</summary>
    static void MoveOut(StringBuilder text, string space, MemberDeclarationSyntax member)
    {
        int line = member.GetLocation().GetMappedLineSpan().StartLinePosition.Line + 1;
        string moved = member.ToString();
        text.Remove(member.SpanStart, moved.Length).Insert(member.SpanStart, Regex.Replace(moved, "[^\n]", ""));
        text.Append($"\nnamespace {space} {{ using static Script;\n#line {line}\n{moved}\n}}");
    }
}
