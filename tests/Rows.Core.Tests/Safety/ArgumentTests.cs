using System.Linq.Expressions;
using System.Reflection;
using Rows.Syntax;

namespace Rows.Core.Tests;

/// <summary>Each public method of the services, parsers and builders, with a null or a cancelled token.</summary>
public sealed class ArgumentTests
{
    public static TheoryData<string> Extensions => Calculus.Extensions;

    [Theory]
    [MemberData(nameof(Extensions))]
    public void ANullIsNeverFollowed(string extension)
    {
        var samples = new Samples(Calculus.For(extension));
        var calls = samples.Methods.SelectMany(entry => entry.Method.GetParameters()
            .Where(parameter => !parameter.ParameterType.IsValueType)
            .Select(parameter => (entry.Method, parameter.Name, Thrown: samples.Call(entry, parameter, null))))
            .ToList();

        Assert.InRange(calls.Count, 20, int.MaxValue);
        Assert.Empty(calls.Where(call => call.Thrown is not (null or ArgumentException))
            .Select(call => $"{call.Method} {call.Name}: {call.Thrown!.Message}").ToList());
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void EveryMethodThatTakesATokenHeedsIt(string extension)
    {
        var samples = new Samples(Calculus.For(extension));
        var calls = samples.Methods.SelectMany(entry => entry.Method.GetParameters()
            .Where(parameter => parameter.ParameterType == typeof(CancellationToken))
            .Select(token => (entry.Method, Thrown: samples.Call(entry, token, new CancellationToken(true))))).ToList();

        Assert.InRange(calls.Count, 5, int.MaxValue);
        Assert.Empty(calls.Where(call => call.Thrown is not OperationCanceledException)
            .Select(call => $"{call.Method}: {call.Thrown?.Message}").ToList());
    }

    /// <summary>An argument of each type, cut from the calculus's cases and examples.</summary>
    private sealed class Samples
    {
        private readonly List<object> _known;

        public Samples(Calculus calculus)
        {
            var entries = new EntryPoints(calculus.Services(Fuzzer.Tight));
            var programs = calculus.Examples.Select(file => calculus.Parse(file).Value).ToList();
            var (checker, check) = entries.Taking(programs[^1]).First();
            _known =
            [
                "main",
                new SourceFile("x"),
                EntryPoints.ValueOf(EntryPoints.Call(checker, check, programs[^1]))!,
                .. calculus.Programs.SelectMany(TreeMutator.Subtrees).DistinctBy(tree => tree.GetType()),
            ];

            var program = programs[0].GetType();
            var statics = ((string[])["Parser", "Builder"])
                .Select(role => program.Assembly.GetType(program.FullName!.Replace("Program", role))!)
                .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
                .Where(method => !method.IsGenericMethod);
            Methods = [.. entries.All, .. statics.Select(method => ((object?)null, method))];
            Methods.RemoveAll(entry =>
                entry.Method.GetParameters().Any(found => !found.IsOptional && Of(found.ParameterType) is null));
        }

        public List<(object? Service, MethodInfo Method)> Methods { get; }

        public Exception? Call((object? Service, MethodInfo Method) entry, ParameterInfo odd, object? value) =>
            Record.Exception(() => EntryPoints.Call(
                entry.Service,
                entry.Method,
                [.. entry.Method.GetParameters().Select(found => found == odd ? value : Of(found.ParameterType))]));

        private object? Of(Type type) => type switch
        {
            { IsPrimitive: true } or { IsEnum: true } => Activator.CreateInstance(type),
            _ when _known.Find(type.IsInstanceOfType) is { } known => known,
            { Name: "IEnumerable`1" } => Array.CreateInstance(type.GenericTypeArguments[0], 0),
            { Namespace: "System" } when type.IsSubclassOf(typeof(Delegate)) => Expression.Lambda(
                type,
                Of(type.GenericTypeArguments[^1]) is { } body
                    ? Expression.Constant(body, type.GenericTypeArguments[^1])
                    : Expression.Default(type.GenericTypeArguments[^1]),
                type.GenericTypeArguments[..^1].Select(Expression.Parameter)).Compile(preferInterpretation: true),
            _ => type.GetProperty("Empty")?.GetValue(null),
        };
    }
}
