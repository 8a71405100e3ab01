namespace Rows.Syntax;

/// <summary>Builds Ix trees. A binder takes a C# lambda, and never captures another variable of its name.</summary>
public static class IxBuilder
{
    /// <summary><c>*</c></summary>
    public static IxTerm Star { get; } = new IxTerm.Sort(0);

    /// <summary><c>U</c></summary>
    public static IxTerm Universe { get; } = new IxTerm.Sort(1);

    /// <summary><c>Nat</c></summary>
    public static IxTerm Nat { get; } = new IxTerm.Nat();

    /// <summary><c>Zero</c></summary>
    public static IxTerm Zero { get; } = new IxTerm.Numeral(0);

    /// <summary><c>FZero</c></summary>
    public static IxTerm FZero { get; } = new IxTerm.Index(0);

    /// <summary><c>Top</c></summary>
    public static IxTerm Top { get; } = new IxTerm.Top();

    /// <summary><c>tt</c></summary>
    public static IxTerm Tt { get; } = new IxTerm.Tt();

    /// <summary><c>refl</c></summary>
    public static IxTerm Refl { get; } = new IxTerm.Refl();

    /// <summary>A program of these declarations.</summary>
    public static IxProgram ProgramOf(params IEnumerable<IxDecl> declarations) => new([.. declarations]);

    /// <summary><c>def x : T = M</c></summary>
    public static IxDecl Def(string name, IxTerm type, IxTerm body) => new IxDecl.Def(name, type, body);

    /// <summary><c>postulate x : T</c></summary>
    public static IxDecl Postulate(string name, IxTerm type) => new IxDecl.Postulate(name, type);

    /// <summary>A variable that is bound elsewhere, such as the name of a definition.</summary>
    public static IxTerm Var(string name) => new IxTerm.Var(name);

    /// <summary>The sort at a level: <c>*</c> is 0, <c>U</c> is 1, <c>U1</c> is 2.</summary>
    public static IxTerm Sort(int level) => new IxTerm.Sort(level);

    /// <summary><c>(M : T)</c></summary>
    public static IxTerm As(this IxTerm term, IxTerm type) => new IxTerm.Annotated(term, type);

    /// <summary><c>let x = M in N</c></summary>
    public static IxTerm Let(string name, IxTerm value, Func<IxTerm, IxTerm> body) => Let(name, null, value, body);

    /// <summary><c>let x : T = M in N</c></summary>
    public static IxTerm Let(string name, IxTerm? type, IxTerm value, Func<IxTerm, IxTerm> body)
    {
        var bound = Bind(name, body);
        return new IxTerm.Let(bound.Name, type, value, bound.Body);
    }

    /// <summary><c>(x : A) -&gt; B</c></summary>
    public static IxTerm Pi(string name, IxTerm domain, Func<IxTerm, IxTerm> body)
    {
        var bound = Bind(name, body);
        return new IxTerm.Pi(bound.Name, domain, bound.Body);
    }

    /// <summary><c>A -> B -> …</c>, nested to the right.</summary>
    public static IxTerm Arrow(IxTerm first, params IEnumerable<IxTerm> rest) =>
        Building.NestRight(first, rest, (domain, codomain) => new IxTerm.Pi(IxNotation.Wildcard, domain, codomain));

    /// <summary><c>\x. M</c></summary>
    public static IxTerm Lam(string name, Func<IxTerm, IxTerm> body) => Lam(name, null, body);

    /// <summary><c>\x y. M</c></summary>
    public static IxTerm Lam(string first, string second, Func<IxTerm, IxTerm, IxTerm> body)
    {
        Guard.IsNotNull(body);
        return Lam(first, x => Lam(second, y => body(x, y)));
    }

    /// <summary><c>\(x : A). M</c></summary>
    public static IxTerm Lam(string name, IxTerm? domain, Func<IxTerm, IxTerm> body)
    {
        var bound = Bind(name, body);
        return new IxTerm.Lam(bound.Name, domain, bound.Body);
    }

    /// <summary><c>M N₁ … Nₙ</c></summary>
    public static IxTerm Apply(this IxTerm function, params IEnumerable<IxTerm> arguments) =>
        arguments.Aggregate(function, (applied, argument) => new IxTerm.App(applied, argument));

