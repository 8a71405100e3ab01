using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The chains of <c>++</c> in λρ⇒.</summary>
internal sealed class RhoChains(RhoInference inference) : ConcatChains<RhoTerm, RhoField>(inference.Session.Theory)
{
    protected override (RhoTerm Left, RhoTerm Right)? Operands(RhoTerm term) =>
        term is RhoTerm.Concat(var left, var right) ? (left, right) : null;

    protected override ImmutableArray<RhoField>? Fields(RhoTerm term) => (term as RhoTerm.Record)?.Fields;

    protected override string? LabelOf(RhoField field) => (field.Label as RhoTerm.Label)?.Name;

    protected override Ty? TypeOfName(RhoTerm term) =>
        term is RhoTerm.Var(var name) ? inference.Locals[name]?.Type ?? inference.Global(name)?.Type : null;

    protected override RhoTerm Concat(RhoTerm left, RhoTerm right, SourceSpan span) =>
        new RhoTerm.Concat(left, right) { Span = span };

    protected override RhoTerm Record(ImmutableArray<RhoField> fields, SourceSpan span) =>
        new RhoTerm.Record(fields) { Span = span };
}
