using static Rows.Syntax.FwEvidence;

namespace Rows.Syntax;

/// <summary>Gives each compact form of evidence its meaning: the plain term that it is short for.</summary>
internal sealed class FwExpander(Budget budget, FwRowNames? names = null)
{
    // The least that one field of an index map or a partition adds to the text.
    private const long CharactersPerField = 32;

    private static readonly FwTerm.Var X = new("x");
    private static readonly FwTerm.Var Y = new("y");

    // Counting stops an expansion that could not be printed before it fills the memory.
    private long _fields;

    public static bool IsCompact(FwTerm term) =>
        term is FwTerm.IndexMap or FwTerm.Partition or FwTerm.Compose or FwTerm.Lift or FwTerm.Fold;

    /// <summary>
    /// Expands every compact form in a program, with aliases for the wide lists that their expansions repeat.
    /// </summary>
    public static FwProgram Expand(FwProgram program, Budget budget) =>
        program with { Declarations = [.. Declarations(program, budget)] };

    /// <summary>The declarations of the expanded program, each made when it is asked for.</summary>
    public static IEnumerable<FwDecl> Declarations(FwProgram program, Budget budget)
    {
        budget.CheckOutputSize(program.Summary.Size);
        var names = new FwRowNames(program);
        var expander = new FwExpander(budget, names);
        foreach (var declaration in program.Declarations)
        {
            var plain = expander.ExpandAll(declaration);
            while (names.Undeclared.TryDequeue(out var alias))
            {
                yield return alias;
            }

            yield return plain;
        }
    }

    /// <summary>Expands every compact form in a tree.</summary>
    public TTree ExpandAll<TTree>(TTree tree)
        where TTree : Node
    {
        budget.CheckOutputSize(tree.Summary.Size);
        return (TTree)new Rewriter<FwTerm>(term => IsCompact(term) ? ExpandHead(term) : term).Rewrite(tree);
    }

    /// <summary>Expands a compact form, and leaves its subterms as they are.</summary>
    public FwTerm ExpandHead(FwTerm term)
    {
        FwTerm plain = term switch
        {
            FwTerm.IndexMap(var k, var fields, var whole, var indices) => IndexMap(k, fields, whole, indices),
            FwTerm.Partition(var k, var left, var right, var whole, var indices) =>
                Partition(k, left, right, whole, indices),
            FwTerm.Compose compose => Compose(compose),
            FwTerm.Lift lift => Lift(lift),
            FwTerm.Fold fold => Fold(fold),
            _ => throw new UnreachableException(),
        };
        return plain.At(term.Span);
    }

    private static FwTerm.TypeLam ForView(FwType.Var view, FwKind k, FwTerm body) =>
        new(view.Name, new FwKind.Arrow(k, Star), body);

    private static FwTerm.App Use(FwTerm evidence, int half, FwType view, FwTerm argument) =>
        new(new FwTerm.TypeApp(new FwTerm.Project(evidence, half), view), argument);

    // Evidence is evaluated once, and before the pair that uses it is built.
    private static FwTerm Named(string name, FwTerm evidence, Node later, Func<FwTerm, FwTerm> body)
    {
        if (evidence is FwTerm.Var)
        {
            return body(evidence);
        }

        var fresh = FreshName(Namespace.Term, name, later);
        return new FwTerm.Let(fresh, evidence, body(new FwTerm.Var(fresh)));
    }

    // ( Λa. λx. (inner.0 [a]) ((outer.0 [a]) x),  Λa. λx. (outer.1 [a]) ((inner.1 [a]) x) )
    private static FwTerm Compose(FwTerm.Compose compose) =>
        Named("inner", compose.Inner, compose.Outer, inner => Named("outer", compose.Outer, inner, outer =>
        {
            var (k, part, whole, _, _) = compose;
            var a = Fresh("a", part, whole);
            var x = new FwTerm.Var(FreshName(Namespace.Term, "x", inner, outer));
            return new FwTerm.Tuple([
                ForView(a, k, new FwTerm.Lam(x.Name, Record(a, whole), Use(inner, 0, a, Use(outer, 0, a, x)))),
                ForView(a, k, new FwTerm.Lam(x.Name, Variant(a, part), Use(outer, 1, a, Use(inner, 1, a, x))))]);
        }));

    // ( Λa. e.0 [λb. a (f b)],  Λa. e.1 [λb. a (f b)] )
    private static FwTerm Lift(FwTerm.Lift lift) => Named("e", lift.Evidence, lift.Function, evidence =>
    {
        var (a, b) = (Fresh("a", lift.Function), Fresh("b", lift.Function));
        var view = new FwType.Lam(b.Name, lift.From, new FwType.App(a, new FwType.App(lift.Function, b)));
        FwTerm Half(int half) => ForView(a, lift.To, new FwTerm.TypeApp(new FwTerm.Project(evidence, half), view));
        return new FwTerm.Tuple([Half(0), Half(1)]);
    });

