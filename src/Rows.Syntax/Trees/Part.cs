namespace Rows.Syntax;

/// <summary>Names in different namespaces never clash.</summary>
internal enum Namespace : byte
{
    Term,
    Type,
}

internal readonly record struct Variable(Namespace Namespace, string Name);

internal enum PartKind : byte
{
    /// <summary>A subtree.</summary>
    Child,

    /// <summary>An occurrence of a variable.</summary>
    Use,

    /// <summary>A binder, in scope in the node's later parts.</summary>
    Bind,

    /// <summary>Ends the scope of the node's binders so far.</summary>
    Close,

    /// <summary>Anything else that equality must see.</summary>
    Data,
}

/// <summary>One field of a node, as the shared tree algorithms see it.</summary>
internal readonly record struct Part(PartKind Kind, Node? Child = null, string? Text = null, long Number = 0)
{
    public Variable Variable => new((Namespace)Number, Text!);

    /// <summary>Compares all but the subtree.</summary>
    public bool SameData(Part other) => Kind == other.Kind && Text == other.Text && Number == other.Number;
}
