using static Rows.Target.IxSuspend;

namespace Rows.Target;

/// <summary>The types in one use of an eliminator. Both the typing rules and conversion take them from here.</summary>
/// <param name="Motive">The type of the motive.</param>
/// <param name="Methods">The types of the methods, given the motive.</param>
/// <param name="Result">The type of the whole, given the motive and the subject.</param>
internal sealed record IxSignature(
    IxVal Motive, Func<IxVal, IxVal[]> Methods, Func<IxVal, IxVal, IxVal> Result)
{
    /// <summary>
    /// The signature for a subject of the given type, or null if the eliminator does not apply to it.
    /// </summary>
    public static IxSignature? Of(IxMachine machine, IxEliminator eliminator, IxVal subjectType) =>
        (eliminator, machine.Force(subjectType)) switch
        {
            (IxEliminator.First, IxVal.Quantified { Quantifier: IxQuantifier.Sigma } type) => ForFirst(type),
            (IxEliminator.Second, IxVal.Quantified { Quantifier: IxQuantifier.Sigma } type) => ForSecond(type),
            (IxEliminator.Nat, IxVal.Data { Former: IxFormer.Nat }) => ForNat(),
            (IxEliminator.Ix, IxVal.Data { Former: IxFormer.Ix } type) =>
                ForIx(type, Predecessor(machine, type.Parts[0])),
            (IxEliminator.Empty, IxVal.Data { Former: IxFormer.Ix } type) => ForEmpty(machine.Force(type.Parts[0])),
            (IxEliminator.Sum, IxVal.Data { Former: IxFormer.Sum } type) => ForSum(type),
            (IxEliminator.Eq, IxVal.Data { Former: IxFormer.Eq, Parts: [var type, var a, var b] }) => ForEq(type, a, b),
            _ => null,
        };

    /// <summary>The <c>n</c> of a number that is <c>Suc n</c>.</summary>
    public static IxVal? Predecessor(IxMachine machine, IxVal number) => machine.Force(number) switch
    {
        IxVal.Number { Value: > 0 } known => known.Predecessor,
        IxVal.Data { Former: IxFormer.Suc } successor => successor.Parts[0],
        _ => null,
    };

    // Σ-E₁:  M : (x : A) × B  ⟹  M.1 : A
    private static IxSignature ForFirst(IxVal.Quantified type) => new(IxVal.Unknown, _ => [], (_, _) => type.Domain);

    // Σ-E₂:  M : (x : A) × B  ⟹  M.2 : B[M.1/x]
    private static IxSignature ForSecond(IxVal.Quantified type) =>
        new(IxVal.Unknown, _ => [], (_, pair) => type.BodyAt(First(pair)));

    // Nat-E:  P : Nat → σ   z : P 0   s : (m : Nat) → P m → P (Suc m)   n : Nat  ⟹  elimNat P z s n : P n
    private static IxSignature ForNat() => new(
        Arrow(IxVal.Nat, IxVal.AnySort),
        motive =>
        [
            Apply(motive, new IxVal.Number(0, isIndex: false)),
            Pi("m", IxVal.Nat, m => Arrow(Apply(motive, m), Apply(motive, new IxVal.Data(IxFormer.Suc, m)))),
        ],
        Apply);

    // Ix-E:  P : Ix (Suc n) → σ   z : P FZero   s : (j : Ix n) → P (FSuc j)   i : Ix (Suc n)  ⟹  elimIx P z s i : P i
    private static IxSignature? ForIx(IxVal type, IxVal? n) => n is null ? null : new(
        Arrow(type, IxVal.AnySort),
        motive =>
        [
            Apply(motive, new IxVal.Number(0, isIndex: true)),
            Method("j", new IxVal.Data(IxFormer.Ix, n), motive, IxFormer.FSuc),
        ],
        Apply);

    // Ix₀-E:  T : σ   i : Ix 0  ⟹  elimEmpty T i : T
    private static IxSignature? ForEmpty(IxVal bound) =>
        bound is IxVal.Number { Value: 0 } ? new(IxVal.AnySort, _ => [], (type, _) => type) : null;

    // +-E:  P : A + B → σ   l : (a : A) → P (left a)   r : (b : B) → P (right b)   e : A + B  ⟹  elimSum P l r e : P e
    private static IxSignature ForSum(IxVal.Data type) => new(
        Arrow(type, IxVal.AnySort),
        motive =>
            [Method("a", type.Parts[0], motive, IxFormer.Left), Method("b", type.Parts[1], motive, IxFormer.Right)],
        Apply);

    // ≡-E:  P : (y : A) → a ≡ y → σ   d : P a refl   e : a ≡ b  ⟹  elimEq P d e : P b e
    private static IxSignature ForEq(IxVal type, IxVal a, IxVal b) => new(
        Pi("y", type, y => Arrow(new IxVal.Data(IxFormer.Eq, type, a, y), IxVal.AnySort)),
        motive => [Apply(Apply(motive, a), IxVal.Refl)],
        (motive, proof) => Apply(Apply(motive, b), proof));

    private static IxVal.Quantified Method(string name, IxVal domain, IxVal motive, IxFormer former) =>
        Pi(name, domain, part => Apply(motive, new IxVal.Data(former, part)));

    private static IxVal.Quantified Pi(string name, IxVal domain, Func<IxVal, IxVal> family) =>
        new(IxQuantifier.Pi, name, domain, family);

    private static IxVal.Quantified Arrow(IxVal domain, IxVal codomain) => new(IxQuantifier.Pi, domain, codomain);
}
