namespace Rows.Reversible;

/// <summary>A checked term or expression.</summary>
/// <param name="Body">The code, with its types.</param>
/// <param name="Slots">How many variables the code has.</param>
/// <param name="Principal">The most general type of the body, which each use of the name starts from.</param>
/// <param name="Listed">That type, narrowed by the annotations of the definition and of the names in it.</param>
/// <param name="IsExpression">Whether it was declared by <c>expr</c>.</param>
internal sealed record Definition(Code Body, int Slots, Scheme Principal, Scheme Listed, bool IsExpression)
{
    /// <summary>
    /// Whether the listed type is less general than the principal one. It is an instance of that, so it is either
    /// larger or has fewer variables.
    /// </summary>
    public bool IsNarrowed =>
        Listed.Body.Size != Principal.Body.Size || Listed.Unknowns.Length != Principal.Unknowns.Length;
}
