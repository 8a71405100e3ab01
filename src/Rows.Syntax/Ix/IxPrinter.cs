namespace Rows.Syntax;

/// <summary>Prints Ix, with the brackets that <see cref="IxGrammar"/> needs to read the same tree back.</summary>
internal sealed class IxPrinter(PrintOptions options)
{
    private enum Level
    {
        Arrow,
        Product,
        Equality,
        Sum,
        Application,
        Atom,
    }

    public Doc Declaration(IxDecl declaration) => declaration switch
    {
        IxDecl.Def(var name, var type, var body) => Hang(Hang($"def {Name(name)} :", Term(type)) + " =", Term(body)),
        IxDecl.Postulate(var name, var type) => Hang($"postulate {Name(name)} :", Term(type)),
        IxDecl.Broken(var name) => $"def {Name(name)}",
        _ => throw new UnreachableException(),
    };

    public Doc Term(IxTerm term) => At(Level.Arrow, term);

    public static string Name(string name) => IxNotation.IsPlainName(name) ? name : Literals.Quote(name);

    private static Doc Hang(Doc head, Doc rest) => (head + (Doc.Line + rest).Indent()).Group();

    private static Level LevelOf(IxTerm term) => term switch
    {
        IxTerm.Lam or IxTerm.Let or IxTerm.Pi => Level.Arrow,
        IxTerm.Sigma => Level.Product,
        IxTerm.Eq => Level.Equality,
        IxTerm.Sum => Level.Sum,
        IxTerm.App or IxTerm.Suc or IxTerm.Ix or IxTerm.FSuc or IxTerm.Inl or IxTerm.Inr => Level.Application,
        IxTerm.ElimNat or IxTerm.ElimIx or IxTerm.ElimEmpty or IxTerm.ElimSum or IxTerm.ElimEq => Level.Application,
        _ => Level.Atom,
    };

    private Doc At(Level level, IxTerm term) => StackGuard.IsLow
        ? StackGuard.Continue(At, level, term)
        : Form(term).ParenthesizedIf(LevelOf(term) < level);

    private Doc Form(IxTerm term) => term switch
    {
        IxTerm.Var(var name) => Name(name),
        IxTerm.App application => Application(application),
        IxTerm.Sort(0) => options.Symbol("*", "⋆"),
        IxTerm.Sort(1) => "U",
        IxTerm.Sort(var level) => "U" + Literals.Integer(level - 1),
        IxTerm.Annotated(var inner, var type) => "(" + Hang(Term(inner) + " :", Term(type)) + ")",
        IxTerm.Let let => Let(let),
        IxTerm.Pi => Arrows(term),
        IxTerm.Lam => Lambda(term),
        IxTerm.Sigma(var name, var domain, var body) =>
            Infix(Domain(name, domain, Level.Equality), options.Symbol("**", "×"), NoBinder(Level.Product, body)),
        IxTerm.Pair => Tuple(term),
        IxTerm.Fst(var subject) => Projected(subject) + ".1",
        IxTerm.Snd(var subject) => Projected(subject) + ".2",
        IxTerm.Nat => "Nat",
        IxTerm.Numeral(var value) => Literals.Integer(value),
        IxTerm.Suc(var predecessor) => Call("Suc", predecessor),
        IxTerm.ElimNat(var motive, var zero, var suc, var subject) => Call("elimNat", motive, zero, suc, subject),
        IxTerm.Ix(var bound) => Call("Ix", bound),
        IxTerm.Index(0) => "FZero",
        IxTerm.Index(var value) => "#" + Literals.Integer(value),
        IxTerm.FSuc(var predecessor) => Call("FSuc", predecessor),
        IxTerm.ElimIx(var motive, var zero, var suc, var subject) => Call("elimIx", motive, zero, suc, subject),
        IxTerm.ElimEmpty(var type, var subject) => Call("elimEmpty", type, subject),
        IxTerm.Top => options.Symbol("Top", "⊤"),
        IxTerm.Tt => "tt",
        IxTerm.Sum(var left, var right) => Infix(At(Level.Application, left), "+", At(Level.Sum, right)),
        IxTerm.Inl(var value) => Call("left", value),
        IxTerm.Inr(var value) => Call("right", value),
        IxTerm.ElimSum(var motive, var left, var right, var subject) => Call("elimSum", motive, left, right, subject),
        IxTerm.Eq(var left, var right) => Infix(At(Level.Sum, left), options.Symbol("==", "≡"), At(Level.Sum, right)),
        IxTerm.Refl => "refl",
        IxTerm.ElimEq(var motive, var refl, var subject) => Call("elimEq", motive, refl, subject),
        _ => throw new UnreachableException(),
    };

    private static Doc Infix(Doc left, string symbol, Doc right) => (left + " " + symbol + Doc.Line + right).Group();

    private Doc Application(IxTerm function)
    {
        Stack<IxTerm> arguments = [];
        while (function is IxTerm.App application)
        {
            arguments.Push(application.Argument);
            function = application.Function;
        }

        return Call(At(Level.Application, function), [.. arguments]);
    }

    private Doc Call(Doc head, params IxTerm[] arguments) =>
        Hang(head, Doc.Join(Doc.Line, arguments.Select(argument => At(Level.Atom, argument))));

    private Doc Let(IxTerm.Let let)
    {
        Doc name = "let " + Name(let.Name);
        var head = let.Type is null ? name : Hang(name + " :", Term(let.Type));
        return (Hang(head + " =", Term(let.Value)) + " in" + Doc.Line + Term(let.Body)).Group();
    }

    private Doc Arrows(IxTerm term)
    {
        var domains = Doc.Empty;
        while (term is IxTerm.Pi(var name, var domain, var body))
        {
            domains += Domain(name, domain, Level.Product) + options.Symbol(" ->", " →") + Doc.Line;
            term = body;
        }

        return (domains + Term(term)).Group();
    }

    private Doc Lambda(IxTerm term)
    {
        List<Doc> binders = [];
        while (term is IxTerm.Lam(var name, var domain, var body))
        {
            binders.Add(domain is null ? Name(name) : Binder(name, domain));
            term = body;
        }

        return Hang(options.Symbol(@"\", "λ") + Doc.Join(Doc.Line, binders).Indent().Group() + ".", Term(term));
    }

    private Doc Tuple(IxTerm term)
    {
        List<Doc> items = [];
        while (term is IxTerm.Pair(var first, var second))
        {
            items.Add(Term(first));
            term = second;
        }

        return Doc.List("(", [.. items, Term(term)], ")");
    }

    private Doc Binder(string name, IxTerm type) => $"({Name(name)} : " + Term(type).Indent() + ")";

    private Doc Domain(string name, IxTerm type, Level level) =>
        name == IxNotation.Wildcard ? NoBinder(level, type) : Binder(name, type);

    // Before an arrow, `(x : A)` would read as a binder.
    private Doc NoBinder(Level level, IxTerm term) =>
        At(level, term).ParenthesizedIf(term is IxTerm.Annotated(IxTerm.Var, _));

    // `3.1` would read as one number.
    private Doc Projected(IxTerm subject) =>
        At(Level.Atom, subject).ParenthesizedIf(subject is IxTerm.Numeral or IxTerm.Index);
}
