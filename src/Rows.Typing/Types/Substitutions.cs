namespace Rows.Typing;

/// <summary>Putting types for variables, and the reverse.</summary>
internal static class Substitutions
{
    /// <summary>Puts arguments for the variables of the binders just peeled off, outermost first.</summary>
    public static Ty Instantiate(this Ty body, params IReadOnlyList<Ty> arguments) =>
        body.Loose == 0 ? body : new Opening(arguments, 0).Visit(body, 0);

    /// <summary>Whether the variable of the nearest binder occurs.</summary>
    public static bool UsesInnermost(this Ty body)
    {
        var finding = new Finding();
        finding.Visit(body, 0);
        return finding.Found;
    }

    /// <summary>Moves a type under more binders.</summary>
    public static Ty Shift(this Ty type, int by) =>
        type.Loose == 0 || by == 0 ? type : new Opening([], by).Visit(type, 0);

    /// <summary>
    /// Turns rigid variables, outermost first, into the indices of binders about to be put around the type.
    /// </summary>
    public static Ty Abstract(this Ty type, params IReadOnlyList<Ty.Var> variables)
    {
        var indices = new Dictionary<Ty, int>(variables.Count, ReferenceEqualityComparer.Instance);
        for (var i = 0; i < variables.Count; i++)
        {
            indices[variables[i]] = variables.Count - 1 - i;
        }

        return new Closing(indices).Visit(type.Zonk(), 0);
    }

    public static Ty.Lam Lambda(Ty.Var variable, Ty body) => new(variable.Name, variable.Kind, body.Abstract(variable));

    /// <summary>Replaces each outermost subtree for which <paramref name="rule"/> has an answer.</summary>
    public static Ty Replace(this Ty type, Func<Ty, Ty?> rule) => new Replacing(rule).Visit(type, 0);

    /// <summary>Replaces every solved metavariable by its solution.</summary>
    public static Ty Zonk(this Ty type) => default(Zonking).Visit(type);

    private sealed class Opening(IReadOnlyList<Ty> arguments, int shift) : TyTransform
    {
        private readonly ReductionMeter? _meter = ReductionMeter.Current;

        protected override bool Skips(Ty type, int depth) => type.Loose <= depth;

        protected override Ty Transform(Ty type, int depth)
        {
            var result = type switch
            {
                Ty.Bound bound when bound.Index - depth < arguments.Count =>
                    arguments[^(bound.Index - depth + 1)].Shift(depth),
                Ty.Bound bound => new Ty.Bound(bound.Index - arguments.Count + shift, bound.Kind),
                _ => VisitParts(type, depth),
            };
            _meter?.Count(result);
            return result;
        }
    }

    private sealed class Finding : TyTransform
    {
        public bool Found { get; private set; }

        protected override bool Skips(Ty type, int depth) => Found || type.Loose <= depth;

        protected override Ty Transform(Ty type, int depth)
        {
            Found = type is Ty.Bound bound && bound.Index == depth;
            return VisitParts(type, depth);
        }
    }

    private sealed class Closing(Dictionary<Ty, int> indices) : TyTransform
    {
        protected override bool Skips(Ty type, int depth) => type.Level < 0;

        protected override Ty Transform(Ty type, int depth) =>
            type is Ty.Var && indices.TryGetValue(type, out var index)
                ? new Ty.Bound(depth + index, type.Kind)
                : VisitParts(type, depth);
    }

    private sealed class Replacing(Func<Ty, Ty?> rule) : TyTransform
    {
        protected override bool Skips(Ty type, int depth) => false;

        protected override Ty Transform(Ty type, int depth) => rule(type) ?? VisitParts(type, depth);
    }
}
