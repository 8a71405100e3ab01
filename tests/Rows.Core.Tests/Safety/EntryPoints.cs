using System.Collections;
using System.Reflection;
using Rows.Syntax;

namespace Rows.Core.Tests;

/// <summary>Calls the public methods of a calculus's services, found by reflection so that none is left out.</summary>
internal sealed class EntryPoints(object[] services)
{
    private const int Deepest = 6;

    public IReadOnlyList<(object Service, MethodInfo Method)> All { get; } =
        [.. services.SelectMany(service => MethodsOf(service.GetType()).Select(method => (service, method)))];

    public static IEnumerable<MethodInfo> MethodsOf(Type type) => type
        .GetMethods(BindingFlags.Public | BindingFlags.Instance)
        .Where(method => IsOurs(method.DeclaringType!) && !method.IsSpecialName && !method.IsGenericMethod)
        .OrderBy(method => method.ToString(), StringComparer.Ordinal);

    public static object? Call(object? target, MethodInfo method, params object?[] arguments) => method.Invoke(
        target,
        BindingFlags.DoNotWrapExceptions,
        null,
        [.. arguments, .. method.GetParameters().Skip(arguments.Length).Select(parameter => parameter.DefaultValue)],
        null);

    /// <summary>Whether an exception is a refusal of ours, and not the framework's at a slip of ours.</summary>
    public static bool IsRefusal(Exception exception) => exception is ArgumentException
        && exception.TargetSite?.DeclaringType?.Namespace?.StartsWith("System", StringComparison.Ordinal) != true;

    /// <summary>The methods that need no other argument.</summary>
    public IEnumerable<(object Service, MethodInfo Method)> Taking(object subject) => All.Where(entry =>
        entry.Method.GetParameters() is [var first, .. var others]
        && first.ParameterType == subject.GetType() && others.All(other => other.IsOptional));

    /// <summary>The value of a <see cref="Result{T}"/> that succeeded, or else null.</summary>
    public static object? ValueOf(object? result) =>
        Property(result, "Succeeded") is true ? Property(result, "Value") : null;

    public static object? Property(object? owner, string name) =>
        owner?.GetType().GetProperties().FirstOrDefault(property => property.Name == name)?.GetValue(owner);

    /// <summary>Does with a result what a host would: takes it through the later phases, and prints each.</summary>
    public string Use(object? result, int depth = 0) => result switch
    {
        string text => text,
        _ when result is null || depth > Deepest || !(result is IList || IsOurs(result.GetType())) => "",
        _ => (result is Derivation ? "" : result.ToString())
            + string.Concat(Onward(result).Select(next => Use(next, depth + 1))),
    };

    private static bool IsOurs(Type type) => type.Namespace?.Split('.')[0] == "Rows";

    private static bool GivesResult(MethodInfo method) => method.ReturnType.Name == typeof(Result<>).Name;

    private IEnumerable<object?> Onward(object result) => result switch
    {
        Node => [],
        IList items => items.Cast<object>().TakeLast(1),
        Derivation derivation => [derivation.Render(limits: Fuzzer.Tight)],
        _ => Parts(result).Concat(Phases(result)).Concat(
            Taking(result).Select(entry => Call(entry.Service, entry.Method, result))),
    };

    private static object?[] Parts(object result) =>
        [ValueOf(result), Property(result, "Definitions"), Property(result, "Type"), Property(result, "Derivation")];

    private static IEnumerable<object?> Phases(object result) => MethodsOf(result.GetType())
        .Where(method => GivesResult(method) && method.GetParameters().All(parameter => parameter.IsOptional))
        .Select(method => Call(result, method));
}
