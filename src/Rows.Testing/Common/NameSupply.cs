using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Gives the names that nothing in a generated program may hide.</summary>
internal sealed class NameSupply
{
    private int _count;

    public string Fresh(string stem = "v") => stem + Literals.Integer(++_count);
}
