namespace Rows.Syntax;

/// <summary>
/// Writes Fω⊗⊕ trees as <see cref="FwNotation"/> spells them, with as few brackets as the grammar allows.
/// </summary>
internal sealed class FwPrinter(PrintOptions options)
{
    /// <summary>How tightly a place binds: a form of a looser level needs brackets there.</summary>
    private enum Level
    {
        Open,
        Application,
        Atom,
    }

    private string Lambda => options.Symbol(@"\", "λ");

    private string Arrow => options.Symbol(" ->", " →");

    public Doc Print(FwProgram program) => Doc.Lines(program.Declarations.Select(Print));

    public Doc Print(FwDecl declaration) => declaration switch
    {
        FwDecl.Alias(var name, var body) => Hang("type " + name + " =", Print(body)),
        FwDecl.Newtype(var name, var parameters, var body) => Hang(
            Doc.Join(" ", parameters.Select(p => Binder(p.Name, p.Kind)).Prepend("newtype " + name)) + " =",
            Print(body)),
        FwDecl.Def(var name, var type, var body) => Hang(Hang("def " + name + " :", Print(type)) + " =", Print(body)),
        FwDecl.Broken unparsed => "-- " + unparsed.Name + " has a syntax error",
        _ => throw new UnreachableException(),
    };

    public Doc Print(FwKind kind) => StackGuard.IsLow ? StackGuard.Continue<FwKind, Doc>(Print, kind) : kind switch
    {
        FwKind.Star => options.Symbol("*", "★"),
        FwKind.List(var element) => "[" + Print(element) + "]",
        FwKind.Arrow(var domain, var codomain) =>
            Print(domain).ParenthesizedIf(domain is FwKind.Arrow) + Arrow + " " + Print(codomain),
        _ => throw new UnreachableException(),
    };

    public Doc Print(FwType type) => Type(type, Level.Open);

    public Doc Print(FwTerm term) => Term(term, Level.Open);

    public Doc Binder(string name, FwKind kind) => "(" + name + " : " + Print(kind) + ")";

    private static Doc Hang(Doc head, Doc body) => (head + (Doc.Line + body).Indent()).Group();

    private static Doc Applied(Doc function, params IEnumerable<Doc> arguments) =>
        Hang(function, Doc.Join(Doc.Line, arguments));

    private static Level LevelOf(FwType type) => type switch
    {
        FwType.Var or FwType.List => Level.Atom,
        FwType.Lam or FwType.Forall or FwType.Arrow => Level.Open,
        _ => Level.Application,
    };

    private static Level LevelOf(FwTerm term) => term switch
    {
        FwTerm.Lam or FwTerm.TypeLam or FwTerm.Let or FwTerm.LetRec or FwTerm.If or FwTerm.Case => Level.Open,
        FwTerm.Int { Value: < 0 } => Level.Open,
        FwTerm.Float(var value) when double.IsNegative(value) || !double.IsFinite(value) => Level.Open,
        FwTerm.App or FwTerm.TypeApp or FwTerm.Inject => Level.Application,
        _ => Level.Atom,
    };

    private Doc Type(FwType type, Level place)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Type, type, place);
        }

        var doc = type switch
        {
            FwType.Var(var name) => name,
            FwType.Lam or FwType.Forall => TypeAbstraction(type),
            FwType.App(var function, var argument) =>
                Applied(Type(function, Level.Application), Type(argument, Level.Atom)),
            FwType.Arrow arrow => Arrows(arrow),
            FwType.List(var items, null) => Doc.List("{", items.Select(Print), "}"),
            FwType.List(var items, { } element) => Doc.List("({", items.Select(Print), "} : [") + Print(element) + "])",
            FwType.Mapped(var function, var items) =>
                Applied("Map", Type(function, Level.Atom), Type(items, Level.Atom)),
            FwType.Prod(var items) => options.Symbol("Prod ", "⊗") + Type(items, Level.Atom),
            FwType.Sum(var items) => options.Symbol("Sum ", "⊕") + Type(items, Level.Atom),
            _ => throw new UnreachableException(),
        };
        return doc.ParenthesizedIf(LevelOf(type) < place);
    }

    private Doc TypeAbstraction(FwType type)
    {
        var isLambda = type is FwType.Lam;
        List<Doc> binders = [];
        while (true)
        {
            switch (type)
            {
                case FwType.Lam(var name, var kind, var body) when isLambda:
                    binders.Add(Binder(name, kind));
                    type = body;
                    break;
                case FwType.Forall(var name, var kind, var body) when !isLambda:
                    binders.Add(Binder(name, kind));
                    type = body;
                    break;
                default:
                    return Abstraction(isLambda ? Lambda : options.Symbol("forall ", "∀"), binders, Print(type));
            }
        }
    }

    private static Doc Abstraction(string symbol, List<Doc> binders, Doc body) =>
        Hang(symbol + Doc.Join(Doc.Line, binders).Indent().Group() + ".", body);

    private Doc Arrows(FwType type)
    {
        var doc = Doc.Empty;
        for (; type is FwType.Arrow(var domain, var codomain); type = codomain)
        {
            doc += Type(domain, Level.Application) + Arrow + Doc.Line;
        }

        return (doc + Print(type)).Group();
    }

    private Doc Term(FwTerm term, Level place)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Term, term, place);
        }

        var doc = term switch
        {
            FwTerm.Var(var name) => name,
            FwTerm.Int(var value) => Literals.Integer(value),
            FwTerm.Float(var value) => Float(value),
            FwTerm.Text(var value) => Literals.Quote(value),
            FwTerm.Bool(var value) => value ? "true" : "false",
            FwTerm.Lam or FwTerm.TypeLam => TermAbstraction(term),
            FwTerm.App or FwTerm.TypeApp => Spine(term),
            FwTerm.Tuple([var only]) => "(" + Print(only) + ",)",
            FwTerm.Tuple(var items) => Doc.List("(", items.Select(Print), ")"),
            FwTerm.Project project => Project(project),
            FwTerm.Inject(var index, var cases, var operand) =>
                Applied("inj[" + Literals.Integer(index) + "]", Type(cases, Level.Atom), Term(operand, Level.Atom)),
            FwTerm.Case choice => Case(choice),
            FwTerm.Let(var name, var value, var body) => Let("let " + name, value, body),
            FwTerm.LetRec(var name, var type, var value, var body) =>
                Let(Hang("letrec " + name + " :", Print(type)), value, body),
            FwTerm.If choice => If(choice),
            FwTerm.List(var element, []) => "[@" + Type(element, Level.Atom) + "]",
            FwTerm.List(var element, var items) =>
                Hang("[@" + Type(element, Level.Atom), Doc.Join("," + Doc.Line, items.Select(Print))) + "]",
            _ => throw new UnreachableException(),
        };
        return doc.ParenthesizedIf(LevelOf(term) < place);
    }

    // No literal stands for a float that is not finite, so it is written as the quotient that gives it.
    private static string Float(double value) =>
        double.IsFinite(value) ? Literals.Float(value)
        : double.IsNaN(value) ? "floatDiv 0.0 0.0"
        : value > 0 ? "floatDiv 1.0 0.0" : "floatDiv (-1.0) 0.0";

    private Doc TermAbstraction(FwTerm term)
    {
        List<Doc> binders = [];
        while (true)
        {
            switch (term)
            {
                case FwTerm.Lam(var name, var type, var body):
                    binders.Add("(" + name + " : " + Print(type).Indent() + ")");
                    term = body;
                    break;
                case FwTerm.TypeLam(var name, var kind, var body):
                    binders.Add("@" + Binder(name, kind));
                    term = body;
                    break;
                default:
                    return Abstraction(Lambda, binders, Print(term));
            }
        }
    }

    private Doc Spine(FwTerm term)
    {
        Stack<Doc> arguments = [];
        while (true)
        {
            switch (term)
            {
                case FwTerm.App(var function, var argument):
                    arguments.Push(Term(argument, Level.Atom));
                    term = function;
                    break;
                case FwTerm.TypeApp(var function, var argument):
                    arguments.Push("@" + Type(argument, Level.Atom));
                    term = function;
                    break;
                default:
                    return Applied(Term(term, Level.Application), arguments);
            }
        }
    }

    // Without brackets, `(1).0` would read as a float.
    private Doc Project(FwTerm.Project project) =>
        Term(project.Operand, Level.Atom).ParenthesizedIf(project.Operand is FwTerm.Int { Value: >= 0 })
        + "." + Literals.Integer(project.Index);

    private Doc Case(FwTerm.Case choice) =>
        "case " + (choice.Result is null ? Doc.Empty : "@" + Type(choice.Result, Level.Atom) + " ")
        + Term(choice.Scrutinee, Level.Application) + " of " + Doc.List("{", choice.Branches.Select(Print), "}");

    private Doc If(FwTerm.If choice)
    {
        var first = Hang("if " + Print(choice.Condition) + " then", Print(choice.Then));
        return (first + Doc.Line + Hang("else", Print(choice.Else))).Group();
    }

    private Doc Let(Doc head, FwTerm value, FwTerm body) =>
        (Hang(head + " =", Print(value)) + " in" + Doc.Line + Print(body)).Group();
}