    // ( Λa. λx. (x.iⱼ, …),  Λa. λx. case x {λy. ι_iⱼ y, …} )
    private FwTerm.Tuple IndexMap(FwKind k, ImmutableArray<FwType> fields, FwType whole, ImmutableArray<int> indices)
    {
        Charge(fields.Length);
        var part = Row(k, fields);
        var a = Fresh("a", part, whole);
        (part, whole) = (Share(part), Share(whole));
        var cases = new FwType.Mapped(a, whole);
        var select = new FwTerm.Tuple([.. indices.Select(index => new FwTerm.Project(X, index))]);
        var inject = new FwTerm.Case(
            fields.IsEmpty ? new FwType.Sum(cases) : null,
            X,
            [.. fields.Zip(indices, (field, index) =>
                new FwTerm.Lam(Y.Name, new FwType.App(a, field), new FwTerm.Inject(index, cases, Y)))]);
        return new FwTerm.Tuple([
            ForView(a, k, new FwTerm.Lam(X.Name, Record(a, whole), select)),
            ForView(a, k, new FwTerm.Lam(X.Name, Variant(a, part), inject))]);
    }

    // ( Λa. λx y. (x.j or y.j, …),  Λa t. λf g x. case x {λy. f (ιⱼ y) or λy. g (ιⱼ y), …},
    //   left ≲ whole,  right ≲ whole )
    private FwTerm.Tuple Partition(
        FwKind k, ImmutableArray<FwType> left, ImmutableArray<FwType> right, FwType whole, ImmutableArray<int> indices)
    {
        Charge(indices.Length);
        var (leftRow, rightRow) = (Row(k, left), Row(k, right));
        var (a, t) = (Fresh("a", leftRow, rightRow, whole), Fresh("t", leftRow, rightRow, whole));
        (leftRow, rightRow, whole) = (Share(leftRow), Share(rightRow), Share(whole));
        var (f, g) = (new FwTerm.Var("f"), new FwTerm.Var("g"));
        var sources = left.Select((field, j) => (Field: field, Index: j, Record: X, Handler: f, Row: leftRow))
            .Concat(right.Select((field, j) => (Field: field, Index: j, Record: Y, Handler: g, Row: rightRow)))
            .Zip(indices).OrderBy(placed => placed.Second).Select(placed => placed.First).ToList();

        var join = new FwTerm.Tuple([.. sources.Select(source => new FwTerm.Project(source.Record, source.Index))]);
        var choose = new FwTerm.Case(t, X, [.. sources.Select(source => new FwTerm.Lam(
            Y.Name,
            new FwType.App(a, source.Field),
            new FwTerm.App(source.Handler, new FwTerm.Inject(source.Index, new FwType.Mapped(a, source.Row), Y))))]);
        var branch = new FwTerm.Lam(f.Name, new FwType.Arrow(Variant(a, leftRow), t), new FwTerm.Lam(
            g.Name, new FwType.Arrow(Variant(a, rightRow), t), new FwTerm.Lam(X.Name, Variant(a, whole), choose)));
        return new FwTerm.Tuple([
            ForView(
                a, k, new FwTerm.Lam(X.Name, Record(a, leftRow), new FwTerm.Lam(Y.Name, Record(a, rightRow), join))),
            ForView(a, k, new FwTerm.TypeLam(t.Name, Star, branch)),
            IndexMap(k, left, whole, [.. indices.Take(left.Length)]),
            IndexMap(k, right, whole, [.. indices.Skip(left.Length)])]);
    }

    // Λm. λstep acc. let acc = step [⊗{}] [A₀] [p] [i] [n] (p ⊙ {A₀} ~ i) (i ⊙ n ~ row) label₀ acc in … acc
    private FwTerm.TypeLam Fold(FwTerm.Fold fold)
    {
        var (k, fields, labelType, labels) = fold;
        budget.CheckOutputSize((_fields + (3L * fields.Length * fields.Length)) * CharactersPerField);
        var row = Row(k, fields);
        var m = Fresh("m", row, labelType);
        row = Share(row);
        var step = new FwTerm.Var(FreshName(Namespace.Term, "step", fold));
        var acc = new FwTerm.Var(FreshName(Namespace.Term, "acc", fold));
        FwTerm body = acc;
        for (var j = Math.Min(fields.Length, labels.Length) - 1; j >= 0; j--)
        {
            var (before, upTo, after) = (fields[..j], fields[..(j + 1)], fields[(j + 1)..]);
            var (p, i, n) = (Share(Row(k, before)), Share(Row(k, upTo)), Share(Row(k, after)));
            FwType[] types = [new FwType.Prod(Row(Star, [])), fields[j], p, i, n];
            FwTerm[] arguments =
            [
                Partition(k, before, [fields[j]], i, [.. Enumerable.Range(0, upTo.Length)]),
                Partition(k, upTo, after, row, [.. Enumerable.Range(0, fields.Length)]),
                labels[j],
                acc,
            ];
            var instance = types.Aggregate((FwTerm)step, (function, type) => new FwTerm.TypeApp(function, type));
            var call = arguments.Aggregate(instance, (function, argument) => new FwTerm.App(function, argument));
            body = new FwTerm.Let(acc.Name, call, body);
        }

        return new FwTerm.TypeLam(m.Name, new FwKind.Arrow(new FwKind.List(k), Star), new FwTerm.Lam(
            step.Name, Step(k, row, labelType, m), new FwTerm.Lam(acc.Name, new FwType.App(m, Row(k, [])), body)));
    }

    private FwType Share(FwType row) => names?.Name(row) ?? row;

    private void Charge(int fields) => budget.CheckOutputSize((_fields += fields) * CharactersPerField);
}
