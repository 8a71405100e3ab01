namespace Rows.Typing;

/// <summary>A term variable in scope.</summary>
internal sealed class Local(string name, Ty type)
{
    public string Name { get; } = name;

    public Ty Type { get; } = type;
}
