using System.Reflection;

namespace Rows.Bridge;

/// <summary>One field of a record.</summary>
/// <param name="Label">Its label.</param>
/// <param name="Route">The property or, of a tuple, the members that lead to the item.</param>
/// <param name="Shape">The shape of its type.</param>
internal sealed record HostField(string Label, ImmutableArray<MemberInfo> Route, HostShape Shape)
{
    /// <summary>The property, or the member of a tuple that is the item.</summary>
    public MemberInfo Member => Route[^1];

    /// <summary>Its place in the type's declaration.</summary>
    public int Rank { get; init; }

    /// <summary>Whether its getter only returns a field, so that reading it runs none of the host's code.</summary>
    public bool IsStored { get; init; }

    /// <summary>Whether an object of a subclass may have another getter.</summary>
    public bool IsOverridable { get; init; }

    /// <summary>The field that the getter returns, where reflection lists it.</summary>
    public FieldInfo? Backing { get; init; }

    public MethodInfo? Setter { get; init; }

    /// <summary>Whether it is stored in this object of the record's type, or of a subclass.</summary>
    public bool IsStoredIn(object owner, HostShape.Record record) =>
        IsStored && (!IsOverridable || owner.GetType() == record.Type);

    /// <summary>Reads the field of an object. An exception from a getter passes through as it is.</summary>
    public object? Read(object? owner)
    {
        foreach (var member in Route)
        {
            owner = member is PropertyInfo property
                ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null)
                : ((FieldInfo)member).GetValue(owner);
        }

        return owner;
    }
}
