using Rows.Syntax;

namespace Rows.Directed;

/// <summary>Prints trees as text that parses back to them.</summary>
internal sealed class DirectedPrinter(PrintOptions options)
{
    private string Lambda => options.Symbol(@"\", "λ");

    public Doc Print(DirectedProgram program) => Doc.Lines(program.Declarations.Select(Print));

    public Doc Print(DirectedDecl declaration) => $"{declaration.Keyword} {declaration.Name}" + declaration switch
    {
        DirectedDecl.Functor functor => Arguments(functor.Parameters.Select(Print)) + $" : {functor.Result}",
        DirectedDecl.Family family => Arguments(family.Parameters.Select(Print)),
        DirectedDecl.Def(_, var sequent, var body) =>
            (" " + Wires(sequent.Wires) + ":" + (Doc.Line + Entailment(sequent) + " =").Indent()).Group()
                + (Doc.Line + Print(body)).Indent().Group(),
        _ => Doc.Empty,
    };

    public Doc Print(DirectedSequent sequent) => Wires(sequent.Wires) + Entailment(sequent);

    public Doc Print(DirectedHypothesis hypothesis) => $"{hypothesis.Name} : " + Print(hypothesis.Type).Indent();

    public Doc Print(DirectedType type) => Print(type, 0).Group();

    public Doc Print(DirectedTerm term) => Steps(term).Group();

    public static Doc Print(DirectedParameter parameter) => parameter.Variance.Sign() + parameter.Category;

    public static Doc Print(DirectedWire wire) => $"({wire.Name} : {wire.Category})";

    public static Doc Print(DirectedObject term) => StackGuard.IsLow ? StackGuard.Continue(Print, term) : term switch
    {
        DirectedObject.Var variable => variable.Name,
        DirectedObject.App app => app.Functor + Arguments(app.Arguments.Select(Print)),
        _ => throw new UnreachableException(),
    };

    private static Doc Arguments(IEnumerable<Doc> items) => Doc.List("(", items, ")");

    // Neighbours of one category share their brackets.
    private static Doc Wires(ImmutableArray<DirectedWire> wires) => Doc.Join(Doc.Empty, wires.Select((wire, i) =>
    {
        var opens = i == 0 || wires[i - 1].Category != wire.Category;
        var closes = i == wires.Length - 1 || wires[i + 1].Category != wire.Category;
        return (Doc)$"{(opens ? "(" : "")}{wire.Name}{(closes ? $" : {wire.Category})" : "")} ";
    }));

    private Doc Entailment(DirectedSequent sequent)
    {
        var hypotheses = Doc.Join("," + Doc.Line, sequent.Hypotheses.Select(Print)).Group();
        var goal = options.Symbol("|- ", "⊢ ") + Print(sequent.Goal).Indent();
        return sequent.Hypotheses.IsEmpty ? goal : (hypotheses + Doc.Line + goal).Group();
    }

    private Doc Print(DirectedType type, int level) =>
        StackGuard.IsLow ? StackGuard.Continue(Print, type, level) : type switch
        {
            DirectedType.Atom atom => atom.Name + Arguments(atom.Arguments.Select(Print)),
            DirectedType.Hom hom => "hom" + Arguments([Print(hom.Source), Print(hom.Target)]),
            DirectedType.Tensor(var left, var right) => Infix(left, "*", "⊗", right, level),
            DirectedType.Arrow(var left, var right) => Infix(left, "-o", "⊸", right, level),
            DirectedType.End end => Binder($"end {end.Name} : {end.Category}.", end.Body, level),
            DirectedType.Coend coend => Binder($"coend {coend.Name} : {coend.Category}.", coend.Body, level),
            _ => throw new UnreachableException(),
        };

    private Doc Infix(DirectedType left, string ascii, string unicode, DirectedType right, int level)
    {
        var fixity = DirectedGrammar.Operators[ascii];
        var text = Print(left, fixity.LeftLevel).Group() + Doc.Line + options.Symbol(ascii, unicode) + " "
            + Print(right, fixity.RightLevel);
        return level == fixity.Level ? text : text.Group().ParenthesizedIf(level > fixity.Level);
    }

    private Doc Binder(string head, DirectedType body, int level) =>
        (head + Doc.Line + Print(body, 0)).Group().ParenthesizedIf(level > 0);

    // A run of binding forms is one group, so it takes one line, or one line for each.
    private Doc Steps(DirectedTerm term) => StackGuard.IsLow ? StackGuard.Continue(Steps, term) : term switch
    {
        DirectedTerm.Var variable => variable.Name,
        DirectedTerm.Call call => call.Name + Arguments(call.Arguments.Select(Print)),
        DirectedTerm.Refl => "refl",
        DirectedTerm.Pair pair => Arguments([Print(pair.First), Print(pair.Second)]),
        DirectedTerm.Pack pack => Doc.List("[", [Print(pack.Witness), Print(pack.Body)], "]"),
        DirectedTerm.Lam lam => $"{Lambda}{lam.Name}." + Doc.Line + Steps(lam.Body),
        DirectedTerm.Gen gen => $"{Lambda}@{gen.Wire}." + Doc.Line + Steps(gen.Body),
        DirectedTerm.LetRefl let => Let("refl", let.Subject, let.Body),
        DirectedTerm.LetPair let => Let($"({let.Left}, {let.Right})", let.Subject, let.Body),
        DirectedTerm.LetApp let => Let(let.Name, $"{let.Subject} " + Print(let.Argument).Indent(), let.Body),
        DirectedTerm.LetAt let => Let(let.Name, $"{let.Subject} @" + Print(let.Witness), let.Body),
        DirectedTerm.LetPack let => Let($"[{let.Wire}, {let.Name}]", let.Subject, let.Body),
        _ => throw new UnreachableException(),
    };

    private Doc Let(string pattern, Doc subject, DirectedTerm body) =>
        $"let {pattern} = " + subject + " in" + Doc.Line + Steps(body);
}
