using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints the terms of Rω.</summary>
internal sealed class RwTermPrinter(RowLayout layout, RwTypePrinter types)
{
    public RowPhrase Term(RwTerm term) => StackGuard.IsLow ? StackGuard.Continue(Term, term) : term switch
    {
        RwTerm.Var variable => variable.Name,
        RwTerm.Label label => layout.Label(label.Name),
        RwTerm.Annotated annotated => Annotate(Term(annotated.Term).Doc, types.Type(annotated.Type)),
        RwTerm.Lam or RwTerm.TypeLam => Function(term),
        RwTerm.App or RwTerm.TypeApp => Application(term),
        RwTerm.Let let => Let(let.Name, types.Optional(let.Type), Term(let.Value), Term(let.Body)),
        RwTerm.Labeled labeled => Infix(labeled.Key, "|>", labeled.Value),
        RwTerm.Unlabel unlabel => Apply("unlabel", Atom(unlabel.Operand), Atom(unlabel.Key)),
        RwTerm.Prj prj => Apply("prj" + RwTypePrinter.Direction(prj.Direction), Atom(prj.Operand)),
        RwTerm.Inj inj => Apply("inj" + RwTypePrinter.Direction(inj.Direction), Atom(inj.Operand)),
        RwTerm.Concat concat => Infix(concat.Left, "++", concat.Right),
        RwTerm.Branch branch => Infix(branch.Left, @"\/", branch.Right),
        RwTerm.Select select => Atom(select.Operand) + "." + Key(select.Key),
        RwTerm.Record record => Doc.List("{", record.Fields.Select(Field), "}"),
        RwTerm.Syn syn => Apply("syn", types.Atom(syn.Function), types.Atom(syn.Row), Atom(syn.Step)),
        RwTerm.Ana ana => Apply("ana", types.Atom(ana.Function), types.Atom(ana.Row), Atom(ana.Step)),
        RwTerm.Fold fold => Apply("fold", Atom(fold.Step), Atom(fold.Combine), Atom(fold.Base), Atom(fold.Operand)),
        _ => throw new UnreachableException(),
    };

    public Doc Binder(RwBinder binder) => Annotate(binder.Name, types.Optional(binder.Type));

    public Doc Field(RwField field) => Define(Key(field.Label), null, Term(field.Value));

    private Doc Atom(RwTerm term) => Term(term).AsAtom;

    private Doc Key(RwTerm key) => key is RwTerm.Label label ? layout.Field(label.Name) : "(" + Term(key).Doc + ")";

    private RowPhrase Infix(RwTerm left, string symbol, RwTerm right) =>
        layout.Infix(Term(left), symbol, RwNotation.Operators[symbol], Term(right));

    private RowPhrase Function(RwTerm term)
    {
        var (binders, body) = Unchain<RwTerm, Doc>(term, link => link switch
        {
            RwTerm.Lam lam => (Binder(lam.Binder), lam.Body),
            RwTerm.TypeLam lam => ("@" + types.Binder(lam.Binder), lam.Body),
            _ => null,
        });
        return Bind(layout.Lambda, binders, Term(body));
    }

    private RowPhrase Application(RwTerm term)
    {
        var (arguments, head) = Unchain<RwTerm, Doc>(term, link => link switch
        {
            RwTerm.App app => (Atom(app.Argument), app.Function),
            RwTerm.TypeApp app => ("@" + types.Atom(app.Argument), app.Function),
            _ => null,
        });
        arguments.Reverse();
        return Apply(Term(head), arguments);
    }
}
