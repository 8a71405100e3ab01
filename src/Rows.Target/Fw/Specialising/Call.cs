using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>A value, or else a type with its kind, which is found only if the type has to be written.</summary>
internal readonly record struct Argument(Partial? Value, TypeValue? Type = null, Func<FwKind>? Kind = null)
{
    public static IEnumerable<Partial> Values(IEnumerable<Argument> arguments) =>
        arguments.Select(argument => argument.Value).OfType<Partial>();
}

/// <summary>A closure with the arguments that it has been given so far.</summary>
/// <param name="Function">The closure.</param>
/// <param name="Arguments">The arguments, in order.</param>
/// <param name="Rest">The code under the binders that they are for.</param>
/// <param name="Scope">The closure's scope, with those binders.</param>
internal sealed record Call(Partial.Closure Function, ImmutableList<Argument> Arguments, FwTerm Rest, Scope Scope)
{
    public bool IsComplete => Rest is not (FwTerm.Lam or FwTerm.TypeLam);

    public static Call Of(Partial.Closure function) => new(function, [], function.Code, function.Scope);

    public Call With(Argument argument) => Rest switch
    {
        FwTerm.Lam(var name, var type, var body) =>
            new(Function, Arguments.Add(argument), body, Scope.Bind(name, type, () => argument.Value!)),
        FwTerm.TypeLam(var name, var kind, var body) =>
            new(Function, Arguments.Add(argument), body, Scope.BindType(name, kind, argument.Type!)),
        _ => throw new UnreachableException(),
    };
}

/// <summary>
/// A call whose body is being specialised: in place, or as the function named <paramref name="Copy"/>.
/// </summary>
internal sealed record Frame(Call Call, int Height, string? Copy);

/// <summary>Where a term is specialised.</summary>
/// <param name="Site">The innermost application in progress that has a span, for a run-time error to point at.</param>
/// <param name="Frames">The calls in progress, by the code of their functions.</param>
internal sealed record Place(SourceSpan Site, ImmutableDictionary<FwTerm, ImmutableStack<Frame>> Frames)
{
    public static Place Start { get; } =
        new(default, ImmutableDictionary.Create<FwTerm, ImmutableStack<Frame>>(ReferenceEqualityComparer.Instance));

    public Place Within(FwTerm application) => application.Span.File is null ? this : new(application.Span, Frames);

    /// <summary>The place of a function's body that is left for the run, whose site is that of each caller.</summary>
    public Place Later() => new(default, Frames);

    public ImmutableStack<Frame> CallsOf(Partial.Closure function) => Frames.GetValueOrDefault(function.Code, []);

    public Place Enter(Frame frame) =>
        new(Site, Frames.SetItem(frame.Call.Function.Code, CallsOf(frame.Call.Function).Push(frame)));
}
