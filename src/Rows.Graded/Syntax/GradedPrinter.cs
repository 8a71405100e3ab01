namespace Rows.Graded;

/// <summary>Prints trees with the fewest brackets that let them parse back.</summary>
internal sealed class GradedPrinter(PrintOptions options)
{
    private static readonly int OperandLevel = GradedGrammar.Operators.Tightest + 1;

    // An inferred type shares its parts, and its document must too, or it would be exponentially larger.
    private readonly Dictionary<GradedType, Doc> _printed = new(ReferenceEqualityComparer.Instance);

    public Doc Declaration(GradedDecl declaration) => declaration switch
    {
        GradedDecl.Def(var name, var type, var body) =>
            (Signature("def", name, type) + " =" + (Doc.Line + Term(body)).Indent()).Group(),
        GradedDecl.Postulate(var name, var type) => Signature("postulate", name, type),
        GradedDecl.Broken(var name, var type) => Signature("def", name, type) + " = ...",
        _ => throw new UnreachableException(),
    };

    public Doc Term(GradedTerm term)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Term, term);
        }

        return term switch
        {
            GradedTerm.Var(var name) => name,
            GradedTerm.Lam lambda => Lambda(lambda),
            GradedTerm.TypeLam(var name, var body) => Abstraction("@" + name, body),
            GradedTerm.App or GradedTerm.TypeApp => Application(term),
            GradedTerm.Annotated(var inner, var type) =>
                ("(" + Term(inner) + (Doc.Line + ": " + Type(type)).Indent() + ")").Group(),
            _ => throw new UnreachableException(),
        };
    }

    public Doc Type(GradedType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Type, type);
        }

        return _printed.TryGetValue(type, out var known) ? known : _printed[type] = type switch
        {
            GradedType.Var(var name) => name,
            GradedType.Unit => "Unit",
            GradedType.Empty => "Empty",
            GradedType.Arrow(var left, var right) => Infix(left, "->", "→", right),
            GradedType.Sum(var left, var right) => Infix(left, "+", "⊕", right),
            GradedType.Product(var left, var right) => Infix(left, "*", "⊗", right),
            GradedType.Bang(var grade, var body) => $"![{grade.Spelling}] " + TypeAt(OperandLevel, body),
            GradedType.Forall forall => Forall(forall),
            _ => throw new UnreachableException(),
        };
    }

    // A forall reaches as far right as it can, so it may stand wherever an arrow may.
    private static int LevelOf(GradedType type) => type switch
    {
        GradedType.Arrow or GradedType.Forall => GradedGrammar.Operators["->"].Level,
        GradedType.Sum => GradedGrammar.Operators["+"].Level,
        GradedType.Product => GradedGrammar.Operators["*"].Level,
        _ => OperandLevel,
    };

    private Doc Signature(string keyword, string name, GradedType? type) =>
        $"{keyword} {name}" + (type is null ? Doc.Empty : " : " + Type(type).Indent());

    private Doc Lambda(GradedTerm term)
    {
        List<string> names = [];
        for (; term is GradedTerm.Lam lambda; term = lambda.Body)
        {
            names.Add(lambda.Name);
        }

        return Abstraction(string.Join(' ', names), term);
    }

    private Doc Abstraction(string binders, GradedTerm body) =>
        ($"{options.Symbol(@"\", "λ")}{binders}." + (Doc.Line + Term(body)).Indent()).Group();

    private Doc Application(GradedTerm term)
    {
        var arguments = Doc.Empty;
        while (true)
        {
            switch (term)
            {
                case GradedTerm.App(var function, var argument):
                    (term, arguments) = (function, Doc.Line + Atom(argument) + arguments);
                    break;
                case GradedTerm.TypeApp(var function, var argument):
                    var type = TypeAt(OperandLevel, argument).ParenthesizedIf(argument is GradedType.Bang);
                    (term, arguments) = (function, Doc.Line + "@" + type + arguments);
                    break;
                default:
                    return (Atom(term) + arguments.Indent()).Group();
            }
        }
    }

    private Doc Atom(GradedTerm term) =>
        Term(term).ParenthesizedIf(term is not (GradedTerm.Var or GradedTerm.Annotated));

    private Doc TypeAt(int level, GradedType type) => Type(type).ParenthesizedIf(LevelOf(type) < level);

    private Doc Infix(GradedType left, string symbol, string unicode, GradedType right)
    {
        var fixity = GradedGrammar.Operators[symbol];
        var rest = options.Symbol(symbol, unicode) + (" " + TypeAt(fixity.RightLevel, right));
        return (TypeAt(fixity.LeftLevel, left) + Doc.Line + rest).Group();
    }

    private Doc Forall(GradedType.Forall forall)
    {
        var binder = forall.Bound is { } bound ? $"{forall.Name} : Type[{bound.Spelling}]" : forall.Name;
        var bracketed = forall.IsExplicit ? $"({binder})" : $"{{{binder}}}";
        return ($"{options.Symbol("forall ", "∀")}{bracketed}." + Doc.Line + Type(forall.Body)).Group();
    }
}
