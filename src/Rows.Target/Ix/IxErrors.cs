using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// The wording of Ix's errors. Types are shown with their top-level names, and cut short if they are large.
/// </summary>
internal sealed class IxErrors(IxMachine machine)
{
    /// <summary>
    /// Whether to look for the name that an unknown one was meant to be, which costs a pass over the scope.
    /// </summary>
    public bool SuggestsNames { get; init; } = true;

    public static Diagnostic WentWrong { get; } = Diagnostic.Error(
        "ROW0720",
        default,
        "evaluation went wrong under a hypothesis that cannot hold",
        "all functions from 'Ix 0' are equal, so under a variable of that type a term may have any type");

    public static Diagnostic FollowsFromEarlierError { get; } =
        Diagnostic.Error("ROW0721", default, "this depends on a declaration that has an error");

    public static Diagnostic DeclaredTwice(SourceSpan span, string name) =>
        Diagnostic.Error("ROW0702", span, $"'{name}' is already declared");

    public static Fault NeedsAnnotation(IxTerm term) =>
        At(term, "ROW0703", $"the type of {Describe(term)} cannot be inferred", "give it one, as in '(term : type)'");

    public static Fault NeedsDomain(IxTerm.Lam lambda) => At(
        lambda,
        "ROW0703",
        $"the type of '{lambda.Name}' cannot be inferred",
        $@"give it one, as in '\({lambda.Name} : type).'");

    public static Fault NoSortAbove(IxTerm.Sort sort) =>
        At(sort, "ROW0704", $"the sort '{sort}' is too high to have a type");

    public Fault Unbound(IxScope scope, IxTerm.Var variable) => variable.Name == IxNotation.Wildcard
        ? At(variable, "ROW0701", "'_' names nothing, and Ix infers no terms: write this one out")
        : At(
            variable,
            "ROW0701",
            $"'{variable.Name}' is not defined",
            Spelling.Suggest(variable.Name, SuggestsNames ? scope.Names : []));

    public Fault Mismatch(IxScope scope, IxTerm term, IxVal expected, IxVal found) => expected == IxVal.AnySort
        ? NotAType(scope, term, found)
        : At(
            term,
            "ROW0705",
            $"expected a term of type '{Show(scope, expected)}', but this has type '{Show(scope, found)}'",
            (machine.Force(expected), machine.Force(found)) is (IxVal.Sort, IxVal.Sort)
                ? ["a type lies in no smaller sort than its parts, unless it is a function type into one of sort '*'"]
                : []);

    public Fault NotAType(IxScope scope, IxTerm term, IxVal found) =>
        At(term, "ROW0706", $"expected a type, but this is a term of type '{Show(scope, found)}'");

    public Fault WrongForm(IxScope scope, IxTerm term, IxVal expected) => expected == IxVal.AnySort
        ? At(term, "ROW0706", $"expected a type, but this is {Describe(term)}")
        : At(term, "ROW0707", $"expected a term of type '{Show(scope, expected)}', but this is {Describe(term)}");

    public Fault WrongDomain(IxScope scope, IxTerm domain, IxVal expected, IxVal written) =>
        At(domain, "ROW0708", $"this parameter must have type '{Show(scope, expected)}', not '{Show(scope, written)}'");

    public Fault NotAFunction(IxScope scope, IxTerm function, IxVal found) => At(
        function, "ROW0709", $"this is given an argument, but its type '{Show(scope, found)}' is not a function type");

    public Fault NotAnIndex(IxScope scope, IxTerm term, IxVal found) =>
        At(term, "ROW0710", $"'FSuc' needs an index, but this has type '{Show(scope, found)}'");

    public Fault WrongSubject(IxScope scope, IxTerm subject, IxEliminator eliminator, IxVal found)
    {
        var need = eliminator switch
        {
            IxEliminator.First => "'.1' needs a pair",
            IxEliminator.Second => "'.2' needs a pair",
            IxEliminator.Nat => "'elimNat' needs a number",
            IxEliminator.Ix => "'elimIx' needs an index in some 'Ix (Suc n)'",
            IxEliminator.Empty => "'elimEmpty' needs an index in 'Ix 0'",
            IxEliminator.Sum => "'elimSum' needs a term of a sum type",
            IxEliminator.Eq => "'elimEq' needs a proof of an equation",
            _ => throw new UnreachableException(),
        };
        return At(subject, "ROW0710", $"{need}, but this has type '{Show(scope, found)}'");
    }

    public Fault OutOfRange(IxScope scope, IxTerm index, IxVal type) =>
        At(index, "ROW0711", $"this index is out of range: it is not known to lie in '{Show(scope, type)}'");

    public Fault Unequal(IxScope scope, IxTerm refl, IxVal left, IxVal right) =>
        At(refl, "ROW0712", $"'refl' needs equal sides, but '{Show(scope, left)}' is not '{Show(scope, right)}'");

    private static Fault At(IxTerm term, string code, string message, params ImmutableArray<Note> notes) =>
        new(Diagnostic.Error(code, term.Span, message, notes));

    private static string Describe(IxTerm introduction) => introduction switch
    {
        IxTerm.Lam => "a function",
        IxTerm.Pair => "a pair",
        IxTerm.Index or IxTerm.FSuc => "an index",
        IxTerm.Inl or IxTerm.Inr => "an injection into a sum",
        IxTerm.Refl => "a proof of an equation",
        _ => throw new UnreachableException(),
    };

    private string Show(IxScope scope, IxVal value)
    {
        var cancellation = machine.Budget.Cancellation;
        return IxNaming.Name(IxReadback.Excerpt(machine, value, scope), scope, cancellation)
            .TryPrint(PrintOptions.OneLine, cancellation).ToString();
    }
}
