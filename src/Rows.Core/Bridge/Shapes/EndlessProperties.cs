using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>
/// A computed property that always gives another object with that property, as <c>Vector.Negated</c> does, holds no
/// data, and a value that had it would never end.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class EndlessProperties
{
    /// <summary>A type's properties without those, unless the program asks for one or they are all it has.</summary>
    public static List<(PropertyInfo Property, HostType Type)> Without(
        List<(PropertyInfo Property, HostType Type)> members, InstanceState state, ShapeView view)
    {
        var endless = members.FindAll(member => IsRecord(member.Type) && state.Backing(member.Property) is null
            && HostMembers.Setter(member.Property) is null && LeadsTo(member.Type, state.Type));
        var names = endless.Select(member => member.Property.Name)
            .Append(HostLayer.Unwrapper(HostType.NameOf(state.Type)));
        return endless is [] || endless.Count == members.Count || names.Any(view.Shows)
            ? members
            : [.. members.Except(endless)];
    }

    private static bool IsRecord(HostType host) =>
        host.Showing(_ => false) is { IsNullable: false, Type: { IsEnum: false, IsAbstract: false } }
        && !HostType.IsFramework(host.Type) && FSharpOption.Of(host.Type) is null;

    // Generic types may grow without end, so each definition is visited once.
    private static bool LeadsTo(HostType start, Type owner)
    {
        var (seen, pending) = (new HashSet<Type>(), new Stack<HostType>([start]));
        while (pending.TryPop(out var next))
        {
            if (next.Type == owner)
            {
                return true;
            }

            if (seen.Add(next.Type.IsGenericType ? next.Type.GetGenericTypeDefinition() : next.Type))
            {
                HostMembers.Fields(next).Select(member => member.Type).Where(IsRecord).ToList().ForEach(pending.Push);
            }
        }

        return false;
    }
}
