using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target.FwSpecialising;

/// <summary>
/// What the variables of the source stand for. A type variable is kept twice: as its value, and as the variable that
/// the checker would see, so that the checker can be asked for a kind or a type.
/// </summary>
internal sealed record Scope(CheckerSession Session)
{
    private ImmutableDictionary<string, Local> Locals { get; init; } = [];

    private TypeScope Actual { get; init; } = TypeScope.Empty;

    private TypeScope Generic { get; init; } = TypeScope.Empty;

    private ImmutableStack<(TypeValue.Variable Variable, TypeValue Value)> Instances { get; init; } = [];

    /// <summary>The value of a variable, or null for a primitive.</summary>
    public Partial? Find(string name) => Locals.GetValueOrDefault(name)?.Value();

    /// <summary>The value of a type variable, or null for a declared type.</summary>
    public TypeValue? FindType(string name) => Actual.Find(name);

    /// <summary>
    /// Binds a variable of a stated type. Its value is fetched at each use, for <c>letrec</c> to set late.
    /// </summary>
    public Scope Bind(string name, FwType type, Func<Partial> value) =>
        Bind(name, new Local(value, () => Session.Types.Evaluate(Generic, type)));

    public Scope Bind(string name, TypeValue type, Partial value) => Bind(name, new Local(() => value, () => type));

    public Scope Define(string name, FwTerm source, Partial value) =>
        Bind(name, new Local(() => value, () => GenericTypeOf(source)));

    public Scope BindType(string name, FwKind kind, TypeValue value)
    {
        var variable = Session.Types.Fresh(name, kind);
        return this with
        {
            Actual = Actual.Bind(name, value),
            Generic = Generic.Bind(name, variable),
            Instances = Instances.Push((variable, value)),
        };
    }

    public TypeValue Evaluate(FwType type)
    {
        Session.Types.BeginType();
        return Session.Types.Evaluate(Actual, type);
    }

    public FwKind KindOf(FwType type) => Session.Kinds.Infer(Generic, type);

    public TypeValue TypeOf(FwTerm term) => Instances.Aggregate(
        GenericTypeOf(term),
        (type, instance) =>
            Session.Types.Instantiate(new TypeClosure.Inferred(instance.Variable, type), instance.Value));

    private Scope Bind(string name, Local local) => this with { Locals = Locals.SetItem(name, local) };

    private TypeValue GenericTypeOf(FwTerm term) =>
        new TermChecker(Session, name => Locals.GetValueOrDefault(name)?.Type).TypeOf(Generic, term);

    private sealed class Local(Func<Partial> value, Func<TypeValue> type)
    {
        public Func<Partial> Value { get; } = value;

        public TypeValue Type => field ??= type();
    }
}
