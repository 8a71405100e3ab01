namespace Rows.Graded;

/// <summary>A substitution of types for the variables of quantifiers.</summary>
internal sealed class Instance
{
    private readonly ImmutableDictionary<Ty.Binder, Ty> _types;

    private Instance(ImmutableDictionary<Ty.Binder, Ty> types, int level) => (_types, Level) = (types, level);

    public static Instance Empty { get; } = new([], 0);

    public int Level { get; }

    public Instance With(Ty.Binder binder, Ty type) => new(_types.SetItem(binder, type), Math.Max(Level, type.Level));

    /// <summary>Makes a type of a template.</summary>
    public Ty Apply(Ty template, OrderedContext context) => Apply(template, context, []);

    private Ty Apply(Ty type, OrderedContext context, Dictionary<Ty, Ty> done)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Apply, type, context, done);
        }

        if (!type.IsTemplate)
        {
            return type;
        }

        context.CountNode();
        return done.TryGetValue(type, out var known) ? known : done[type] = type switch
        {
            Ty.Binder binder => _types[binder],
            Ty.Binary pair =>
                new Ty.Binary(pair.Connective, Apply(pair.Left, context, done), Apply(pair.Right, context, done)),
            Ty.Bang bang => new Ty.Bang(bang.Grade, Apply(bang.Body, context, done)),
            Ty.Forall forall => new Ty.Forall(forall.Variable, forall.Body, this),
            _ => throw new UnreachableException(),
        };
    }
}
