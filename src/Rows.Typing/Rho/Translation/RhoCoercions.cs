using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Applies a subtyping derivation to a term. Identities are dropped.</summary>
internal sealed class RhoCoercions(RhoDeclTranslator declaration)
{
    private const int NarrowestNamed = 8;

    // Two passes keep the stack constant and the order of evaluation left to right.
    private const string MapList = """
        \@(a : *) @(b : *) (f : a -> b) (xs : List a).
          letrec onto : forall (c : *) (d : *). (c -> d) -> List c -> List d -> List d =
            \@(c : *) @(d : *) (g : c -> d) (ys : List c) (acc : List d).
              if isEmpty @c ys then acc else onto @c @d g (listTail @c ys) (cons @d (g (listHead @c ys)) acc)
          in onto @b @b (\(y : b). y) (onto @a @b f xs [@b]) [@b]
        """;

    private RhoTypeTranslator Types => declaration.Types;

    public FwTerm Apply(Coercion coercion, FwTerm term) => coercion switch
    {
        { IsIdentity: true } => term,
        _ when StackGuard.IsLow => StackGuard.Continue(Apply, coercion, term),
        Coercion.Hole hole => Apply(hole.Filling!, term),

        // Never ⇝ case x {}
        Coercion.Never never => new FwTerm.Case(Types.Of(never.Target), term, []),

        // Arr ⇝ λy. F (x (E y))
        Coercion.Function function => declaration.Share("f", term, inner =>
            declaration.Lambda(
                "y",
                Types.Of(function.Target.Domain),
                y => Apply(function.Result, inner.Call(Apply(function.Argument, y))))),
        Coercion.Elements elements => Map(elements, term),
        Coercion.Permutation { Literal: { } literal } => Apply(literal, term),
        Coercion.Permutation permutation => Apply(permutation.Listed, Permute(permutation, term)),
        Coercion.Fields fields
            when fields.Source.Count >= NarrowestNamed && fields.Source.Zonk().IsClosed
                && fields.Target.Zonk().IsClosed => Named(fields).Call(term),
        Coercion.Fields fields => Move(fields, term),
        _ => throw new UnreachableException(),
    };

    // L ⊙ ⟨⟩ ~ ρ  ⇝  a record's projection to L,  or a variant's elimination by λx. x and λx. case x {}
    private FwTerm Permute(Coercion.Permutation permutation, FwTerm term)
    {
        var (evidence, view) = (declaration.Evidence.Of(permutation.Evidence), declaration.Terms.Identity);
        if (permutation.Listed.Shape == Shape.Pi)
        {
            return evidence.Half(RowSide.Left).OnRecords(view).Call(term);
        }

        FwType Variant(Ty row) => Types.Of(new Ty.Data(Shape.Sigma, Orders.C, row));
        var listed = Variant(permutation.Listed.Source);
        return evidence.OnVariants(view).For(listed).Call(
            declaration.Lambda("v", listed, v => v),
            declaration.Lambda("v", Variant(Ty.Row.Empty(Kind.Star)), v => new FwTerm.Case(listed, v, [])),
            term);
    }

    private FwTerm Map(Coercion.Elements elements, FwTerm term)
    {
        var (source, target) = (Types.Of(elements.Source.Argument), Types.Of(elements.Target.Argument));
        if (elements.Source.Function == BaseTypes.List)
        {
            var map = declaration.Translation.Support(nameof(MapList), "mapList", name =>
                new FwDecl.Def(
                    name,
                    FwParser.ParseType("forall (a : *) (b : *). (a -> b) -> List a -> List b").Value,
                    FwParser.ParseTerm(MapList).Value));
            return new FwTerm.Var(map).For(source, target)
                .Call(declaration.Lambda("x", source, x => Apply(elements.Element, x)), term);
        }

        var some =
            declaration.Lambda("x", source, x => new FwTerm.Var("Some").For(target).Call(Apply(elements.Element, x)));
        return new FwTerm.Var("option").For(source, Types.Of(elements.Target))
            .Call(new FwTerm.Var("None").For(target), some, term);
    }

    private FwTerm Named(Coercion.Fields fields)
    {
        var translation = declaration.Translation;
        if (!translation.NamedCoercions.TryGetValue(fields, out var named))
        {
            translation.NamedCoercions[fields] = named = new FwTerm.Var(translation.Add("coerce", name =>
            {
                var own = new RhoDeclTranslator(translation);
                FwType Data(Ty row) => own.Types.Of(new Ty.Data(fields.Shape, Orders.C, row));
                return new FwDecl.Def(
                    name,
                    new FwType.Arrow(Data(fields.Source), Data(fields.Target)),
                    own.Lambda("x", Data(fields.Source), x => own.Coercions.Move(fields, x)));
            }));
        }

        return named;
    }

    // Prod, Comm ⇝ (Fᵢ (πᵢ x), …) in the target's order      Sum, Comm ⇝ case x {λy. ιp(i) (Fᵢ y), …}
    private FwTerm Move(Coercion.Fields fields, FwTerm term)
    {
        if (fields.Shape == Shape.Pi)
        {
            return declaration.Share(
                "x",
                term,
                record =>
                    new FwTerm.Tuple(
                        [.. IndexMaps.Invert(fields.Places).Select(i => Apply(fields.Each[i], record.Item(i)))]));
        }

        var cases = Types.Of(fields.Target);
        return new FwTerm.Case(null, term, [.. Types.Fields(fields.Source).Select((type, i) =>
            declaration.Lambda("y", type, y => new FwTerm.Inject(fields.Places[i], cases, Apply(fields.Each[i], y))))]);
    }
}
