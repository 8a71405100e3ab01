using System.Collections;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>Reads the items of a host's list or sequence.</summary>
internal static class HostLists
{
    /// <summary>The length of a list that knows it.</summary>
    public static int? CountOf(object host) =>
        host is ICollection list ? StackThread.OnCaller(static list => list.Count, list) : null;

    /// <summary>Whether it is the result of LINQ or of an iterator method.</summary>
    public static bool IsQuery(object host) => host is not ICollection && host.GetType() is { IsVisible: false } type
        && (type.Namespace == typeof(Enumerable).Namespace
            || type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false));

    /// <summary>The items, if they are within the limits. An array is not copied.</summary>
    public static Array Read(object host, HostShape.List shape, Limits limits)
    {
        var budget = new Budget(limits, default);
        budget.CheckValueSize(CountOf(host) ?? 0);
        if (host is Array || (host is ICollection && HostType.IsFramework(host.GetType())))
        {
            return host as Array ?? Copy((ICollection)host, shape);
        }

        var (items, count) = (Array.CreateInstanceFromArrayType(shape.ArrayType, CountOf(host) ?? 0), 0);
        foreach (var item in (IEnumerable)host)
        {
            budget.CheckValueSize(count + 1L);
            budget.CheckHeld((long)count * LiveData.BytesPerNode);
            items = count < items.Length ? items : Resized(items, (int)Math.Min((2L * count) + 4, limits.ValueSize));
            items.SetValue(item, count++);
        }

        return count == items.Length ? items : Resized(items, count);
    }

    /// <summary>The items of one of .NET's collections, in a new array.</summary>
    public static Array Copy(ICollection list, HostShape.List shape)
    {
        var items = Array.CreateInstanceFromArrayType(shape.ArrayType, list.Count);
        list.CopyTo(items, 0);
        return items;
    }

    private static Array Resized(Array items, int length)
    {
        var resized = Array.CreateInstanceFromArrayType(items.GetType(), length);
        Array.Copy(items, resized, Math.Min(length, items.Length));
        return resized;
    }
}
