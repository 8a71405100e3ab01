using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The chains of <c>++</c> in Rω, where <c>ℓ ▹ M</c> is a record of one field too.</summary>
internal sealed class RwChains(RwInference inference) : ConcatChains<RwTerm, RwField>(inference.Session.Theory)
{
    protected override (RwTerm Left, RwTerm Right)? Operands(RwTerm term) =>
        term is RwTerm.Concat(var left, var right) ? (left, right) : null;

    protected override ImmutableArray<RwField>? Fields(RwTerm term) => term is RwTerm.Labeled(var label, var value)
        ? [new RwField(label, value) { Span = term.Span }]
        : (term as RwTerm.Record)?.Fields;

    protected override string? LabelOf(RwField field) => (field.Label as RwTerm.Label)?.Name;

    protected override Ty? TypeOfName(RwTerm term) => term is RwTerm.Var(var name)
        ? inference.Locals[name]?.Type ?? inference.Session.Environment.Terms.GetValueOrDefault(name)?.Type
        : null;

    protected override RwTerm Concat(RwTerm left, RwTerm right, SourceSpan span) =>
        new RwTerm.Concat(left, right) { Span = span };

    protected override RwTerm Record(ImmutableArray<RwField> fields, SourceSpan span) =>
        new RwTerm.Record(fields) { Span = span };
}
