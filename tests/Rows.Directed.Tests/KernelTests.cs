using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>Uses each rule, and breaks it.</summary>
public sealed class KernelTests
{
    private static readonly Library Library = Library.Standard;
    private static readonly Proof Px = Library.Prove("(x : A) p : P(x) |- P(x)", "p");
    private static readonly Proof Py = Library.Prove("(y : A) q : P(y) |- P(y)", "q");
    private static readonly Proof Hxy = Library.Prove("(x y : A) h : H(x, y) |- H(x, y)", "h");
    private static readonly Proof Unit = Library.Prove("(u : A) |- hom(u, u)", "refl");
    private static readonly DirectedType Hzz = Atom("H", Obj("z"), Obj("z"));

    [Fact]
    public void Identity()
    {
        Gives("(x : A) p : P(x) |- P(x)", new ProofStep.Identity(Wires("A", "x"), "p", Atom("P", Obj("x"))));
        Refuses("ROW1212", new ProofStep.Identity(Wires("A", "z"), "h", Hzz));
    }

    [Fact]
    public void Lemma()
    {
        Gives("(x y : A) a : P(x), b : hom(x, y) |- P(y)", new ProofStep.Lemma("act", ["a", "b"]));
        Refuses("ROW1203", new ProofStep.Lemma("act", ["a", "a"]));
        Refuses("ROW1204", new ProofStep.Lemma("absent", []));
    }

    [Fact]
    public void Substitution()
    {
        Gives("(a b : A) p : P(G(a, b)) |- P(G(a, b))", new ProofStep.Substitute(Px, For("x", "A", "G(a, b)")));
        Refuses("ROW1212", new ProofStep.Substitute(Px, For("x", "A", "G(a, a)")));
        Refuses("ROW1203", new ProofStep.Substitute(Hxy, For("x", "A", "y")));
        Refuses("ROW1206", new ProofStep.Substitute(Unit, For("u", "B", "b")));
        Refuses("ROW1210", new ProofStep.Substitute(Px, For("y", "A", "a")));
        Refuses("ROW1251", new ProofStep.Substitute(Px, For("x", "A", "a").Combine(For("x", "A", "b").Flip())));
    }

    [Fact]
    public void Cut()
    {
        Gives("(u : A) p : P(u) |- P(u)", new ProofStep.Cut(Unit, Library.Proofs["act"], "f"));
        Refuses("ROW1216", new ProofStep.Cut(Unit, Library.Proofs["close"], "f"));
        Refuses("ROW1250", new ProofStep.Cut(Unit, Hxy, "h"));
        Refuses("ROW1250", new ProofStep.Cut(Unit, Px, "p"));
        Refuses("ROW1215", new ProofStep.Cut(Px, Px, "p"));
        Refuses(
            "ROW1206", new ProofStep.Cut(Library.Prove("(b : B) |- hom(b, b)", "refl"), Library.Proofs["act"], "f"));
    }

    [Fact]
    public void HomRight()
    {
        Gives("(x : A) |- hom(F(x), F(x))", new ProofStep.HomRight(Wires("A", "x"), Apply("F", Obj("x"))));
        Refuses("ROW1212", new ProofStep.HomRight(Wires("A", "x"), Apply("G", Obj("x"), Obj("x"))));
    }

    [Theory]
    [InlineData("(x : A) p : P(x) |- P(x)", "p", "p : P(x), f : hom(x, y) |- P(y)", "x in Δ₁ and y in Φ")]
    [InlineData("(x : A) r : R(x) |- R(x)", "r", "r : R(y), f : hom(x, y) |- R(x)", "x in Φ and y in Δ₁")]
    [InlineData("(x : A) |- hom(x, x)", "refl", "f : hom(x, y) |- hom(x, y)", "x in Φ and y in Φ")]
    [InlineData(
        "(x : A) h : H(x, x) |- coend z : A. H(z, z)",
        "[x, h]",
        "h : H(y, x), f : hom(x, y) |- coend z : A. H(z, z)",
        "x in Δ₁ and y in Δ₁")]
    public void HomLeftInEachPlacement(string sequent, string term, string conclusion, string zones)
    {
        var premise = Library.Prove(sequent, term);
        var proof = Gives($"(x y : A) {conclusion}", new ProofStep.HomLeft(premise, "f", "x", "y"));
        Assert.Equal($"f, with {zones}", proof.Derivation.Evidence);
        Refuses("ROW1234", new ProofStep.HomLeft(premise, "f", "x", "x"));
    }

