namespace Rows;

/// <summary>Looks up the definitions of a checked program.</summary>
internal static class Named
{
    /// <summary>The definition that is run.</summary>
    public const string Main = "main";

    /// <summary>The last definition of a name, or else an error at <paramref name="program"/>.</summary>
    public static Result<T> Find<T>(this ImmutableArray<T> definitions, string name, SourceSpan program)
        where T : class, INamed => definitions.LastOrDefault(definition => definition.Name == name) is { } found
            ? Result.Success(found)
            : Result.Failure<T>(
                TextErrors.NoSuchDefinition(program, name, definitions.Select(definition => definition.Name)));
}
