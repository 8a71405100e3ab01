using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Names that are all different, for <see cref="Shadowing"/> to replace.</summary>
internal sealed class FreshNames
{
    private int _count;

    public string Next() => "v" + Literals.Integer(_count++);
}
