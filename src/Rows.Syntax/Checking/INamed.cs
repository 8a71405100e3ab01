namespace Rows;

/// <summary>A definition, whatever the sort of its type.</summary>
internal interface INamed
{
    string Name { get; }
}
