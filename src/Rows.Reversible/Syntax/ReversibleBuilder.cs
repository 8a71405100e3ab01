namespace Rows.Reversible;

/// <summary>Builds trees of the reversible language. Import it with <c>using static</c>.</summary>
/// <example><code>var swap = Case("x", "y", (x, y) => (Pair(x, y), Pair(y, x)));</code></example>
public static class ReversibleBuilder
{
    /// <summary><c>I</c></summary>
    public static ReversibleType UnitType { get; } = new ReversibleType.Unit();

    /// <summary><c>unit</c></summary>
    public static ReversibleTerm Unit { get; } = new ReversibleTerm.Unit();

    /// <summary><c>empty</c></summary>
    public static ReversibleTerm Empty { get; } = new ReversibleTerm.Empty();

    /// <summary><c>id</c></summary>
    public static ReversibleTerm Id { get; } = new ReversibleTerm.Id();

    /// <summary>A type variable, or a declared type.</summary>
    public static ReversibleType TypeVar(string name) => new ReversibleType.Var(name);

    /// <summary><c>A + B</c></summary>
    public static ReversibleType Sum(ReversibleType left, ReversibleType right) =>
        new ReversibleType.Sum(left, right);

    /// <summary><c>A * B</c></summary>
    public static ReversibleType Product(ReversibleType left, ReversibleType right) =>
        new ReversibleType.Product(left, right);

    /// <summary><c>A -> (B -> …)</c>, nested to the right.</summary>
    public static ReversibleType Arrow(ReversibleType first, params IEnumerable<ReversibleType> rest) =>
        Building.NestRight(first, rest, (domain, codomain) => new ReversibleType.Arrow(domain, codomain));

    /// <summary><c>rec X. T</c></summary>
    public static ReversibleType Rec(string name, Func<ReversibleType, ReversibleType> body)
    {
        Guard.IsNotNull(body);
        var (bound, built) = Hygiene.Bind(Namespace.Type, name, own => body(TypeVar(own)));
        return new ReversibleType.Rec(bound, built);
    }

    /// <summary>A variable, or a declared name.</summary>
    public static ReversibleTerm Var(string name) => new ReversibleTerm.Var(name);

    /// <summary><c>inl t</c></summary>
    public static ReversibleTerm Inl(ReversibleTerm value) => new ReversibleTerm.Inl(value);

    /// <summary><c>inr t</c></summary>
    public static ReversibleTerm Inr(ReversibleTerm value) => new ReversibleTerm.Inr(value);

    /// <summary><c>t, u, ...</c>, grouped to the left.</summary>
    public static ReversibleTerm Pair(
        ReversibleTerm first, ReversibleTerm second, params IEnumerable<ReversibleTerm> rest) =>
        rest.Prepend(second).Aggregate(first, (left, right) => new ReversibleTerm.Pair(left, right));

    /// <summary><c>p =&gt; t</c>, which binds the variables of <c>p</c> by their names.</summary>
    public static ReversibleTerm To(this ReversibleTerm pattern, ReversibleTerm body) =>
        new ReversibleTerm.Case(pattern, body);

    /// <summary><c>p =&gt; t</c> with one variable, which captures no other of the same name.</summary>
    public static ReversibleTerm Case(
        string name, Func<ReversibleTerm, (ReversibleTerm Pattern, ReversibleTerm Body)> sides)
    {
        Guard.IsNotNull(sides);
        return Case([name], variables => sides(variables[0]));
    }

    /// <summary><c>p =&gt; t</c> with two variables, which capture no others of the same names.</summary>
    public static ReversibleTerm Case(
        string first,
        string second,
        Func<ReversibleTerm, ReversibleTerm, (ReversibleTerm Pattern, ReversibleTerm Body)> sides)
    {
        Guard.IsNotNull(sides);
        return Case([first, second], variables => sides(variables[0], variables[1]));
    }

    /// <summary><c>p =&gt; t</c> with any number of variables, which capture no others of the same names.</summary>
    public static ReversibleTerm Case(
        IReadOnlyList<string> names,
        Func<IReadOnlyList<ReversibleTerm>, (ReversibleTerm Pattern, ReversibleTerm Body)> sides)
    {
        Guard.IsNotNull(names);
        Guard.IsNotNull(sides);
        var both = Bind([]);
        return both.First.To(both.Second);

        // The sides are held in a pair, where the variables are still free, until each has its name.
        ReversibleTerm.Pair Bind(ImmutableList<ReversibleTerm> variables)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Bind, variables);
            }

            if (variables.Count < names.Count)
            {
                return Hygiene.Bind(Namespace.Term, names[variables.Count], own => Bind(variables.Add(Var(own)))).Body;
            }

            var (pattern, body) = sides(variables);
            return new ReversibleTerm.Pair(pattern, body);
        }
    }

    /// <summary><c>fold[T] t</c></summary>
    public static ReversibleTerm Fold(ReversibleType type, ReversibleTerm body) => new ReversibleTerm.Fold(type, body);

    /// <summary><c>trace[U] f</c></summary>
    public static ReversibleTerm Trace(ReversibleType state, ReversibleTerm body) =>
        new ReversibleTerm.Trace(state, body);

    /// <summary><c>t | u</c></summary>
    public static ReversibleTerm Or(this ReversibleTerm left, ReversibleTerm right) =>
        new ReversibleTerm.Choice(left, right);

    /// <summary><c>f ; g</c></summary>
    public static ReversibleTerm Then(this ReversibleTerm first, ReversibleTerm second) =>
        new ReversibleTerm.Compose(first, second);

    /// <summary><c>~f</c></summary>
    public static ReversibleTerm Dagger(this ReversibleTerm function) => new ReversibleTerm.Dagger(function);

    /// <summary><c>f @ t</c></summary>
    public static ReversibleExpr Apply(this ReversibleTerm function, ReversibleTerm argument) =>
        new ReversibleExpr.App(function, argument);

    /// <summary><c>e @ t</c></summary>
    public static ReversibleExpr Apply(this ReversibleExpr function, ReversibleTerm argument) =>
        new ReversibleExpr.App(function, argument);

    /// <summary><c>type X = T</c></summary>
    public static ReversibleDecl Alias(string name, ReversibleType body) => new ReversibleDecl.Alias(name, body);

    /// <summary><c>term x = t</c></summary>
    public static ReversibleDecl Term(string name, ReversibleTerm body) => new ReversibleDecl.Term(name, null, body);

    /// <summary><c>term x : T = t</c></summary>
    public static ReversibleDecl Term(string name, ReversibleType type, ReversibleTerm body) =>
        new ReversibleDecl.Term(name, type, body);

    /// <summary><c>expr x = e</c></summary>
    public static ReversibleDecl Expr(string name, ReversibleExpr body) => new ReversibleDecl.Expr(name, null, body);

    /// <summary><c>expr x : T = e</c></summary>
    public static ReversibleDecl Expr(string name, ReversibleType type, ReversibleExpr body) =>
        new ReversibleDecl.Expr(name, type, body);

    /// <summary>A program.</summary>
    public static ReversibleProgram ProgramOf(params IEnumerable<ReversibleDecl> declarations)
    {
        Guard.IsNotNull(declarations);
        return new ReversibleProgram([.. declarations]);
    }
}
