namespace Rows.Graded;

/// <summary>The names whose uses are not counted, for one call of the checker.</summary>
internal sealed class Globals
{
    // A suggestion searches every name, which would be quadratic in a long file of nothing but unknown ones.
    private const int MostSuggestions = 50;

    private static readonly ImmutableDictionary<string, GradedType> Constants = new Dictionary<string, string>
    {
        ["unit"] = "Unit",
        ["pair"] = "forall {a} {b}. a -> b -> a * b",
        ["unpair"] = "forall {a} {b} {c}. a * b -> (a -> b -> c) -> c",
        ["inl"] = "forall {a} {b}. a -> a + b",
        ["inr"] = "forall {a} {b}. b -> a + b",
        ["either"] = "forall {a} {b} {c}. ![?] (a -> c) -> ![?] (b -> c) -> a + b -> c",
        ["absurd"] = "forall {a}. Empty -> a",
    }.ToImmutableDictionary(entry => entry.Key, entry => GradedParser.ParseType(entry.Value).Value);

    private readonly Dictionary<string, Ty?> _types = [];
    private int _suggestions;

    /// <summary>Declares a name. It has no type if its declaration was at fault.</summary>
    public void Declare(string name, Ty? type) => _types[name] = type;

    /// <exception cref="Abandoned">The name has no type.</exception>
    public Ty TypeOf(GradedTerm.Var variable, Scope scope, OrderedContext context)
    {
        if (_types.TryGetValue(variable.Name, out var type))
        {
            return type ?? throw new Abandoned();
        }

        if (Constants.TryGetValue(variable.Name, out var signature))
        {
            // Not every algebra spells 0 ⊓ 1 as '?'.
            var reader = new TypeReader(context, _ => context.Grades.Zero.Join(context.Grades.One));
            return _types[variable.Name] = reader.Read(signature, scope);
        }

        var names = _suggestions++ < MostSuggestions ? scope.Locals.Keys.Union(_types.Keys).Union(Constants.Keys) : [];
        throw new Fault(GradedErrors.UnknownVariable(variable.Span, variable.Name, names));
    }
}
