using Rows.Graded;

namespace Rows.Testing.Tests;

public enum Slip
{
    AddsLikeJoin,
    SaturatesToZero,
    MultipliesToTheLeft,
    JoinsToTheTop,
    CoversStrictly,
    AlwaysDividesToOne,
    NeverDividesByAtMostOne,
    ClosesToOne,
    SpellsInWords,
}

/// <summary>The default algebra, with one operation wrong.</summary>
internal sealed class UnlawfulAlgebra(Slip slip) : IGradeAlgebra<UseCount>
{
    private static readonly IGradeAlgebra<UseCount> Lawful = GradeAlgebras.UseCounts;

    public UseCount Zero => UseCount.Zero;

    public UseCount One => UseCount.One;

    public UseCount Add(UseCount r, UseCount s) => slip switch
    {
        Slip.AddsLikeJoin => Join(r, s),
        Slip.SaturatesToZero when Lawful.Add(r, s) == UseCount.Any => Zero,
        _ => Lawful.Add(r, s),
    };

    public UseCount Multiply(UseCount r, UseCount s) => slip == Slip.MultipliesToTheLeft ? r : Lawful.Multiply(r, s);

    public UseCount Join(UseCount r, UseCount s) => slip == Slip.JoinsToTheTop ? UseCount.Any : Lawful.Join(r, s);

    public bool Covers(UseCount wide, UseCount narrow) =>
        Lawful.Covers(wide, narrow) && !(slip == Slip.CoversStrictly && wide == narrow);

    public bool TryDivide(UseCount r, UseCount s, out UseCount quotient)
    {
        quotient = One;
        return slip switch
        {
            Slip.AlwaysDividesToOne => true,
            Slip.NeverDividesByAtMostOne when s == UseCount.AtMostOne => false,
            _ => Lawful.TryDivide(r, s, out quotient),
        };
    }

    public UseCount Closure(UseCount grade) => slip == Slip.ClosesToOne ? One : Lawful.Closure(grade);

    public bool TryParse(string spelling, out UseCount grade) => Lawful.TryParse(spelling, out grade);

    public string Format(UseCount grade) => slip == Slip.SpellsInWords ? Lawful.Describe(grade) : Lawful.Format(grade);
}
