using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>Checks the terms that make a record or a variant, or take one field out.</summary>
internal sealed class DataChecker(RhoInference inference)
{
    private static readonly Ty AnyRecord = new Ty.Data(Shape.Pi, Orders.C, Ty.Row.Empty(Kind.Star));

    /// <summary>
    /// A record of several fields with a computed label is the <c>++</c> of its runs of literal ones, and the others.
    /// </summary>
    public RhoTyped CheckRecord(RhoTerm term, ImmutableArray<RhoField> fields, Ty expected, Site? site, bool isSole)
    {
        if (fields.Length <= 1 || fields.All(field => field.Label is RhoTerm.Label))
        {
            return CheckLiteral(term, Shape.Pi, fields, expected, site, isSole);
        }

        RhoTerm? joined = null;
        for (int start = 0, end = 1; start < fields.Length; start = end++)
        {
            while (end < fields.Length && fields[start].Label is RhoTerm.Label && fields[end].Label is RhoTerm.Label)
            {
                end++;
            }

            var run = new RhoTerm.Record(fields[start..end]) { Span = fields[start].Span.To(fields[end - 1].Span) };
            joined = joined is null ? run : new RhoTerm.Concat(joined, run) { Span = term.Span };
        }

        return inference.Terms.Check(joined!, expected, site, isSole);
    }

    // Prod, Sum:  M : ⌊ξ⌋    N : τ  ⟹  {M ▹ N} : Πn ⟨ξ ▹ τ⟩    [M ▹ N] : Σn ⟨ξ ▹ τ⟩
    public RhoTyped CheckLiteral(
        RhoTerm term, Shape shape, ImmutableArray<RhoField> fields, Ty expected, Site? site, bool isSole)
    {
        var theory = inference.Session.Theory;
        var (label, row) = FreshRow([.. fields.Select(field => field.Label)], inference.At(term));
        var (written, normal) = (new Ty.Data(shape, theory.LiteralOrder, row), theory.Normalise(row));
        var type = normal == row ? written : new Ty.Data(shape, written.Order, normal);
        var coercion = inference.Subsume(type, expected, new Origin(inference.At(term), site), isSole);
        inference.Solver.Settle();
        var values = new RhoTyped[fields.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] =
                inference.Terms.Settled(fields[i].Value, row.TypeAt(i), new Site.Field(row.LabelAt(i), site), isSole);
        }

        // Fields are evaluated as they are written, and only then sorted.
        var sorting = normal == row
            ? Coercion.Refl
            : new Coercion.Fields(
                shape, row, normal, IndexMaps.Invert([.. row.SortedPlaces()]), [.. values.Select(_ => Coercion.Refl)]);
        var typed = RhoInference.Coerced(new RhoTyped.Data(term, written, label, values), type, sorting);
        return RhoInference.Coerced(typed, expected, coercion);
    }

    /// <summary>
    /// A row of the given labels and unknown types. A label that is not literal must be the only one.
    /// </summary>
    public (RhoTyped? Computed, Ty.Row Row) FreshRow(IReadOnlyList<RhoTerm> labels, SourceSpan span)
    {
        Ty[] types = [.. labels.Select(_ => inference.Fresh(Kind.Star))];
        if (labels is [not RhoTerm.Label and var computed])
        {
            var (typed, label) = Key(computed);
            return (typed, new Ty.Row(label, types[0]));
        }

        return (
            null,
            inference.Session.Valid(
                Ty.Row.Of(Kind.Star, [.. labels.Select(label => Literal((RhoTerm.Label)label))], types), span));
    }

    // Unlabel over Prj:  M : Πμ ρ    N : ⌊ξ⌋    ⟨ξ ▹ τ⟩ ≲c ρ  ⟹  M.N : τ
    public RhoTyped CheckSelect(RhoTerm.Select select, Ty expected, Site? site, bool isSole)
    {
        var (row, type) = (inference.Fresh(Kind.StarRow), inference.Fresh(Kind.Star));
        var operand = inference.Terms.Check(select.Operand, new Ty.Data(Shape.Pi, inference.FreshOrder(), row));
        var (key, label) = Key(select.Key);
        var origin = new Origin(inference.At(select.Key), new Site.Call(null, AnyRecord, inference.At(select)));
        var evidence = inference.Want(new Ty.Contain(Orders.C, new Ty.Row(label, type), row), origin);
        inference.Solver.Settle();
        return inference.Coerce(
            new RhoTyped.Select(select, type, operand, key, evidence), expected, Reading(label, site), isSole);
    }

    // Unlabel:  M : Ξc ⟨ξ ▹ τ⟩    N : ⌊ξ⌋  ⟹  M/N : τ
    public RhoTyped CheckUnlabel(RhoTerm.Unlabel unlabel, Ty expected, Site? site)
    {
        var operand = inference.Terms.Infer(unlabel.Operand);
        var (key, label) = Key(unlabel.Key);
        var typed = new RhoTyped.Unlabel(unlabel, inference.Fresh(Kind.Star), operand, key);
        inference.Solver.Agenda.Add(
            new UnlabelJob(
                inference, inference.Scope, new Origin(inference.At(unlabel)), typed, new Ty.Row(label, typed.Type)));
        inference.Solver.Settle();
        return inference.Coerce(typed, expected, site);
    }

    /// <summary>
    /// Where a field that is read has the wrong type, the message names that field, unless it is naming another.
    /// </summary>
    private static Site? Reading(Ty label, Site? site) =>
        site is Site.Field || label is not Ty.Label ? site : new Site.Field(label, site);

    private (RhoTyped Key, Ty Label) Key(RhoTerm key)
    {
        if (key is RhoTerm.Label literal && Literal(literal) is var known)
        {
            return (new RhoTyped.Literal(key, new Ty.Lab(known)), known);
        }

        var label = inference.Fresh(Kind.Label);
        return (inference.Terms.Check(key, new Ty.Lab(label)), label);
    }

    private Ty.Label Literal(RhoTerm.Label label)
    {
        if (inference.Locals[label.Name] is { } namesake)
        {
            Suspect(label, namesake);
        }

        return inference.Session.Theory.Label(label.Name, label.Span);
    }

    private void Suspect(RhoTerm.Label label, Local namesake) =>
        inference.Session.SuspectLabel(label.Span, label.Name, () => namesake.Type.Head() is Ty.Lab);

    /// <summary>
    /// Waits to learn whether <c>unlabel</c> has a record or a variant, and takes a record if nothing says.
    /// </summary>
    private sealed class UnlabelJob(
        RhoInference inference, Scope scope, Origin origin, RhoTyped.Unlabel unlabel, Ty.Row field)
        : Job(inference.Solver, origin)
    {
        public override Stage Run(Stage stage)
        {
            var type = unlabel.Operand.Type.Head();
            if (type is Ty.Meta && stage < Stage.Unlabel)
            {
                SleepOn(type);
                return Stage.Unlabel;
            }

            if (type is not (Ty.Meta or Ty.Data))
            {
                throw RhoErrors.CannotUnlabel(Origin.Span, Solver.Errors.Show(type));
            }

            var single = new Ty.Data((type as Ty.Data)?.Shape ?? Shape.Pi, Orders.C, field);
            unlabel.Operand = RhoInference.Coerced(
                unlabel.Operand, single, new Subsumption(inference, scope, Origin).Require(type, single));
            return Stage.Done;
        }
    }
}
