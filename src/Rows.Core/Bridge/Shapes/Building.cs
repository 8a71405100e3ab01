using System.Reflection;

namespace Rows.Bridge;

/// <summary>Whether a record can be built.</summary>
/// <param name="Construction">The way to do it, or null if that would drop a value which the program gives.</param>
/// <param name="Lost">
/// An instance field that gets no value from the program. If there is still a construction, no property shows that
/// field, so it is lost only where an object of the type has come in.
/// </param>
internal sealed record Building(Construction? Construction, string? Lost)
{
    /// <summary>Stands for a field that reflection does not list, so that it has no name.</summary>
    public const string Unlisted = "";
}

/// <summary>
/// How a record is built. A field that is named in neither list is computed, and its value is dropped.
/// </summary>
/// <param name="Constructor">The constructor, or null for the default value of a struct.</param>
/// <param name="Arguments">For each of its parameters, the place of the field that it is given.</param>
/// <param name="Assigned">The places of the properties that are then set, in order.</param>
internal sealed record Construction(
    ConstructorInfo? Constructor, ImmutableArray<int> Arguments, ImmutableArray<int> Assigned)
{
    /// <summary>Of a long tuple, how its last argument is built from the same fields.</summary>
    public Construction? Rest { get; init; }

    /// <summary>The places of all the fields that are used, in the order of their use.</summary>
    public IEnumerable<int> Places => [.. Arguments, .. Rest?.Places ?? [], .. Assigned];
}
