using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

public class FwEvidenceTests
{
    private static readonly FwChecker Checker = new();
    private static readonly FwEvaluator Evaluator = new();
    private static readonly FwType Id = Fun("a", Star, a => a);
    private static readonly FwType AlwaysInt = Fun("a", Star, _ => IntType);
    private static readonly FwType Pair = Types(IntType, BoolType);
    private static readonly FwTerm First = new FwTerm.IndexMap(Star, [IntType], Pair, [0]);
    private static readonly FwTerm Both = new FwTerm.IndexMap(Star, [IntType, BoolType], Pair, [0, 1]);

    private static readonly FwContext Open = FwContext.Empty.WithTypeVariable("r", ListKind(Star));

    private static readonly Dictionary<string, (string Code, FwTerm Term)> IllTyped = new()
    {
        ["field of another kind"] = ("ROW0402", new FwTerm.IndexMap(Star, [Id], Pair, [0])),
        ["whole of another kind"] = ("ROW0402", new FwTerm.IndexMap(Star, [], Types(Id), [])),
        ["whole that is unknown"] = ("ROW0416", new FwTerm.IndexMap(Star, [IntType], TypeVar("r"), [0])),
        ["field of another type"] = ("ROW0411", new FwTerm.IndexMap(Star, [IntType], Pair, [1])),
        ["index too high"] = ("ROW0417", new FwTerm.IndexMap(Star, [IntType], Pair, [2])),
        ["index below zero"] = ("ROW0417", new FwTerm.IndexMap(Star, [IntType], Pair, [-1])),
        ["index missing"] = ("ROW0430", new FwTerm.IndexMap(Star, [IntType], Pair, [])),
        ["parts swapped"] = ("ROW0411", new FwTerm.Partition(Star, [BoolType], [IntType], Pair, [0, 1])),
        ["place used twice"] = ("ROW0431", new FwTerm.Partition(Star, [IntType], [IntType], Pair, [0, 0])),
        ["place not used"] = ("ROW0431", new FwTerm.Partition(Star, [IntType], [], Pair, [0])),
        ["partition of an unknown list"] = ("ROW0416", new FwTerm.Partition(Star, [], [], TypeVar("r"), [])),
        ["another part"] = ("ROW0411", new FwTerm.Compose(Star, Types(BoolType), Pair, First, Both)),
        ["another list between"] = ("ROW0411", new FwTerm.Compose(Star, Types(IntType), Pair, First, First)),
        ["another whole"] = ("ROW0411", new FwTerm.Compose(Star, Types(IntType), TypeVar("r"), First, Both)),
        ["inner that is no evidence"] = ("ROW0432", new FwTerm.Compose(Star, Pair, Pair, Int(1), Both)),
        ["halves that disagree"] =
            ("ROW0432", new FwTerm.Compose(Star, Pair, Pair, Both, Tuple(Both.Project(0), First.Project(1)))),
        ["function of another kind"] = ("ROW0402", new FwTerm.Lift(Star, Star, IntType, First)),
        ["evidence of another kind"] =
            ("ROW0432", new FwTerm.Lift(ListKind(Star), Star, Fun("s", ListKind(Star), Prod), First)),
        ["label missing"] = ("ROW0430", new FwTerm.Fold(Star, [IntType], StringType, [])),
        ["label of another type"] = ("ROW0411", new FwTerm.Fold(Star, [IntType], StringType, [Tuple()])),
        ["label that is computed"] =
            ("ROW0433", new FwTerm.Fold(Star, [IntType], StringType, [Var("intShow").Apply(Int(1))])),
        ["labels that are numbers"] = ("ROW0434", new FwTerm.Fold(Star, [], IntType, [])),
    };

    public static TheoryData<string> Faults => [.. IllTyped.Keys];

