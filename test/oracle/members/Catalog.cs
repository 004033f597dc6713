using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

record CatalogMember(string Name, string Shown, string[] Parameters);
record CatalogType(string Name, string Namespace, int Arity, CatalogMember[] Members);

/// <summary>Lists .NET's public types, and the members of those that are asked for.</summary>
static class Catalog
{
    const BindingFlags Public = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    /// <param name="wanted">Full names, such as System.Collections.Generic.List`1.</param>
    public static void Print(string[] wanted)
    {
        var types = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(path => !path.Contains(".Native"))
            .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
            .Where(type => !type.IsNested && type.Namespace?.StartsWith("System") == true)
            .ToArray();
        var extensions = types
            .Where(type => type.IsAbstract && type.IsSealed && Regex.IsMatch(type.Namespace, "^System($|.Linq|.Collections)"))
            .SelectMany(type => type.GetMethods(Public))
            .Where(method => method.IsDefined(typeof(ExtensionAttribute)))
            .ToLookup(method => DefinitionOf(method.GetParameters()[0].ParameterType));
        var listed = types.Select(type => new CatalogType(
            NameOf(type),
            type.Namespace,
            type.GetGenericArguments().Length,
            wanted.Contains(type.FullName) ? [.. WithBases(type, wanted).SelectMany(MembersOf), .. extensions[type].Select(DescribeExtension)] : []));
        Console.Write(JsonSerializer.Serialize(listed, JsonSerializerOptions.Web));
    }

    static Type DefinitionOf(Type type) =>
        type.IsArray ? typeof(Array) : type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>What a type inherits from one that is not asked for is listed as its own.</summary>
    static IEnumerable<Type> WithBases(Type type, string[] wanted) =>
        type.BaseType is null || wanted.Contains(DefinitionOf(type.BaseType).FullName)
            ? [type]
            : [type, .. WithBases(type.BaseType, wanted)];

    static string NameOf(Type type) => type.Name.Split('`')[0];

    static IEnumerable<CatalogMember> MembersOf(Type type) =>
        type.GetMembers(Public)
            .Where(member => member is not (MethodInfo { IsSpecialName: true } or FieldInfo { IsSpecialName: true }))
            .Select(member => member switch
            {
                ConstructorInfo made => Describe("new", made.GetParameters()),
                MethodInfo method => Describe(method.Name, method.GetParameters()),
                PropertyInfo property when property.GetIndexParameters() is [_, ..] indexes => Describe("this[]", indexes),
                _ => new CatalogMember(member.Name, member.Name, null),
            });

    /// <summary>It is listed among the members of the type that it extends.</summary>
    static CatalogMember DescribeExtension(MethodInfo method) =>
        new(method.Name, $"{method.Name}, from {method.DeclaringType.Namespace}.{method.DeclaringType.Name}", null);

    static CatalogMember Describe(string name, ParameterInfo[] parameters) => new(
        name,
        $"{name}({string.Join(", ", parameters.Select(one => $"{Write(one.ParameterType)} {one.Name}"))})",
        [.. parameters.Select(one => Write(one.ParameterType))]);

    /// <summary>Every type parameter is written as T.</summary>
    static string Write(Type type)
    {
        if (type.IsGenericParameter) return "T";
        if (type.HasElementType) return Write(type.GetElementType()) + (type.IsArray ? "[]" : type.IsPointer ? "*" : "");
        return type.IsGenericType ? $"{NameOf(type)}<{string.Join(", ", type.GetGenericArguments().Select(Write))}>" : type.Name;
    }
}
