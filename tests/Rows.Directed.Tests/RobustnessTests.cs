using System.Globalization;
using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>Deep, wide, endless and hand-built input.</summary>
public sealed class RobustnessTests
{
    // Each step substitutes in all that is left of the type.
    private const string Instantiations =
        "def d (x : A) : e : «end y¤ : A. »«H(y¤, y¤) * »P(x) |- P(x) = «let e = e @x in »e";

    private static readonly DirectedContext Context = Library.Standard.Context;

    private static readonly Dictionary<string, string> Shapes = new()
    {
        ["brackets"] = ": i : «(»I()«)» |- I() = «(»i«)»",
        ["functors"] = ": |- hom(«Op(»C()«)», «Op(»C()«)») = refl",
        ["tensors"] = ": t : «I() * »I() |- «I() * »I() = «let (i, t) = t in (i, »t«)»",
        ["lambdas"] = @": f : «I() -o »I() |- «I() -o »I() = «\i¤. »«let f = f i¤ in »f",
        ["ends"] = @": |- «end x : A. hom(x, x) * »hom(C(), C()) = «\@x. (refl, »refl«)»",
        ["open-ends"] = @": |- «end x¤ : A. »«hom(x¤, x¤) * »hom(C(), C()) = «\@x. »«(refl, »refl«)»",
        ["coends"] = ": c : «coend x : A. H(x, x) * »I() |- «coend x : A. H(x, x) * »I() = "
            + "«let [x, t] = c in let (h, c) = t in [x, (h, »c«)]»",
        ["paths"] = "(x0« x§» : A) : p : P(x0)«, f¤ : hom(x¤, x§)» |- P(x¶) = «let refl = f¤ in »p",
        ["cuts"] = "(x0« x§» : A) : p : P(x0)«, f¤ : hom(x¤, x§)» |- P(x¶) = «act(»p«, f¤)»",
        ["growing-cuts"] = ": |- hom(«Op(»C()«)», «Op(»C()«)») = «reverse(»unit()«)»",
        ["definitions"] = ": |- hom(C(), C()) = refl def d0 : i : I() |- I() = i «def d§ : i : I() |- I() = d¤(d¤(i)) »",
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void WorkGrowsLinearly(string shape)
    {
        static long Bytes(string source, int size) => Deep.Allocated(() => Assert.NotEmpty(
            new DirectedLanguage().Check(new Request(source) { Limits = new() { SolverSteps = 100L * size } }).Value));

        Assert.InRange(Bytes(Source(shape, 1_000), 1_000), 0, 5 * Bytes(Source(shape, 250), 250));
    }

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void DeepInputGoesThroughEveryPhaseOnASmallStack(string shape) => SmallThread.Run(() =>
    {
        var source = Source(shape, shape == "brackets" ? Deep.Full : Deep.Depth);
        var program = DirectedParser.ParseProgram(source).Value;
        var reparsed = DirectedParser.ParseProgram(program.Print()).Value;
        Assert.True(program.Equals(reparsed) && program.GetHashCode() == reparsed.GetHashCode());
        Assert.NotEmpty(new DirectedLanguage().Check(new Request(source)).Value);
    });

    [Fact]
    public void ADeepTreeIsExplained() => SmallThread.Run(() =>
    {
        var program = DirectedParser.ParseProgram(Source("functors", Deep.Depth)).Value;
        var proof = new DirectedChecker().Check(program).Value.Definitions[^1].Elaborate().Value;
        Assert.InRange(proof.Derivation.Render().Value.Length, 8 * Deep.Depth, 9 * Deep.Depth);
    });

    [Fact]
    public void ADeepProofIsElaboratedAndDrawn() => SmallThread.Run(() =>
    {
        var proof = Library.Standard.Prove("(x : A) |- hom(x, x)", Deep.Expand("«compose(unit(), »unit()«)»", 500));
        Assert.InRange(proof.Derivation.Render(ExplainFormat.Html).Value.Split("<svg ").Length, 2_000, 5_000);
    });

    [Fact]
    public void BlowUpsEndAtALimit()
    {
        var limits = new Limits { SolverSteps = 200_000 };
        Passes(
            "SolverSteps",
            new DirectedLanguage().Explain(
                new Request(Source("paths", 2_000)) { Limits = limits }, "d", ExplainFormat.Text));
        var primes = Deep.Expand(Instantiations, 2_000);
        Passes(
            "SolverSteps",
            new DirectedLanguage().Check(new Request(Library.Declarations + primes) { Limits = limits }));
        Passes("Nesting", DirectedParser.ParseType(new string('(', 1_000), new Limits { Nesting = 100 }));
        Passes(
            "OutputSize",
            new DirectedLanguage().Check(new Request(Source("paths", 100)) { Limits = new() { OutputSize = 500 } }));

        var x = new WireEnd("x", Variance.Covariant);
        var doubling = DirectedSubstitution.Of(x, "A", Apply("G", Apply("C"), Obj("x")), Context);
        for (var i = 0; i < 40; i++)
        {
            doubling = doubling.Then(half => half.Then(half, new Limits { TypeSize = 10_000 }));
        }

        Passes("TypeSize", doubling);
    }

    [Fact]
    public void ATreeShared2To40TimesEndsAtALimit()
    {
        var type = Enumerable.Range(0, 40).Aggregate(Atom("I"), (half, _) => Tensor(half, half));
        var term = Enumerable.Range(0, 40).Aggregate(Refl, (half, _) => Pair(half, half));
        var checker = new DirectedChecker();
        Passes("SourceSize", checker.Check(ProgramOf(Def("d", Sequent([], [], type), term))));
        Passes("SourceSize", checker.Check(term, Sequent([], [], Atom("I")), Context));
        Passes("SourceSize", checker.Check(type, DirectedVariables.Empty, Context));
        Passes("SourceSize", checker.Derive(new ProofStep.Identity([], "h", type), Context));
        Passes("SourceSize", DirectedSubstitution.Identity(DirectedVariables.Empty, Context).Apply(type));
        Assert.Contains("limit", type.ToString());
    }

    [Fact]
    public void AMalformedTreeIsAWrongArgument()
    {
        var (checker, unit) = (new DirectedChecker(), Library.Standard.Proofs["unit"]);
        Assert.All(
            new Action[]
            {
                () => checker.Check((DirectedProgram)null!),
                () => checker.Check(new DirectedProgram(default)),
                () => checker.Check(ProgramOf(Family("P", new DirectedParameter((Variance)7, "A")))),
                () => checker.Check(Pair(Refl, null!), unit.Conclusion, Context),
                () => checker.Check(Refl, Sequent([null!], [], Atom("I")), Context),
                () => checker.Derive(new ProofStep.Cut(unit, null!, "f"), Context),
                () => checker.Derive(new ProofStep.Substitute(unit, null!), Context),
                () => checker.Derive(new ProofStep.Lemma("unit", default), Context),
                () => checker.Derive(new ProofStep.Identity([], null!, Atom("I")), Context),
                () => checker.Derive(new ProofStep.HomLeft(unit, "f", "x", null!), Context),
                () => checker.Derive(new ProofStep.CoendRight(unit, null!, Obj("x"), Obj("x")), Context),
                () => DirectedVariables.Of(default, "A"),
                () => Context.WithCategory("A"),
                () => Context.WithFunctor("K", [Plus("Z")], "A"),
                () => End("x", "A", _ => null!),
            },
            wrong => Assert.ThrowsAny<ArgumentException>(wrong));
    }

    [Theory]
    [InlineData("")]
    [InlineData("two words")]
    [InlineData("refl")]
    [InlineData("<b>\uE000")]
    public void AnOddNameIsADiagnostic(string name)
    {
        var (i, x) = (Atom("I"), Obj(name));
        var report = new DirectedChecker().Check(ProgramOf(
            Category("A"),
            Family("I"),
            Category(name),
            Def("wire", Sequent(Wires("A", name), [], Hom(x, x)), Refl),
            Def("hypothesis", Sequent([], [Assume(name, i)], i), Var(name)),
            Def("lambda", Sequent([], [], Arrow(i, i)), new DirectedTerm.Lam(name, Var(name))),
            Def("binder", Sequent([], [], End("x", "A", y => Hom(y, y))), new DirectedTerm.Gen(name, Refl)),
            Def("argument", Sequent([], [], i), Call("lambda", Refl))));
        Assert.Equal([.. Enumerable.Repeat("ROW1202", 5), "ROW1240"], report.Diagnostics.Select(found => found.Code));
    }

    [Fact]
    public void EveryPhaseCanBeCancelled()
    {
        var (checker, cancelled, unit) = (
            new DirectedChecker(), new CancellationToken(true), Library.Standard.Proofs["unit"]);
        Assert.All(
            new Action[]
            {
                () => DirectedParser.ParseProgram(Library.Declarations, null, cancelled),
                () => checker.Check(Library.Standard.Program, cancelled),
                () => checker.Check(Refl, unit.Conclusion, Context).Value.Elaborate(cancelled),
                () => checker.Derive(unit.Step, Context, cancelled),
                () => unit.DrawWires(cancelled),
            },
            phase => Assert.Throws<OperationCanceledException>(phase));
    }

    [Fact]
    public void LongWorkEndsWhenItIsCancelled()
    {
        var checker = new DirectedChecker(new Limits { SolverSteps = long.MaxValue });
        var slow = DirectedParser.ParseProgram(Library.Declarations + Deep.Expand(Instantiations, 10_000)).Value;
        var paths = checker.Check(DirectedParser.ParseProgram(Source("paths", 5_000)).Value).Value.Definitions[^1];
        Assert.All(
            new Action<CancellationToken>[] { soon => checker.Check(slow, soon), soon => paths.Elaborate(soon) },
            phase =>
            {
                using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
                Assert.Throws<OperationCanceledException>(() => phase(soon.Token));
            });
        Assert.Empty(checker.Check(Library.Standard.Program).Diagnostics);
    }

    [Fact]
    public void ThreadsAndCulturesGiveTheSameOutput()
    {
        var definition = new DirectedChecker().Check(
            DirectedParser.ParseProgram(Repository.Read("examples/hom.dtt")).Value)
            .Value.Definitions.Single(one => one.Name == "along");
        var shared = definition.Elaborate().Value.Derivation;
        var pages = new string[16];
        var threads = pages.Select((_, i) => new Thread(() =>
        {
            CultureInfo.CurrentCulture = new CultureInfo(i % 2 == 0 ? "tr-TR" : "de-DE");
            pages[i] = (i < 8 ? shared : definition.Elaborate().Value.Derivation).Render(ExplainFormat.Html).Value;
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(
            pages,
            page => Assert.Equal(definition.Elaborate().Value.Derivation.Render(ExplainFormat.Html).Value, page));
    }

    private static void Passes<T>(string limit, Result<T> result) =>
        Assert.Contains($"limit {limit}", Assert.Single(result.Diagnostics).Message);

    private static string Source(string shape, int size) =>
        $"{Library.Standard.Program}\ndef d {Deep.Expand(Shapes[shape], size)}";
}