    [Theory]
    [MemberData(nameof(Faults))]
    public void IllTypedEvidenceIsRefused(string fault) =>
        Assert.Equal(IllTyped[fault].Code, Assert.Single(Checker.Infer(IllTyped[fault].Term, Open).Diagnostics).Code);

    [Fact]
    public void AChainOfContainmentsFindsItsFields()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var whole = Fields(random, random.Next(12));
            var (evidence, places) = Containment(random, whole, depth: 3);
            HasType(evidence, FwEvidence.Contain(Star, Types(places.Select(place => whole[place])), Types(whole)));

            var part = evidence.Project(0).Instantiate(AlwaysInt).Apply(Numbers(0, whole.Length));
            Gives(Tuple(places.Select(place => Int(place))), part);
            foreach (var (field, place) in places.Index().TakeLast(1))
            {
                Gives(Int(place), part.Project(field));
                var injected =
                    evidence.Project(1).Instantiate(AlwaysInt).Apply(Inject(field, Ints(places.Length), Int(7)));
                Gives(Inject(place, Ints(whole.Length), Int(7)), injected);
            }
        }
    }

    [Fact]
    public void APartitionJoinsAndBranches()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var whole = Fields(random, 1 + random.Next(20));
            var (places, split) =
                (Places(random, whole.Length), seed % 3 == 0 ? whole.Length - 1 : random.Next(whole.Length + 1));
            var evidence = Partition(whole, places, split);
            HasType(evidence, FwEvidence.Concat(Star, Types(evidence.Left), Types(evidence.Right), Types(whole)));

            var rest = whole.Length - split;
            var joined = evidence.Project(0).Instantiate(AlwaysInt).Apply(Numbers(0, split), Numbers(split, rest));
            Gives(Tuple(Enumerable.Range(0, whole.Length).Select(place => Int(Array.IndexOf(places, place)))), joined);

            FwTerm Handler(int first, int count) => Lam("v", Sum(Ints(count)), v =>
                v.Case(IntType, Enumerable.Range(first, count).Select(source => Var("intAdd").Apply(Int(source)))));
            var source = random.Next(whole.Length);
            var branched = evidence.Project(1).Instantiate(AlwaysInt, IntType)
                .Apply(Handler(0, split), Handler(split, rest), Inject(places[source], Ints(whole.Length), Int(100)));
            Gives(Int(100 + source), branched);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(5)]
    public void AFoldVisitsEachFieldInOrder(int width)
    {
        var fields = Fields(new Random(width), width);
        var fold = new FwTerm.Fold(
            Star, [.. fields], StringType, [.. fields.Select((_, i) => i == 0 ? Var("step") : Text($"f{i}"))]);
        HasType(new FwTerm.Let("step", Text("f0"), fold), FwEvidence.Ind(Star, Types(fields), StringType));

        var view = Fun("a", Star, _ => Prod(Types(StringType, IntType)));
        var copy = Copy(fold, Types(fields), view, Numbers(10, width), (label, field) => Tuple(label, field));
        Gives(
            Tuple(fields.Select((_, i) => Tuple(Text($"f{i}"), Int(10 + i)))),
            new FwTerm.Let("step", Text("f0"), copy));
    }

    [Fact]
    public void AFoldStopsAtTheFirstStepThatFails()
    {
        var row = Types(IntType, IntType);
        var fold = new FwTerm.Fold(Star, [IntType, IntType], StringType, [Text("first"), Text("second")]);
        var step = Step(row, (_, _, _, _) => Var("error").Instantiate(Arrow(IntType, IntType)));
        var run = fold.Instantiate(Fun("s", ListKind(Star), _ => IntType)).Apply(step, Int(0));
        Assert.All([run, run.Expand()], term => Assert.Equal("first", Evaluator.Evaluate(term).Diagnostics[0].Message));
    }

    [Fact]
    public void EvidenceWorksAtHigherKindsAndCapturesNothing()
    {
        var (k, a, m) = (Arrow(Star, Star), TypeVar("a"), TypeVar("m"));
        var context = FwContext.Empty.WithTypeVariable("a", k).WithTypeVariable("m", k).WithTypeVariable("b", Star)
            .WithTypeVariable("r", ListKind(k)).WithVariable("x", FwEvidence.Contain(k, Types(a, m), TypeVar("r")));
        var applied = Fun("f", k, f => f.Apply(TypeVar("b")));
        var composed =
            new FwTerm.Compose(k, Types(m), TypeVar("r"), new FwTerm.IndexMap(k, [m], Types(a, m), [1]), Var("x"));
        var lifted = FwEvidence.Contain(Star, Types(m.Apply(TypeVar("b"))), Map(applied, TypeVar("r")));
        HasType(new FwTerm.Lift(k, Star, applied, composed), lifted, context);
        HasType(
            new FwTerm.Fold(k, [a, m], Prod(Types()), [Tuple(), Tuple()]),
            FwEvidence.Ind(k, Types(a, m), Prod(Types())),
            context);
    }

    [Fact]
    public void TheTextOfAFoldGrowsWithTheSquareOfItsWidth()
    {
        static int Length(int width)
        {
            var fields = Enumerable.Repeat(TypeVar("Row1").Apply(TypeVar("a")), width).ToImmutableArray();
            var fold = new FwTerm.Fold(Star, fields, StringType, [.. fields.Select(_ => Text("l"))]);
            var type = new FwType.Forall("a", Star, FwEvidence.Ind(Star, Types(fields), StringType));
            var text =
                ProgramOf(Alias("Row1", TypeVar("List")), Def("fold", type, new FwTerm.TypeLam("a", Star, fold)))
                    .Print();
            Assert.True(new FwLanguage().Check(new Request(text)).Succeeded);
            return text.Length;
        }

        Assert.InRange(Length(32), 0, 4 * Length(16));
    }

    [Fact]
    public void AFoldThatCopiesARecordTakesLinearTimeAndSpace()
    {
        static long Bytes(int width)
        {
            var fold = new FwTerm.Fold(
                Star, [.. Enumerable.Repeat(IntType, width)], StringType, [.. Enumerable.Repeat(Text("l"), width)]);
            var copy = Copy(fold, TypeVar("R"), AlwaysInt, Numbers(0, width), (_, field) => field);
            var program = ProgramOf(Alias("R", Ints(width)), Def("main", IntType, copy.Project(width - 1)));
            var evaluator = new FwEvaluator(new Limits { EvaluationSteps = 12 * width });
            return Deep.Allocated(
                () => Assert.Equal($"{width - 1}", evaluator.Evaluate(Checker.Check(program).Value).ToString()));
        }

        Assert.InRange(Bytes(10_000), 0, 15 * Bytes(1000));
    }

    [Fact]
    public void ARecordThatIsExtendedTwiceGivesTwoRecords()
    {
        FwTerm Extend(FwTerm record, int width, int field) =>
            Partition([.. Enumerable.Repeat(IntType, width + 1)], [.. Enumerable.Range(0, width + 1)], width)
                .Project(0).Instantiate(Id).Apply(record, Tuple(Int(field)));
        Gives(
            Tuple(Numbers(0, 22), Tuple(Enumerable.Range(0, 21).Append(-1).Select(n => Int(n))), Numbers(0, 21)),
            Let("r", Extend(Numbers(0, 20), 20, 20), r => Tuple(Extend(r, 21, 21), Extend(r, 21, -1), r)));
    }

    private static void HasType(FwTerm evidence, FwType type, FwContext? context = null) => Assert.All(
        [evidence, evidence.Expand()],
        term => Assert.True(Checker.AreEquivalent(Checker.Infer(term, context).Value, type, context).Value));

    private static void Gives(FwTerm value, FwTerm term)
    {
        Assert.Equal(Run(value), Run(new FwReduction().Evaluate(term).Value));
        Assert.Equal(Run(value), Run(term));
        Assert.Equal(Run(value), Run(term.Expand()));

        static string Run(FwTerm term) => Evaluator.Evaluate(term).Value.ToString();
    }

    private static FwType Ints(int count) => Types(Enumerable.Repeat(IntType, count));

    private static FwTerm Numbers(int first, int count) => Tuple(Enumerable.Range(first, count).Select(n => Int(n)));

    private static FwType[] Fields(Random random, int count) => random.GetItems([IntType, BoolType, Prod(Pair)], count);

    private static int[] Places(Random random, int count)
    {
        int[] places = [.. Enumerable.Range(0, count)];
        random.Shuffle(places.AsSpan(0, random.Next(2) * count));
        return places;
    }

    private static FwTerm.Partition Partition(FwType[] whole, int[] places, int split) => new(
        Star,
        [.. places[..split].Select(place => whole[place])],
        [.. places[split..].Select(place => whole[place])],
        Types(whole),
        [.. places]);

    // Evidence for some part of the whole, with the places that it should find.
    private static (FwTerm Evidence, int[] Places) Containment(Random random, FwType[] whole, int depth)
    {
        var (places, split) = (Places(random, whole.Length), random.Next(whole.Length + 1) / 2);
        FwType[] At(int[] chosen) => Array.ConvertAll(chosen, place => whole[place]);
        var choice = random.Next(depth == 0 ? 3 : 10);
        if (choice < 3)
        {
            var last = places[split..];
            return choice switch
            {
                0 => (new FwTerm.IndexMap(Star, [.. At(last)], Types(whole), [.. last]), last),
                1 => (Partition(whole, places, whole.Length - split).Project(2), places[..^split]),
                _ => (Partition(whole, places, split).Project(3), last),
            };
        }

        var (outer, between) = Containment(random, whole, depth - 1);
        var (inner, within) = Containment(random, At(between), depth - 1);
        var found = Array.ConvertAll(within, place => between[place]);
        return choice switch
        {
            3 => (outer.Expand(), between),
            4 => (new FwTerm.Lift(Star, Star, Id, outer), between),
            _ => (new FwTerm.Compose(Star, Types(At(found)), Types(whole), inner, outer), found),
        };
    }

    // Λl t p i n. λ(upTo : p ⊙ {t} ~ i) (rest : i ⊙ n ~ row). body(t, p, upTo, rest), which goes on to take the label
    private static FwTerm Step(FwType row, Func<FwType, FwType, FwTerm, FwTerm, FwTerm> body) =>
        TypeLam("l", Star, _ => TypeLam("t", Star, t => TypeLam("p", ListKind(Star), p =>
            TypeLam("i", ListKind(Star), i => TypeLam("n", ListKind(Star), n =>
                Lam("upTo", FwEvidence.Concat(Star, p, Types(t), i), upTo =>
                    Lam("rest", FwEvidence.Concat(Star, i, n, row), rest => body(t, p, upTo, rest))))))));

    // Reads each field of a record of integers, and extends a new record by what is made of it.
    private static FwTerm Copy(
        FwTerm fold, FwType row, FwType view, FwTerm record, Func<FwTerm, FwTerm, FwTerm> make) =>
        Let("record", record, x => fold.Instantiate(Fun("s", ListKind(Star), s => Prod(Map(view, s)))).Apply(
            Step(row, (t, p, upTo, rest) => Lam("label", StringType, label => Lam("acc", Prod(Map(view, p)), acc =>
            {
                var own = new FwTerm.Compose(Star, Types(t), row, upTo.Project(3), rest.Project(2));
                var field = own.Project(0).Instantiate(AlwaysInt).Apply(x).Project(0);
                return upTo.Project(0).Instantiate(view).Apply(acc, Tuple(make(label, field)));
            }))),
            Tuple()));
}
