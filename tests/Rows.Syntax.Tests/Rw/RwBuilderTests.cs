using static Rows.Syntax.RwBuilder;

namespace Rows.Syntax.Tests.Rw;

public sealed class RwBuilderTests
{
    private static readonly RwType A = Con("A");
    private static readonly RwTerm F = Var("f");

    [Fact]
    public void Terms()
    {
        Same(@"\l x. unlabel (prj x) l", Lam("l", "x", (l, x) => x.Prj().Unlabel(l)));
        Same(@"inj[R] (#a |> f) \/ f.b", Labeled(Label("a"), F).Inj(RwDirection.R).Branch(F.Select("b")));
        Same("let x = {a = f} in unlabel (x ++ x) #a", Let("x", Record(Field("a", F)), x => x.Concat(x).Unlabel("a")));
        Same(@"\@(a : *). f @a @_", TypeLam(("a", Star), a => F.Instantiate(a, Hole)));
        Same(@"syn (\a. a) <> (ana (->) A f)", Syn(Fun("a", a => a), Row(), Ana(ArrowCon, A, F)));
        Same(@"\g (z : A) r. fold f g z r", Lam("g", ("z", A), "r", (g, z, r) => Fold(F, g, z, r)));
    }

    [Fact]
    public void AWholeProgram()
    {
        var built = ProgramOf(
            Postulate("A", Star),
            Postulate("P", Arrow(LabelKind, ConstraintKind)),
            Postulate("any", Forall("a", "b", (a, b) => Given([Combine(a, b, a), Con("P", b)], Sigma(a)))),
            Alias("Named", ["a"], Labeled(LabelType("name"), TypeVar("a"))),
            DefSigned("sel", Forall(("r", RowKind(Star)), "l", (r, l) =>
                Lam("l", ("x", Pi(r)), (key, x) => x.Select(key))
                    .As(Given([Row(Field(l, A)).Within(r, RwDirection.R)], Arrow(Lab(l), Pi(r), A))))),
            Def("main", LetSigned("x", F.As(Pi(Row(Field("a", A)))), x => Var("sel").Apply(Label("a"), x))));
        Assert.Equal(
            """
            postulate A : *
            postulate P : Label -> Constraint
            postulate any : forall a b. (a + b ~ a, P b) => Sigma a
            type Named a = #name |> a
            def sel : forall (r : Row *) l. <(l) : A> <=[R] r => Lab l -> Pi r -> A = \l (x : Pi r). x.(l)
            def main = let x : Pi <a : A> = f in sel #a x
            """,
            built.Print());
    }

    [Fact]
    public void ASignatureDoesNotCapture() =>
        Same(@"\@a. (f @a : forall a1. a1)", TypeLam("a", a => F.Instantiate(a).As(Forall("a", inner => inner))));

    [Theory]
    [InlineData("(f @a : forall a. a)", "(f @a : forall a. a)")]
    [InlineData("(f @a : p => forall a. a)", "(f @a : p => forall a. a)")]
    [InlineData("(f @a : a -> forall a. a)", "(f @b : b -> forall a. a)")]
    [InlineData("let x : forall b. a = f @b in x @a", "let x : forall b1. b = f @b1 in x @b")]
    public void OnlyASignaturesLeadingQuantifiersBindInItsTerm(string text, string withBForA) =>
        Same(withBForA, RwParser.ParseTerm(text).Value.Substitute("a", TypeVar("b")));

    [Fact]
    public void RewritingReachesTheQuantifiersOfASignature() => Same(
        "(f : A)", F.As(Forall("a", _ => A)).Rewrite<RwType>(type => type is RwType.Forall all ? all.Body : type));

    private static void Same(string text, RwTerm built) => Assert.Equal(RwParser.ParseTerm(text).Value, built);
}
