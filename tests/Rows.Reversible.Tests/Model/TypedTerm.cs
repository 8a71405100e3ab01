namespace Rows.Reversible.Tests.Model;

internal sealed record Variable(string Name, Space Type);

/// <summary>A term, with its type and those of its parts. The one part of a declared name is its definition.</summary>
internal sealed record TypedTerm(ReversibleTerm Term, Space Type, params ImmutableArray<TypedTerm> Parts)
{
    /// <summary>The variables that a case binds.</summary>
    public ImmutableArray<Variable> Binds { get; init; } = [];

    public IEnumerable<TypedTerm> All => Parts.SelectMany(part => part.All).Append(this);

    /// <summary>The declarations of the names in it, none of them annotated.</summary>
    public ReversibleProgram Declarations => ReversibleBuilder.ProgramOf(
        from part in All
        where part is { Term: ReversibleTerm.Var, Parts.Length: 1 }
        select ReversibleBuilder.Term(((ReversibleTerm.Var)part.Term).Name, part.Parts[0].Term));

    public override string ToString() => $"{Declarations}\nexpr it : {Type.Written} = {Term}";
}
