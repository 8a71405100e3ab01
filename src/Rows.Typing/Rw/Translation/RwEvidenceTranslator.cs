using Rows.Syntax;
using Rows.Typing.Solving.Entailment;
using static Rows.Syntax.IxBuilder;
using static Rows.Typing.RwTypeTranslator;

namespace Rows.Typing;

/// <summary>
/// Reads the solver's evidence as terms of the row library. The solver works up to E-SING, and Ix does not, so each
/// premise is held to exactly the rows that its rule needs.
/// </summary>
internal sealed class RwEvidenceTranslator(RwTranslation translation, RwTypeTranslator types, Names.Locals locals)
{
    private readonly Dictionary<Evidence, IxTerm> _known = [];

    /// <summary>Brings a given into scope.</summary>
    public string Bind(Evidence given)
    {
        var name = locals.Fresh("ev");
        _known[given] = new IxTerm.Var(name);
        return name;
    }

    /// <summary>The evidence that fills a hole.</summary>
    public IxTerm Of(Evidence wanted) => Proving(wanted, wanted.Conclusion.Zonk());

    private static Ty[] RowsOf(Evidence evidence) => evidence.Conclusion.Zonk().Parts[1..];

    private static void RequireSame(Ty found, Ty wanted)
    {
        if (!found.Equals(wanted))
        {
            throw RwErrors.CastInPredicate(found, wanted);
        }
    }

    /// <summary>Where each field of a literal row lies in another, from <paramref name="offset"/> in the map.</summary>
    private static IxTerm Places(Ty part, Ty whole, ImmutableArray<int> map, int offset) =>
        Table(((Ty.Row)part).Types.Select((type, i) =>
        {
            RequireSame(((Ty.Row)whole).TypeAt(map[offset + i]), type);
            return Pair(Index(map[offset + i]), Refl);
        }));

    private IxTerm Proving(Evidence evidence, Ty predicate)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Proving, evidence, predicate);
        }

        evidence = evidence.Found;
        var proved = evidence.Conclusion.Zonk();

        // Ix has no directions, so a proof in one is as good as a proof in another.
        RequireSame(
            proved is Ty.Contain or Ty.Concat ? proved.With([predicate.Parts[0], .. proved.Parts[1..]]) : proved,
            predicate);
        return _known.TryGetValue(evidence, out var known)
            ? known
            : _known[evidence] = Build(evidence, RowsOf(evidence));
    }

    private IxTerm Build(Evidence proof, Ty[] rows) => proof switch
    {
        Evidence.Indexed { Rule: Rule.ContainConcrete } map =>
            Use("subOf", rows, Places(rows[0], rows[1], map.Places, 0)),
        Evidence.Indexed { Rule: Rule.ConcatConcrete } map => Partition(rows, map.Places),
        { Rule: Rule.ContainRefl } => Use("subRefl", [rows[1]]),
        { Rule: Rule.ContainEmpty } => Use("subEmpty", [rows[1]]),
        { Rule: Rule.ContainTrans, Premises: [var inner, var outer] } when RowsOf(inner)[1] is var middle =>
            Use("subTrans", [rows[0], middle, rows[1]], Sub(inner, rows[0], middle), Sub(outer, middle, rows[1])),
        { Rule: Rule.ContainMerge } => Use("subOf", rows, Table(proof.Premises.Select(
            (field, i) => Sub(field, ((Ty.Row)rows[0]).Select([i]), rows[1]).Apply(FZero)))),
        { Rule: Rule.ContainConcat } => ContainConcat(proof.Premises, rows),
        { Rule: Rule.ConcatContainL, Premises: [var whole] } => Use("subLeft", RowsOf(whole), Of(whole)),
        { Rule: Rule.ConcatContainR, Premises: [var whole] } => Use("subRight", RowsOf(whole), Of(whole)),
        { Rule: Rule.ConcatSwap, Premises: [var whole] } => Use("combSwap", RowsOf(whole), Of(whole)),
        { Rule: Rule.ConcatEmptyL } => WithEmpty("combEmptyLeft", rows[1], rows[2]),
        { Rule: Rule.ConcatEmptyR } => WithEmpty("combEmptyRight", rows[0], rows[2]),
        { Rule: Rule.ConcatAssocL } => Regroup("combAssocLeft", proof.Premises),
        { Rule: Rule.ConcatAssocR } => Regroup("combAssocRight", proof.Premises),
        Evidence.Under lift => Lift(lift.Rule == Rule.LiftContain ? "subMap" : "combMap", lift),

        // Rows are sorted, so none is permuted; the other rules are for the constraints of λρ⇒.
        _ => throw new UnreachableException(),
    };

    private IxTerm Use(string rule, Ty[] rows, params IEnumerable<IxTerm> premises) =>
        translation.Library(rule, [.. types.Rows(rows), .. premises]);

    private IxTerm Sub(Evidence evidence, Ty part, Ty whole) =>
        Proving(evidence, new Ty.Contain(Orders.C, part, whole));

    private IxTerm WithEmpty(string rule, Ty operand, Ty whole)
    {
        RequireSame(operand, whole);
        return Use(rule, [whole]);
    }

    private IxTerm Partition(Ty[] rows, ImmutableArray<int> map)
    {
        var split = ((Ty.Row)rows[0]).Count;
        var sources = IndexMaps.Invert(map)
            .Select(i => i < split ? Inl(Pair(Index(i), Refl)) : Inr(Pair(Index(i - split), Refl)));
        return Use(
            "combOf", rows, Table(sources), Places(rows[0], rows[2], map, 0), Places(rows[1], rows[2], map, split));
    }

    // a ⊙ b ~ c    d ⊙ e ~ f    a ≲ d    b ≲ e  ⟹  c ≲ f
    private IxTerm ContainConcat(Evidence[] premises, Ty[] rows)
    {
        var (small, large) = (RowsOf(premises[0]), RowsOf(premises[1]));
        RequireSame(small[2], rows[0]);
        return Use(
            "subConcat",
            [.. small, .. large],
            Of(premises[0]),
            Of(premises[1]),
            Sub(premises[2], small[0], large[0]),
            Sub(premises[3], small[1], large[1]));
    }

    // a ⊙ b ~ ab    b ⊙ c ~ bc    one way to make abc of them  ⟹  the other
    private IxTerm Regroup(string rule, Evidence[] premises)
    {
        var (first, second) = (RowsOf(premises[0]), RowsOf(premises[1]));
        return Use(
            rule, [first[0], first[1], second[1], first[2], second[2], RowsOf(premises[2])[2]], premises.Select(Of));
    }

    private IxTerm Lift(string rule, Evidence.Under lift)
    {
        var (function, premise) = (lift.Function, lift.Premises[0]);
        return translation.Library(
            rule,
            [
                types.Of(function.Domain), types.Of(function.Body.Kind), types.Of(function),
                .. RowsOf(premise).Select(types.Of), Of(premise),
            ]);
    }
}
