using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>A record or variant type of ML: fields with distinct labels and no order, and perhaps a tail.</summary>
internal sealed record MlRow(bool IsVariant, ImmutableSortedDictionary<string, RhoType> Fields, RhoType.Var? Tail)
{
    /// <summary>The type as a tree. Its fields are sorted, so that equal types are equal trees.</summary>
    public RhoType Type
    {
        get
        {
            var entries = Fields.Select(entry => RhoBuilder.Field(entry.Key, entry.Value));
            var row = Tail?.Extend(entries) ?? RhoBuilder.Row(entries);
            return IsVariant ? Sigma(C, row) : Pi(C, row);
        }
    }

    /// <summary>Null if the type is no record and no variant.</summary>
    public static MlRow? Of(RhoType type) => type switch
    {
        RhoType.Pi record => Of(isVariant: false, record.Fields),
        RhoType.Sigma variant => Of(isVariant: true, variant.Fields),
        _ => null,
    };

    public static ImmutableSortedDictionary<string, RhoType> Sorted(IEnumerable<(string Label, RhoType Type)> fields) =>
        fields.ToImmutableSortedDictionary(field => field.Label, field => field.Type, StringComparer.Ordinal);

    public MlRow With(string label, RhoType type) => this with { Fields = Fields.Add(label, type) };

    public MlRow Without(params IEnumerable<string> labels) => this with { Fields = Fields.RemoveRange(labels) };

    private static MlRow Of(bool isVariant, RhoType row)
    {
        var (entries, tail) = row switch
        {
            RhoType.Row closed => (closed.Entries, null),
            RhoType.Extension open => (open.Entries, (RhoType.Var?)open.Tail),
            _ => ([], (RhoType.Var)row),
        };
        return new(isVariant, Sorted(entries.Select(entry => (((RhoType.Label)entry.Label).Name, entry.Type))), tail);
    }
}
