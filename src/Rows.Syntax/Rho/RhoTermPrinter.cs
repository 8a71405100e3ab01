using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints the terms of λρ⇒.</summary>
internal sealed class RhoTermPrinter(RowLayout layout, RhoTypePrinter types)
{
    public RowPhrase Term(RhoTerm term) => StackGuard.IsLow ? StackGuard.Continue(Term, term) : term switch
    {
        RhoTerm.Var variable => variable.Name,
        RhoTerm.Int number => Number(Literals.Integer(number.Value)),
        RhoTerm.Float number => Float(number.Value),
        RhoTerm.Text text => Literals.Quote(text.Value),
        RhoTerm.Bool truth => truth.Value ? "true" : "false",
        RhoTerm.Label label => layout.Label(label.Name),
        RhoTerm.Annotated annotated => Annotate(Term(annotated.Term).Doc, types.Scheme(annotated.Scheme)),
        RhoTerm.Lam or RhoTerm.TypeLam => Function(term),
        RhoTerm.App or RhoTerm.TypeApp => Application(term),
        RhoTerm.Let let => Let(let.Name, Signature(let.Scheme), Term(let.Value), Term(let.Body)),
        RhoTerm.If conditional => Conditional(conditional),
        RhoTerm.Record record => Doc.List("{", record.Fields.Select(Field), "}"),
        RhoTerm.Variant variant => "[" + Field(variant.Field) + "]",
        RhoTerm.Prj prj => Apply("prj", Atom(prj.Operand)),
        RhoTerm.Inj inj => Apply("inj", Atom(inj.Operand)),
        RhoTerm.Unlabel unlabel => Apply("unlabel", Atom(unlabel.Operand), Atom(unlabel.Key)),
        RhoTerm.Concat concat => Infix(concat.Left, "++", concat.Right),
        RhoTerm.Branch branch => Infix(branch.Left, @"\/", branch.Right),
        RhoTerm.Ind ind => Apply("ind", types.Atom(ind.Motive), types.Atom(ind.Row), Atom(ind.Step), Atom(ind.Base)),
        RhoTerm.Select select => Atom(select.Operand) + "." + Key(select.Key),
        RhoTerm.Labels labels => Doc.List("#{", labels.Keys.Select(Key), "}"),
        RhoTerm.Case match => Case(match),
        RhoTerm.List list => Doc.List("[", list.Items.Select(item => Term(item).Doc), "]"),
        RhoTerm.Binary binary => Infix(binary.Left, RhoNotation.SymbolOf(binary.Operator), binary.Right),
        RhoTerm.Negate negate => Negation(negate.Operand),
        _ => throw new UnreachableException(),
    };

    public RowPhrase? Signature(RhoScheme? scheme) => scheme is null ? null : (RowPhrase?)types.Scheme(scheme);

    public Doc Binder(RhoBinder binder) =>
        Annotate(binder.Name, binder.Type is null ? null : (RowPhrase?)types.Type(binder.Type));

    public Doc Field(RhoField field) => Define(Key(field.Label), null, Term(field.Value));

    public Doc Arm(RhoArm arm)
    {
        var label = arm.Label switch
        {
            null => "else",
            RhoTerm.Label("else") => Literals.Quote("else"),
            _ => Key(arm.Label),
        };
        return Hang(label + " " + Binder(arm.Binder) + " " + layout.To, Term(arm.Body).Doc);
    }

    private static RowPhrase Number(string text) => new(text, text[0] == '-' ? RowPhrase.Prefix : RowPhrase.Atom);

    // No literal is infinite or NaN, so these print as the divisions that give them.
    private static RowPhrase Float(double value) => value switch
    {
        double.NaN => "(0.0 / 0.0)",
        double.PositiveInfinity => "(1.0 / 0.0)",
        double.NegativeInfinity => "(-1.0 / 0.0)",
        _ => Number(Literals.Float(value)),
    };

    private Doc Atom(RhoTerm term) => Term(term).AsAtom;

    private Doc Key(RhoTerm key) => key is RhoTerm.Label label ? layout.Field(label.Name) : "(" + Term(key).Doc + ")";

    private RowPhrase Infix(RhoTerm left, string symbol, RhoTerm right) =>
        layout.Infix(Term(left), symbol, RhoNotation.Operators[symbol], Term(right));

    // Without the brackets, `-(5)` would read back as one literal.
    private RowPhrase Negation(RhoTerm operand) => new(
        "-" + (operand is RhoTerm.Int or RhoTerm.Float ? "(" + Term(operand).Doc + ")" : Atom(operand)),
        RowPhrase.Prefix);

    private RowPhrase Function(RhoTerm term)
    {
        var (binders, body) = Unchain<RhoTerm, Doc>(term, link => link switch
        {
            RhoTerm.Lam lam => (Binder(lam.Binder), lam.Body),
            RhoTerm.TypeLam lam => ("@" + lam.Name, lam.Body),
            _ => null,
        });
        return Bind(layout.Lambda, binders, Term(body));
    }

    private RowPhrase Application(RhoTerm term)
    {
        var (arguments, head) = Unchain<RhoTerm, Doc>(term, link => link switch
        {
            RhoTerm.App app => (Atom(app.Argument), app.Function),
            RhoTerm.TypeApp app => ("@" + types.Atom(app.Argument), app.Function),
            _ => null,
        });
        arguments.Reverse();
        return Apply(Term(head), arguments);
    }

    private RowPhrase Conditional(RhoTerm.If conditional)
    {
        var (tests, otherwise) = Unchain<RhoTerm, Doc>(conditional, link => link is RhoTerm.If test
            ? (Hang("if " + Term(test.Condition).Doc + " then", Term(test.Then).Doc), test.Else)
            : null);
        var text = Doc.Join(Doc.Line + "else ", tests) + Doc.Line + Hang("else", Term(otherwise).Doc);
        return new RowPhrase(text.Group(), RowPhrase.Open);
    }

    private RowPhrase Case(RhoTerm.Case match) => new(
        "case " + Term(match.Scrutinee).Doc + " of " + Doc.List("{", match.Arms.Select(Arm), "}"), RowPhrase.Prefix);
}
