using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>
/// Native AOT keeps a type's fields, but may leave reflection none to list. The size of an object still shows them.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class TrimmedTypes
{
    /// <summary>Whether an object of the type may hold more than its listed fields and automatic properties.</summary>
    public static bool HidesState(InstanceState state, IEnumerable<PropertyInfo> properties) =>
        state.Type.IsDefined(typeof(InlineArrayAttribute), inherit: false)
        || (!RuntimeFeature.IsDynamicCodeSupported && !state.Type.IsAbstract && IsLargerThan(
            state.Type,
            [.. state.Fields.Select(field => field.FieldType)],
            [.. properties.Where(property => HostMembers.IsAutomatic(property) && state.Backing(property) is null)
                .Select(property => property.PropertyType)]));

    /// <summary>Unless reflection lists every field that is known of, what looks like padding may be another.</summary>
    /// <param name="type">The type.</param>
    /// <param name="listed">The types of the fields that reflection lists.</param>
    /// <param name="implied">The types of the automatic properties whose fields it does not list.</param>
    public static bool IsLargerThan(Type type, List<Type> listed, List<Type> implied)
    {
        static int SizeOf(Type field) => RuntimeHelpers.SizeOf(field.TypeHandle);
        var actual = type.IsValueType ? SizeOf(type) : ContentBytes(type);
        if (listed is [] || implied is not [])
        {
            return actual > listed.Concat(implied).Sum(SizeOf);
        }

        // A struct's fields stay in their order, so each may be followed by padding.
        var end = listed.Select(SizeOf).Aggregate(0, (at, size) => (type.IsValueType ? Aligned(at, size) : at) + size);
        return actual > Aligned(end, IntPtr.Size);
    }

    private static int Aligned(int offset, int size) =>
        Math.Min(size & -size, IntPtr.Size) is var unit ? (offset + unit - 1) / unit * unit : offset;

    [SuppressMessage("Usage", "CA1816", Justification = "An object that was never constructed must not be finalised.")]
    private static long ContentBytes(Type type)
    {
        // Making the first object also allocates for reflection. Its copy does not.
        var blank = RuntimeHelpers.GetUninitializedObject(type);
        GC.SuppressFinalize(blank);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var copy = HostCopier.Shallow(blank);
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        GC.SuppressFinalize(copy);
        return bytes - (2 * IntPtr.Size);
    }
}