    [Fact]
    public void HomLeftNeedsANewWire() => Refuses("ROW1203", new ProofStep.HomLeft(Hxy, "f", "x", "y"));

    [Fact]
    public void Tensor()
    {
        var pair = Gives("(x y : A) p : P(x), q : P(y) |- P(x) * P(y)", new ProofStep.TensorRight(Px, Py));
        Gives("(x y : A) t : P(y) * P(x) |- P(x) * P(y)", new ProofStep.TensorLeft(pair, "t", "q", "p"));
        Refuses("ROW1215", new ProofStep.TensorRight(Px, Hxy));
        Refuses("ROW1220", new ProofStep.TensorLeft(pair, "t", "p", "p"));
    }

    [Fact]
    public void Arrow()
    {
        Gives("(x : A) |- P(x) -o P(x)", new ProofStep.ArrowRight(Px, "p"));
        Gives("(x y : A) p : P(x), f : P(x) -o P(y) |- P(y)", new ProofStep.ArrowLeft(Px, Py, "f", "q"));
        Refuses("ROW1220", new ProofStep.ArrowRight(Px, "q"));
        Refuses("ROW1215", new ProofStep.ArrowLeft(Px, Px, "f", "p"));
    }

    [Fact]
    public void End()
    {
        Gives("|- end u : A. hom(u, u)", new ProofStep.EndRight(Unit, "u"));
        Gives(
            "(x : A) e : end z : A. H(z, z) |- H(x, x)",
            new ProofStep.EndLeft(Hxy, "e", "h", new("z", "A", Hzz), Obj("x"), Obj("y")));
        Refuses("ROW1210", new ProofStep.EndRight(Px, "x"));
        Refuses("ROW1250", new ProofStep.EndLeft(Hxy, "e", "h", new("z", "A", Hzz), Obj("y"), Obj("x")));
        Refuses("ROW1206", new ProofStep.EndLeft(Hxy, "e", "h", new("z", "B", Hzz), Obj("x"), Obj("y")));
        var loop = new DirectedType.End("z", "A", Hom(Obj("z"), Obj("z")));
        Refuses("ROW1216", new ProofStep.EndLeft(Library.Proofs["close"], "e", "f", loop, Obj("x"), Obj("x")));
    }

    [Fact]
    public void Coend()
    {
        var packed = Gives(
            "(x : A) h : H(x, x) |- coend z : A. H(z, z)",
            new ProofStep.CoendRight(Hxy, new("z", "A", Hzz), Obj("x"), Obj("y")));
        Gives("c : coend x : A. H(x, x) |- coend z : A. H(z, z)", new ProofStep.CoendLeft(packed, "c", "x", "h"));
        Refuses("ROW1213", new ProofStep.CoendLeft(Px, "c", "x", "p"));
        Refuses("ROW1216", new ProofStep.CoendRight(Unit, new("z", "A", Hom(Obj("z"), Obj("z"))), Obj("u"), Obj("u")));
        Refuses("ROW1213", new ProofStep.CoendRight(Px, new("z", "A", Atom("P", Obj("z"))), Obj("y"), Obj("x")));
        var unlike = Library.Prove("(x : A) h : H(C(), x) |- H(C(), x)", "h");
        Refuses("ROW1250", new ProofStep.CoendRight(unlike, new("z", "A", Hzz), Apply("C"), Obj("x")));
    }

    [Fact]
    public void AProofDoesNotCrossToAnotherContext()
    {
        var other = DirectedContext.Empty.WithCategory("A").WithFamily("P", Minus("A"));
        Assert.Throws<ArgumentException>(() => new DirectedChecker().Derive(new ProofStep.ArrowRight(Px, "p"), other));
        Assert.True(
            new DirectedChecker().Derive(
                new ProofStep.ArrowRight(Px, "p"), Library.Context.WithCategory("Z")).Succeeded);
    }

    private static DirectedSubstitution For(string name, string category, string image) => DirectedSubstitution.Of(
        new WireEnd(name, Variance.Covariant),
        category,
        DirectedParser.ParseObject(image).Value,
        Library.Context).Value;

    private static Proof Gives(string conclusion, ProofStep step)
    {
        var proof = Library.Derive(step).Value;
        Assert.Equal(DirectedParser.ParseSequent(conclusion).Value, proof.Conclusion);
        return proof;
    }

    private static void Refuses(string code, ProofStep step) =>
        Assert.Equal(code, Assert.Single(Library.Derive(step).Diagnostics).Code);
}
