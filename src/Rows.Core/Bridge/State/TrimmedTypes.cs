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
            [
                .. state.Fields.Select(field => field.FieldType),
                .. properties.Where(property => HostMembers.IsAutomatic(property) && state.Backing(property) is null)
                    .Select(property => property.PropertyType),
            ]));

    /// <summary>The smallest object has room for a word, so a type with no known field may hide one.</summary>
    public static bool IsLargerThan(Type type, List<Type> fields)
    {
        static int SizeOf(Type field) => RuntimeHelpers.SizeOf(field.TypeHandle);
        static long InWords(long bytes) => (bytes + IntPtr.Size - 1) / IntPtr.Size;

        // A struct's fields stay in their order, so each may be followed by padding.
        var known = type.IsValueType
            ? fields.Select(SizeOf).Aggregate(0, (end, size) => Aligned(end, size) + size)
            : fields.Sum(SizeOf);
        return fields is [] || InWords(type.IsValueType ? SizeOf(type) : ContentBytes(type)) > InWords(known);
    }

    private static int Aligned(int offset, int size) =>
        Math.Min(size & -size, IntPtr.Size) is var unit ? (offset + unit - 1) / unit * unit : offset;

    [SuppressMessage("Usage", "CA1816", Justification = "An object that was never constructed must not be finalised.")]
    private static long ContentBytes(Type type)
    {
        // The first object may also run the type's static constructor.
        GC.SuppressFinalize(RuntimeHelpers.GetUninitializedObject(type));
        var before = GC.GetAllocatedBytesForCurrentThread();
        GC.SuppressFinalize(RuntimeHelpers.GetUninitializedObject(type));
        return GC.GetAllocatedBytesForCurrentThread() - before - (2 * IntPtr.Size);
    }
}
