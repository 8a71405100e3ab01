namespace Rows.Bridge;

/// <summary>What the trimmer and the native compiler are told of the code that reads a host's types.</summary>
internal static class Reflects
{
    public const string Why =
        "The members of the host's types are found by reflection, and generic code is made for them.";
}
