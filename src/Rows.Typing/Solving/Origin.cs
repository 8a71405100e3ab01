namespace Rows.Typing.Solving;

/// <summary>Where a constraint or an equation comes from, for the sake of its diagnostic.</summary>
/// <param name="Span">The place to point at.</param>
/// <param name="Site">The part that the term there plays.</param>
/// <param name="Need">Which constraint of the called function's type this is, counted from 0.</param>
internal readonly record struct Origin(SourceSpan Span, Site? Site = null, int? Need = null)
{
    /// <summary>What the rows are for, where no called function's type says.</summary>
    public Shape? Sort { get; init; }


    /// <summary>The labels of the fields that the fault lies in, outermost first.</summary>
    public IEnumerable<Ty> Path => Sites.OfType<Site.Field>().Select(site => site.Label).Reverse();

    /// <summary>The call or the argument that the fault lies in.</summary>
    public Site? Enclosing => Sites.FirstOrDefault(site => site is not Site.Field);

    private IEnumerable<Site> Sites
    {
        get
        {
            for (var site = Site; site is not null; site = (site as Site.Field)?.Outer)
            {
                yield return site;
            }
        }
    }

    public Origin InField(Ty label) => this with { Site = new Site.Field(label, Site) };
}

/// <summary>The part that a term plays in the one around it.</summary>
internal abstract class Site
{
    /// <summary>A use of a function, an operator or a primitive form.</summary>
    internal sealed class Call(string? name, Ty type, SourceSpan extent) : Site
    {
        /// <summary>The name as written, or null where a message need not give one.</summary>
        public string? Name { get; } = name;

        public Ty Type { get; } = type;

        /// <summary>The whole call, with its arguments.</summary>
        public SourceSpan Extent { get; } = extent;

        /// <summary>The constraints of the function's type and what follows them, in that type's own variables.</summary>
        public (List<Ty> Context, Ty Body) Open()
        {
            var (context, type) = (new List<Ty>(), Type.Zonk());
            while (Scheme.IsPolymorphic(type))
            {
                var scheme = Scheme.Of(type);
                var variables = scheme.Binders.ConvertAll(binder => new Ty.Var(binder.Name, binder.Domain, 0));
                context.AddRange(scheme.Context.Select(constraint => constraint.Instantiate(variables)));
                type = scheme.Body.Instantiate(variables);
            }

            return (context, type);
        }
    }

    internal sealed class Argument(Call of, int index) : Site
    {
        public Call Of { get; } = of;

        public int Index { get; } = index;
    }

    internal sealed class Field(Ty label, Site? outer) : Site
    {
        public Ty Label { get; } = label;

        public Site? Outer { get; } = outer;
    }
}
