namespace Rows.Syntax.Tests;

/// <summary>Makes Ix trees of every form, typed or not, with names that need quotes among them.</summary>
internal sealed class IxTreeGenerator(int seed)
{
    private static readonly string[] Names = ["x", "y", "f'", "_", "größe", "left", "U2", "U0", "a b", "", "λ"];

    private readonly Random _random = new(seed);

    public IxProgram Program() => IxBuilder.ProgramOf(Enumerable.Range(0, _random.Next(4)).Select(_ =>
        _random.Next(2) == 0 ? IxBuilder.Def(Name(), Term(3), Term(4)) : IxBuilder.Postulate(Name(), Term(3))));

    public IxTerm Term(int depth)
    {
        IxTerm Part() => Term(depth - 1);
        IxTerm? Optional() => _random.Next(2) == 0 ? Part() : null;
        return _random.Next(depth == 0 ? 9 : 35) switch
        {
            0 or 1 => new IxTerm.Var(Name()),
            2 => new IxTerm.Sort(_random.Next(4)),
            3 => new IxTerm.Numeral(_random.Next(3)),
            4 => new IxTerm.Index(_random.Next(3)),
            5 => new IxTerm.Nat(),
            6 => new IxTerm.Top(),
            7 => new IxTerm.Tt(),
            8 => new IxTerm.Refl(),
            9 => new IxTerm.Annotated(Part(), Part()),
            10 or 11 => new IxTerm.Annotated(new IxTerm.Var(Name()), Part()),
            12 => new IxTerm.Let(Name(), Optional(), Part(), Part()),
            13 => new IxTerm.Pi(Name(), Part(), Part()),
            14 => IxBuilder.Arrow(Part(), Part()),
            15 => new IxTerm.Lam(Name(), Optional(), Part()),
            16 => new IxTerm.App(Part(), Part()),
            17 => new IxTerm.Sigma(Name(), Part(), Part()),
            18 => IxBuilder.Product(Part(), Part()),
            19 => new IxTerm.Pair(Part(), Part()),
            20 => new IxTerm.Fst(Part()),
            21 => new IxTerm.Snd(Part()),
            22 => new IxTerm.Suc(Part()),
            23 => new IxTerm.Ix(Part()),
            24 => new IxTerm.FSuc(Part()),
            25 => new IxTerm.Sum(Part(), Part()),
            26 => new IxTerm.Inl(Part()),
            27 => new IxTerm.Inr(Part()),
            28 => new IxTerm.ElimNat(Part(), Part(), Part(), Part()),
            29 => new IxTerm.ElimIx(Part(), Part(), Part(), Part()),
            30 => new IxTerm.ElimEmpty(Part(), Part()),
            31 => new IxTerm.ElimSum(Part(), Part(), Part(), Part()),
            32 => new IxTerm.ElimEq(Part(), Part(), Part()),
            _ => new IxTerm.Eq(Part(), Part()),
        };
    }

    private string Name() => Names[_random.Next(Names.Length)];
}
