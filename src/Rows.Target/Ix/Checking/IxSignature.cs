using static Rows.Target.IxSuspend;

namespace Rows.Target;

/// <summary>The types in one use of an eliminator. Both the typing rules and conversion take them from here.</summary>
/// <param name="Motive">The type of the motive.</param>
/// <param name="Methods">The types of the methods, given the motive.</param>
/// <param name="Result">The type of the whole, given the motive and the subject.</param>
internal sealed record IxSignature(
    IxValue Motive, Func<IxValue, IxValue[]> Methods, Func<IxValue, IxValue, IxValue> Result)
{
    /// <summary>The signature for a subject of the given type, or null if the eliminator does not apply to it.</summary>
    public static IxSignature? Of(IxMachine machine, IxEliminator eliminator, IxValue subjectType) =>
        (eliminator, machine.Force(subjectType)) switch
        {
            (IxEliminator.First, IxValue.Quantified { Quantifier: IxQuantifier.Sigma } type) => ForFirst(type),
            (IxEliminator.Second, IxValue.Quantified { Quantifier: IxQuantifier.Sigma } type) => ForSecond(type),
            (IxEliminator.Nat, IxValue.Data { Former: IxFormer.Nat }) => ForNat(),
            (IxEliminator.Ix, IxValue.Data { Former: IxFormer.Ix } type) =>
                ForIx(type, Predecessor(machine, type.Parts[0])),
            (IxEliminator.Empty, IxValue.Data { Former: IxFormer.Ix } type) => ForEmpty(machine.Force(type.Parts[0])),
            (IxEliminator.Sum, IxValue.Data { Former: IxFormer.Sum } type) => ForSum(type),
            (IxEliminator.Eq, IxValue.Data { Former: IxFormer.Eq, Parts: [var type, var a, var b] }) => ForEq(type, a, b),
            _ => null,
        };

    /// <summary>The <c>n</c> of a number that is <c>Suc n</c>.</summary>
    public static IxValue? Predecessor(IxMachine machine, IxValue number) => machine.Force(number) switch
    {
        IxValue.Number { Value: > 0 } known => known.Predecessor,
        IxValue.Data { Former: IxFormer.Suc } successor => successor.Parts[0],
        _ => null,
    };

    // Σ-E₁:  M : (x : A) × B  ⟹  M.1 : A
    private static IxSignature ForFirst(IxValue.Quantified type) => new(IxValue.Unknown, _ => [], (_, _) => type.Domain);

    // Σ-E₂:  M : (x : A) × B  ⟹  M.2 : B[M.1/x]
    private static IxSignature ForSecond(IxValue.Quantified type) =>
        new(IxValue.Unknown, _ => [], (_, pair) => type.BodyAt(First(pair)));

    // Nat-E:  P : Nat → σ   z : P 0   s : (m : Nat) → P m → P (Suc m)   n : Nat  ⟹  elimNat P z s n : P n
    private static IxSignature ForNat() => new(
        Arrow(IxValue.Nat, IxValue.AnySort),
        motive =>
        [
            Apply(motive, new IxValue.Number(0, isIndex: false)),
            Pi("m", IxValue.Nat, m => Arrow(Apply(motive, m), Apply(motive, new IxValue.Data(IxFormer.Suc, m)))),
        ],
        Apply);

    // Ix-E:  P : Ix (Suc n) → σ   z : P FZero   s : (j : Ix n) → P (FSuc j)   i : Ix (Suc n)  ⟹  elimIx P z s i : P i
    private static IxSignature? ForIx(IxValue type, IxValue? n) => n is null ? null : new(
        Arrow(type, IxValue.AnySort),
        motive =>
        [
            Apply(motive, new IxValue.Number(0, isIndex: true)),
            Method("j", new IxValue.Data(IxFormer.Ix, n), motive, IxFormer.FSuc),
        ],
        Apply);

    // Ix₀-E:  T : σ   i : Ix 0  ⟹  elimEmpty T i : T
    private static IxSignature? ForEmpty(IxValue bound) =>
        bound is IxValue.Number { Value: 0 } ? new(IxValue.AnySort, _ => [], (type, _) => type) : null;

    // +-E:  P : A + B → σ   l : (a : A) → P (left a)   r : (b : B) → P (right b)   e : A + B  ⟹  elimSum P l r e : P e
    private static IxSignature ForSum(IxValue.Data type) => new(
        Arrow(type, IxValue.AnySort),
        motive => [Method("a", type.Parts[0], motive, IxFormer.Left), Method("b", type.Parts[1], motive, IxFormer.Right)],
        Apply);

    // ≡-E:  P : (y : A) → a ≡ y → σ   d : P a refl   e : a ≡ b  ⟹  elimEq P d e : P b e
    private static IxSignature ForEq(IxValue type, IxValue a, IxValue b) => new(
        Pi("y", type, y => Arrow(new IxValue.Data(IxFormer.Eq, type, a, y), IxValue.AnySort)),
        motive => [Apply(Apply(motive, a), IxValue.Refl)],
        (motive, proof) => Apply(Apply(motive, b), proof));

    private static IxValue.Quantified Method(string name, IxValue domain, IxValue motive, IxFormer former) =>
        Pi(name, domain, part => Apply(motive, new IxValue.Data(former, part)));

    private static IxValue.Quantified Pi(string name, IxValue domain, Func<IxValue, IxValue> family) =>
        new(IxQuantifier.Pi, name, domain, family);

    private static IxValue.Quantified Arrow(IxValue domain, IxValue codomain) => new(IxQuantifier.Pi, domain, codomain);
}
