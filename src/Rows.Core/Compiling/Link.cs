namespace Rows.Compiling;

/// <summary>A list in generated code, with its items unboxed. The empty list is null.</summary>
internal sealed class Link<T>(T head, Link<T>? tail, int length)
{
    public readonly T Head = head;
    public readonly int Length = length;

    /// <summary>Changed only while a host's list is being read, before the program sees it.</summary>
    public Link<T>? Tail = tail;
}
