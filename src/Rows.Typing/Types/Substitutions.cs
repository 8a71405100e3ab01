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

    /// <summary>Turns a rigid variable into the index of a binder about to be put around the type.</summary>
    public static Ty Abstract(this Ty type, Ty.Var variable) => Abstraction([variable]).Visit(type.Zonk(), 0);

    /// <summary><see cref="Instantiate"/>, for several types under the same binders.</summary>
    public static TyTransform Instantiation(IReadOnlyList<Ty> arguments) => new Opening(arguments, 0);

    /// <summary><see cref="Abstract"/>, for many types and variables, outermost first. It also zonks.</summary>
    public static TyTransform Abstraction(IReadOnlyList<Ty.Var> variables)
    {
        var indices = new Dictionary<Ty, Ty.Bound>(variables.Count);
        for (var i = 0; i < variables.Count; i++)
        {
            indices[variables[i]] = new Ty.Bound(variables.Count - 1 - i, variables[i].Kind);
        }

        return new Closing(indices);
    }

    public static Ty.Lam Lambda(Ty.Var variable, Ty body) => new(variable.Name, variable.Kind, body.Abstract(variable));

    /// <summary>Replaces each outermost subtree for which <paramref name="rule"/> has an answer.</summary>
    public static Ty Replace(this Ty type, Func<Ty, Ty?> rule) => new Replacing(rule).Visit(type, 0);

    /// <summary>Replaces every solved metavariable by its solution.</summary>
    public static Ty Zonk(this Ty type) => type.HasMetas ? default(Zonking).Visit(type) : type;

    private sealed class Opening(IReadOnlyList<Ty> arguments, int shift) : TyTransform
    {
        private readonly ReductionMeter? _meter = ReductionMeter.Current;
        private readonly int _count = arguments.Count;

        protected override bool Skips(Ty type, int depth) => type.Loose <= depth;

        protected override Ty Transform(Ty type, int depth)
        {
            var result = type switch
            {
                Ty.Bound bound when bound.Index - depth < _count =>
                    arguments[_count - 1 - (bound.Index - depth)].Shift(depth),
                Ty.Bound bound => new Ty.Bound(bound.Index - _count + shift, bound.Kind),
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

    private sealed class Closing(Dictionary<Ty, Ty.Bound> indices) : TyTransform
    {
        protected override bool Skips(Ty type, int depth) => type.Level < 0 && !type.HasMetas;

        protected override Ty Transform(Ty type, int depth) => type switch
        {
            Ty.Var => indices.TryGetValue(type, out var index) ? index.Shift(depth) : type,
            { Zonked: { } known } => Visit(known, depth),
            Ty.Meta { Solution: { } solution } => Visit(solution, depth),
            _ => VisitParts(type, depth),
        };
    }

    private sealed class Replacing(Func<Ty, Ty?> rule) : TyTransform
    {
        protected override bool Skips(Ty type, int depth) => false;

        protected override Ty Transform(Ty type, int depth) => rule(type) ?? VisitParts(type, depth);
    }
}
