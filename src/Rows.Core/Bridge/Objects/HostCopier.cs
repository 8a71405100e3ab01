using System.Collections;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>
/// Copies what a program hands back unchanged, so that the host can change its result without changing its argument.
/// Only arrays, <see cref="List{T}"/> and records that are nothing but their properties are copied, field by field. Any
/// other object stays itself, as does one that cannot change. Shared parts stay shared, and cycles stay cycles.
/// </summary>
/// <param name="snapshot">What the objects stored when they crossed, if they may have changed since.</param>
internal sealed class HostCopier(Snapshot? snapshot)
{
    private Dictionary<object, object>? _copies;

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    public static extern object Shallow(object host);

    public object? Copy(object? host, HostShape shape) => shape switch
    {
        _ when host is null || !shape.CanChange => host,
        _ when _copies?.GetValueOrDefault(host) is { } known => known,
        _ when StackGuard.IsLow => StackGuard.Continue(Copy, host, shape),
        HostShape.Option { Wrapper: null } option => Copy(host, option.Content),
        HostShape.Newtype newtype => Copy(host, newtype.Content),
        HostShape.Hierarchy hierarchy when hierarchy.TagOf(host) is >= 0 and var tag =>
            Copy(host, hierarchy.Cases[tag].Shape),
        HostShape.Record { IsCopied: true } record when host.GetType() == record.Type => CopyRecord(host, record),
        HostShape.List list when host is Array array => Items(snapshot?.ItemsOf(host) ?? array, list.Element),
        HostShape.List { FromArray: { } make } list when IsPlainList(host.GetType(), list) =>
            make(Items(snapshot?.ItemsOf(host) ?? HostLists.Copy((ICollection)host, list), list.Element)),
        _ => host,
    };

    /// <summary>A new array of the same type, with a copy of each item.</summary>
    public Array Items(Array items, HostShape element)
    {
        var copy = (Array)items.Clone();
        for (var i = 0; element.CanChange && i < copy.Length; i++)
        {
            copy.SetValue(Copy(copy.GetValue(i), element), i);
        }

        return copy;
    }

    private static bool IsPlainList(Type type, HostShape.List list) => type.IsGenericType
        && type.GetGenericTypeDefinition() == typeof(List<>) && type.GenericTypeArguments[0] == list.Element.Type;

    private object CopyRecord(object host, HostShape.Record record)
    {
        var copy = Shallow(snapshot?.StateOf(host) ?? host);
        foreach (var field in record.ChangingFields)
        {
            (_copies ??= new(ReferenceEqualityComparer.Instance))[host] = copy;
            field.Backing!.SetValue(copy, Copy(field.Backing.GetValue(copy), field.Shape));
        }

        return copy;
    }
}
