namespace Rows.Reversible;

/// <summary>
/// Prints trees with the fewest brackets that parse back, but for those that make a chain of arrows plain.
/// </summary>
internal sealed class ReversiblePrinter(PrintOptions options)
{
    private const int Loosest = 1;
    private const int Operand = int.MaxValue;

    // Inferred types and computed values share their parts, and so do their documents.
    private readonly Dictionary<Node, Doc> _printed = new(ReferenceEqualityComparer.Instance);

    public Doc Print(ReversibleProgram program) => Doc.Lines(program.Declarations.Select(Print));

    public Doc Print(ReversibleDecl declaration) => declaration switch
    {
        ReversibleDecl.Alias alias => Declaration("type", alias.Name, null, Print(alias.Body)),
        ReversibleDecl.Term term => Declaration("term", term.Name, term.Type, Print(term.Body)),
        ReversibleDecl.Expr expr => Declaration("expr", expr.Name, expr.Type, Print(expr.Body)),
        ReversibleDecl.Broken broken => $"/* {broken.Keyword} {broken.Name} did not parse */",
        _ => throw new UnreachableException(),
    };

    public Doc Print(ReversibleExpr expr)
    {
        var arguments = Doc.Empty;
        for (; expr is ReversibleExpr.App apply; expr = apply.Function)
        {
            arguments = Doc.Line + "@ " + Print(apply.Argument) + arguments;
        }

        return (Print(((ReversibleExpr.Plain)expr).Term) + arguments).Group();
    }

    public Doc Print(ReversibleTerm term) => Term(term, Loosest);

    public Doc Print(ReversibleType type) => Type(type, Loosest);

    private static string? OperatorOf(Node node) => node switch
    {
        ReversibleType.Arrow => "->",
        ReversibleType.Sum => "+",
        ReversibleType.Product => "*",
        ReversibleTerm.Compose => ";",
        ReversibleTerm.Choice => "|",
        ReversibleTerm.Case => "=>",
        ReversibleTerm.Pair => ",",
        _ => null,
    };

    private Doc Declaration(string keyword, string name, ReversibleType? type, Doc body)
    {
        var annotation = type is null ? Doc.Empty : " : " + Print(type);
        return ($"{keyword} {name}" + annotation + " =" + (Doc.Line + body).Indent()).Group();
    }

    private Doc Type(ReversibleType type, int level) => Bracket(Ungrouped(type), type, ReversibleNotation.Types, level);

    private Doc Term(ReversibleTerm term, int level) => Bracket(Ungrouped(term), term, ReversibleNotation.Terms, level);

    private static Doc Bracket(Doc document, Node node, OperatorTable table, int level) =>
        OperatorOf(node) is not { } symbol ? document
        : table[symbol].Level < level ? ("(" + document.Indent() + ")").Group()
        : document.Group();

    private Doc Ungrouped(Node node)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Ungrouped, node);
        }

        return _printed.TryGetValue(node, out var known) ? known : _printed[node] = node switch
        {
            ReversibleType.Var variable => variable.Name,
            ReversibleType.Unit => "I",
            ReversibleType.Sum sum => Infix(sum, sum.Left, options.Symbol("+", "⊕"), sum.Right),
            ReversibleType.Product product => Infix(product, product.Left, options.Symbol("*", "⊗"), product.Right),
            ReversibleType.Arrow function => Function(function),
            ReversibleType.Rec rec => options.Symbol("rec ", "μ") + rec.Name + ". " + Type(rec.Body, Operand),
            ReversibleTerm.Var variable => variable.Name,
            ReversibleTerm.Unit => "unit",
            ReversibleTerm.Inl inl => "inl " + Term(inl.Value, Operand),
            ReversibleTerm.Inr inr => "inr " + Term(inr.Value, Operand),
            ReversibleTerm.Pair pair => Infix(pair, pair.First, options.Symbol(",", " ×") + Doc.Line, pair.Second),
            ReversibleTerm.Case arm => Case(arm),
            ReversibleTerm.Fold fold => "fold[" + Print(fold.Type) + "] " + Term(fold.Body, Operand),
            ReversibleTerm.Trace trace => "trace[" + Print(trace.State) + "] " + Term(trace.Body, Operand),
            ReversibleTerm.Choice choice => Infix(choice, choice.Left, Doc.Line + "| ", choice.Right),
            ReversibleTerm.Compose compose => Infix(compose, compose.First, Doc.Line + "; ", compose.Second),
            ReversibleTerm.Dagger dagger => options.Symbol("~", "†") + Term(dagger.Body, Operand),
            ReversibleTerm.Empty => options.Symbol("empty", "∅"),
            ReversibleTerm.Id => "id",
            _ => throw new UnreachableException(),
        };
    }

    // Arrows group to the left, which few readers expect, so an arrow inside another is always bracketed.
    private Doc Function(ReversibleType.Arrow function)
    {
        var level = ReversibleNotation.Types["->"].RightLevel;
        return Type(function.Domain, level) + Doc.Line + options.Symbol("-> ", "⊸ ") + Type(function.Codomain, level);
    }

    private Doc Case(ReversibleTerm.Case arm)
    {
        var level = ReversibleNotation.Terms["=>"].RightLevel;
        return Term(arm.Pattern, level) + options.Symbol(" =>", " ↦") + (Doc.Line + Term(arm.Body, level)).Indent();
    }

    // A chain of one operator is one group, so that it breaks at every operator or at none.
    private Doc Infix(ReversibleType whole, ReversibleType left, string symbol, ReversibleType right)
    {
        var fixity = ReversibleNotation.Types[OperatorOf(whole)!];
        var start = left.GetType() == whole.GetType() ? Ungrouped(left) : Type(left, fixity.LeftLevel);
        return start + Doc.Line + symbol + " " + Type(right, fixity.RightLevel);
    }

    private Doc Infix(ReversibleTerm whole, ReversibleTerm left, Doc separator, ReversibleTerm right)
    {
        var fixity = ReversibleNotation.Terms[OperatorOf(whole)!];
        var start = left.GetType() == whole.GetType() ? Ungrouped(left) : Term(left, fixity.LeftLevel);
        return start + separator + Term(right, fixity.RightLevel);
    }
}
