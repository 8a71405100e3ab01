namespace Rows.Typing;

/// <summary>A nominal type, which may be recursive.</summary>
internal sealed class Newtype(string name, ImmutableArray<(string Name, Kind Kind)> parameters)
    : Ty.Con(
        name, parameters.Reverse().Aggregate(Kind.Star, (result, parameter) => new Kind.Arrow(parameter.Kind, result)))
{
    public ImmutableArray<(string Name, Kind Kind)> Parameters { get; } = parameters;

    /// <summary>What it wraps, with indices for the parameters. It is set once the type can name itself.</summary>
    public Ty Content { get; set; } = null!;

    /// <summary>The type of <c>T</c>, or of <c>unT</c>.</summary>
    public Ty Conversion(bool unwraps)
    {
        var applied = Parameters.Select((parameter, i) => new Bound(Parameters.Length - 1 - i, parameter.Kind))
            .Aggregate<Ty, Ty>(this, Normal.Apply);
        return Scheme.Quantify(Parameters, unwraps ? new Arrow(applied, Content) : new Arrow(Content, applied));
    }
}
