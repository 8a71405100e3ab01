using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing;

/// <summary>
/// Reads the sugar <c>&lt;L | r&gt;</c>, which is a row <c>s</c> with <c>L + r ~ s</c>. Where that row and its
/// constraint go depends on where the sugar stands.
/// </summary>
internal sealed class RowTails(CheckedTheory theory)
{
    private readonly OrderedDictionary<(Ty Fields, Ty Tail), Ty.Concat> _named = [];
    private readonly Dictionary<Ty, Ty.Concat> _byRow = [];

    /// <summary>Whether an alias is being read. It keeps the sugar, for each use to read in its own place.</summary>
    public bool KeepsSugar { get; set; }

    /// <summary>Whether any sugar has been kept.</summary>
    public bool HasKept { get; private set; }

    /// <summary>
    /// How many binders the signature that is being read has, if one is. It quantifies over the new rows.
    /// </summary>
    public int? SignatureBinders { get; set; }

    /// <summary>In the annotation of a term, gives an unknown row, and wants the combination of it.</summary>
    public Func<Ty.Row, Ty, Ty>? Want { get; init; }

    /// <summary>The row that some fields and a tail stand for.</summary>
    /// <param name="fields">The fields.</param>
    /// <param name="tail">The tail.</param>
    /// <param name="depth">How many binders enclose the sugar.</param>
    /// <param name="span">Where it is written.</param>
    public Ty Extend(Ty.Row fields, Ty tail, int depth, SourceSpan span)
    {
        if (tail is Ty.Row { Count: 0 } || (fields.Keys is not null && tail is Ty.Row { Keys: not null }))
        {
            return Combine(fields, (Ty.Row)tail, span);
        }

        if (KeepsSugar)
        {
            HasKept = true;
            return new Ty.App(new Ty.App(new Sugar(tail.Kind), fields), tail);
        }

        for (; depth > (SignatureBinders ?? 0); depth--)
        {
            (fields, tail) = fields.UsesInnermost() || tail.UsesInnermost()
                ? throw RhoErrors.MisplacedTail(span)
                : ((Ty.Row)fields.Shift(-1), tail.Shift(-1));
        }

        return fields.Loose + tail.Loose > 0 || fields.Variables().Append(tail.Base()).Any(_byRow.ContainsKey)
            ? Name(fields, tail, span)
            : Want?.Invoke(fields, tail)
                ?? (SignatureBinders is null ? throw RhoErrors.MisplacedTail(span) : Name(fields, tail, span));
    }

    /// <summary>Reads the sugar that an alias has kept, now that its arguments are known.</summary>
    public Ty Expand(Ty type, int depth, SourceSpan span) => new Expansion(this, span).Visit(type, depth);

    /// <summary>
    /// The signature, with the rows that its tails name after its own variables, and likewise their constraints.
    /// </summary>
    public Ty Close(Ty signature)
    {
        if (_named.Count == 0)
        {
            return signature;
        }

        // A row that was only the tail of a longer one is not needed. Each constraint mentions only earlier rows.
        var (used, needed) = (signature.Variables().ToHashSet(), new Stack<Ty.Concat>());
        foreach (var constraint in _named.Values.Reverse().Where(constraint => used.Contains(constraint.Whole)))
        {
            needed.Push(constraint);
            used.UnionWith(constraint.Variables());
        }

        // The new binders go inside the written ones, so every index moves past them.
        var (scheme, rows) = (Scheme.Of(signature), needed.Select(constraint => (Ty.Var)constraint.Whole).ToList());
        _named.Clear();
        var inner = Scheme.Close(
            rows,
            [.. scheme.Context.Concat(needed).Select(constraint => constraint.Shift(rows.Count))],
            scheme.Body.Shift(rows.Count));
        return Scheme.Quantify(scheme.Binders.Select(binder => (binder.Name, binder.Domain)), inner);
    }

    private Ty.Row Combine(Ty.Row fields, Ty.Row rest, SourceSpan span) => rest.Count == 0
        ? fields
        : LiteralRows.Combine(theory, fields, rest)?.Row ?? throw new Fault(LabelErrors.Invalid(
            span,
            Ty.Row.Of(
                fields.Kind.Element,
                [.. fields.Labels.Concat(rest.Labels).Cast<Ty.Label>()],
                [.. fields.Types, .. rest.Types]),
            theory.Name));

    // Equal rows get one name, however their fields are ordered or nested.
    private Ty Name(Ty.Row fields, Ty tail, SourceSpan span)
    {
        if (fields.Keys is not null && _byRow.GetValueOrDefault(tail) is { Left: Ty.Row { Keys: not null } more } inner)
        {
            (fields, tail) = (Combine(fields, more, span), inner.Right);
        }

        var key = (fields.Sorted(), tail);
        if (!_named.TryGetValue(key, out var constraint))
        {
            _named[key] = constraint = new Ty.Concat(Orders.C, fields, tail, new Ty.Var("s", tail.Kind, 0));
            _byRow[constraint.Whole] = constraint;
        }

        return constraint.Whole;
    }

    private sealed class Sugar(Kind row) : Ty.Con("|", new Kind.Arrow(row, new Kind.Arrow(row, row)));

    private sealed class Expansion(RowTails tails, SourceSpan span) : TyTransform
    {
        protected override bool Skips(Ty type, int depth) => type.Parts.Length == 0;

        protected override Ty Transform(Ty type, int depth) => VisitParts(type, depth) switch
        {
            Ty.App { Function: Ty.App { Function: Sugar, Argument: Ty.Row fields }, Argument: var tail } =>
                tails.Extend(fields, tail, depth, span),
            var other => other,
        };
    }
}
