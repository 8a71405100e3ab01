using System.Reflection;
using Rows.Syntax;

namespace Rows.Core.Tests;

/// <summary>
/// Every public method that takes a tree is given odd names and numbers, nulls, default arrays, and parts that are deep
/// or shared 2⁴⁰ times. It gives a result or diagnostics, or refuses its argument.
/// </summary>
public sealed class HandBuiltTreeTests
{
    public static TheoryData<string> Extensions => Calculus.Extensions;

    [Theory]
    [MemberData(nameof(Extensions))]
    public void ASpoiltTreeGivesAResultOrIsRefused(string extension) => SmallThread.Run(() =>
    {
        var calculus = Calculus.For(extension);
        var entries = new EntryPoints(calculus.Services(Fuzzer.Tight));
        var programs = calculus.Programs.ToList();
        var answered = Fuzzer.Repeat(
            $"{extension} trees",
            300,
            random => new Trial(entries, programs[random.Next(programs.Count)], random).Run());
        Assert.InRange(answered, 150, int.MaxValue);
    });

    /// <summary>One call, with its arguments cut from one program.</summary>
    private sealed class Trial(EntryPoints entries, Node program, Random random)
    {
        private readonly TreeMutator _mutator = new(program, random);

        /// <summary>Whether the call was made and answered.</summary>
        public bool Run()
        {
            var (service, method) = Choose();
            object?[] arguments = [];
            object? result;
            try
            {
                service ??= _mutator.Mutate(_mutator.Pick(method.ReflectedType!)!);
                arguments = Arguments(method);
                result = EntryPoints.Call(service, method, arguments);
            }
            catch (Exception refusal)
                when (EntryPoints.IsRefusal(refusal) || (service is Node && refusal is RowsException))
            {
                return false;
            }
            catch (Exception failure)
            {
                throw Blame(failure);
            }

            try
            {
                entries.Use(service is Node ? null : result);
                return true;
            }
            catch (Exception failure)
            {
                throw Blame(failure);
            }

            Exception Blame(Exception failure) => new InvalidOperationException(
                $"{method} failed on:\n{string.Join('\n', arguments.Prepend(service).Select(Show))}", failure);
        }

        private static string? Show(object? argument)
        {
            string? text = null;
            return Record.Exception(() => text = argument?.ToString())?.Message ?? text?[..Math.Min(text.Length, 3000)];
        }

        // The methods of the trees themselves have no service.
        private (object? Service, MethodInfo Method) Choose()
        {
            var own = EntryPoints.MethodsOf(_mutator.Pick(typeof(Node))!.GetType());
            (object?, MethodInfo)[] choices = random.Next(6) switch
            {
                0 => [.. own.Select(method => ((object?)null, method))],
                1 or 2 => [.. entries.All.Where(entry => Subject(entry.Method) == program.GetType())],
                _ => [.. entries.All.Where(entry => _mutator.Pick(Subject(entry.Method)) is not null)],
            };
            return choices[random.Next(choices.Length)];

            static Type Subject(MethodInfo method) => method.GetParameters()[0].ParameterType;
        }

        private object?[] Arguments(MethodInfo method) => Array.ConvertAll(
            method.GetParameters(),
            parameter => parameter.ParameterType switch
            {
                var type when _mutator.Pick(type) is { } tree => random.Next(4) == 0 ? tree : _mutator.Mutate(tree),
                var type when type == typeof(string) => _mutator.Name(),
                var type when type.GetProperty("Empty") is { } empty => Context(empty.GetValue(null)!),
                _ => null,
            });

        // The program's own context, if it checks, with up to two hand-built entries more.
        private object Context(object context)
        {
            var (checker, check) = entries.Taking(program).First();
            var accepted = EntryPoints.ValueOf(EntryPoints.Call(checker, check, program));
            if (EntryPoints.Property(accepted, "Context") is { } own && own.GetType() == context.GetType())
            {
                context = own;
            }

            var extensions = EntryPoints.MethodsOf(context.GetType())
                .Where(method => method.ReturnType == context.GetType() && method.GetParameters().Length > 0).ToArray();
            return random.Next(2) == 0 ? context : random.GetItems(extensions, 1 + random.Next(2))
                .Aggregate(context, (known, extend) => EntryPoints.Call(known, extend, Arguments(extend))!);
        }
    }
}