    /// <summary><c>(x : A) ** B</c></summary>
    public static IxTerm Sigma(string name, IxTerm domain, Func<IxTerm, IxTerm> body)
    {
        var bound = Bind(name, body);
        return new IxTerm.Sigma(bound.Name, domain, bound.Body);
    }

    /// <summary><c>A ** B</c></summary>
    public static IxTerm Product(IxTerm first, IxTerm second) => new IxTerm.Sigma(IxNotation.Wildcard, first, second);

    /// <summary><c>(M, N)</c></summary>
    public static IxTerm Pair(IxTerm first, IxTerm second) => new IxTerm.Pair(first, second);

    /// <summary><c>(M₁, …, Mₙ)</c>: pairs nested to the right. There must be at least one item.</summary>
    public static IxTerm Tuple(params IEnumerable<IxTerm> items)
    {
        IxTerm[] reversed = [.. items.Reverse()];
        Guard.IsNotEmpty(reversed, nameof(items));
        return reversed.Aggregate((rest, item) => Pair(item, rest));
    }

    /// <summary><c>M.1</c></summary>
    public static IxTerm Fst(this IxTerm pair) => new IxTerm.Fst(pair);

    /// <summary><c>M.2</c></summary>
    public static IxTerm Snd(this IxTerm pair) => new IxTerm.Snd(pair);

    /// <summary><c>3</c></summary>
    public static IxTerm Numeral(long value) => new IxTerm.Numeral(value);

    /// <summary><c>Suc M</c></summary>
    public static IxTerm Suc(IxTerm predecessor) => new IxTerm.Suc(predecessor);

    /// <summary><c>elimNat P z s n</c></summary>
    public static IxTerm ElimNat(IxTerm motive, IxTerm onZero, IxTerm onSuc, IxTerm subject) =>
        new IxTerm.ElimNat(motive, onZero, onSuc, subject);

    /// <summary><c>Ix n</c></summary>
    public static IxTerm Ix(IxTerm bound) => new IxTerm.Ix(bound);

    /// <summary><c>#3</c></summary>
    public static IxTerm Index(long value) => new IxTerm.Index(value);

    /// <summary><c>FSuc M</c></summary>
    public static IxTerm FSuc(IxTerm predecessor) => new IxTerm.FSuc(predecessor);

    /// <summary><c>elimIx P z s i</c></summary>
    public static IxTerm ElimIx(IxTerm motive, IxTerm onZero, IxTerm onSuc, IxTerm subject) =>
        new IxTerm.ElimIx(motive, onZero, onSuc, subject);

    /// <summary><c>elimEmpty T i</c></summary>
    public static IxTerm ElimEmpty(IxTerm type, IxTerm subject) => new IxTerm.ElimEmpty(type, subject);

    /// <summary><c>A + B</c></summary>
    public static IxTerm Sum(IxTerm left, IxTerm right) => new IxTerm.Sum(left, right);

    /// <summary><c>left M</c></summary>
    public static IxTerm Inl(IxTerm value) => new IxTerm.Inl(value);

    /// <summary><c>right M</c></summary>
    public static IxTerm Inr(IxTerm value) => new IxTerm.Inr(value);

    /// <summary><c>elimSum P l r e</c></summary>
    public static IxTerm ElimSum(IxTerm motive, IxTerm onLeft, IxTerm onRight, IxTerm subject) =>
        new IxTerm.ElimSum(motive, onLeft, onRight, subject);

    /// <summary><c>M == N</c></summary>
    public static IxTerm Eq(IxTerm left, IxTerm right) => new IxTerm.Eq(left, right);

    /// <summary><c>elimEq P d e</c></summary>
    public static IxTerm ElimEq(IxTerm motive, IxTerm onRefl, IxTerm subject) =>
        new IxTerm.ElimEq(motive, onRefl, subject);

    private static (string Name, IxTerm Body) Bind(string name, Func<IxTerm, IxTerm> body)
    {
        Guard.IsNotNull(body);
        return Hygiene.Bind(Namespace.Term, name, own => body(Var(own)));
    }
}
