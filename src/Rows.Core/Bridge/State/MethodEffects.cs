using System.Reflection;

namespace Rows.Bridge;

/// <summary>An instance field, whichever type reflection reached it through.</summary>
internal readonly record struct FieldKey(Type Owner, string Name)
{
    public static FieldKey Of(FieldInfo field) => new(field.DeclaringType!, field.Name);
}

/// <summary>Where a value in a method comes from.</summary>
internal abstract record Provenance
{
    public static Provenance Other { get; } = new Computed(FromInput: false);

    /// <summary>Whether it depends on a parameter.</summary>
    public bool IsInput => this is Parameter or Computed { FromInput: true };

    /// <summary>What is known of a value that is one of two.</summary>
    public static Provenance Either(Provenance a, Provenance b) => a == b ? a : new Computed(a.IsInput || b.IsInput);

    public sealed record This : Provenance;

    public sealed record Null : Provenance;

    /// <summary>A parameter, unchanged. They count from 0, without <c>this</c>.</summary>
    public sealed record Parameter(int Place) : Provenance;

    /// <summary>A field of <c>this</c>, unchanged.</summary>
    public sealed record Field(FieldKey Key) : Provenance;

    /// <summary>The address of a field of <c>this</c>.</summary>
    public sealed record Address(FieldKey Key) : Provenance;

    public sealed record Computed(bool FromInput) : Provenance;
}

/// <summary>What a method does to the fields of its object, with the methods of the same class that it calls.</summary>
internal sealed class MethodEffects
{
    public HashSet<FieldKey> Reads { get; } = [];

    /// <summary>What it leaves in each field of <c>this</c> that it assigns.</summary>
    public Dictionary<FieldKey, Provenance> Writes { get; } = [];

    /// <summary>The fields to which its own code may give a value other than null.</summary>
    public HashSet<FieldKey> Fills { get; } = [];

    public Provenance? Result { get; set; }

    /// <summary>Whether it has no call and no store to a field, so that running it changes nothing.</summary>
    public bool IsInert { get; set; } = true;

    /// <summary>Whether its IL could be read. If not, the rest is empty.</summary>
    public bool IsKnown { get; set; }

    /// <summary>The field that a getter returns, if that is all that it does.</summary>
    public FieldKey? Returned => IsInert && Result is Provenance.Field(var key) ? key : null;
}
