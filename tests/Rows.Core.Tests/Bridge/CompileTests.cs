using System.Collections.ObjectModel;
using Rows.Syntax;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Core.Tests.Bridge;

public sealed class CompileTests
{
    private const string Differences = """
        def differences : forall r. All Eq r => Pi r -> Pi r -> List String =
          \x y. reverse (ind (\_. List String) r (\l names. if x.(l) == y.(l) then names else labelName l :: names) [])
        def main = differences
        """;

    private static readonly RowsEngine Engine = new();
    private static readonly Pet Rex = new("Rex", 3, 12.5);
    private static readonly Owner Ann = new("Ann", Rex, [Rex, new("Tib", 9, 4)], null, 2);

    private delegate string? Lookup(string? key);

    private delegate int Parser(ReadOnlySpan<char> text);

    [Fact]
    public void RecordsAreComparedByTheirFields()
    {
        var same = Engine.Compile<Func<Pet, Pet, bool>>(@"\x y. x == y");
        Assert.True(same(Rex, Rex with { }));
        Assert.False(same(Rex, Rex with { Weight = 12 }));
    }

    [Fact]
    public void ShowListsThePropertiesInTheirOrder() =>
        Assert.Equal("""{Name = "Rex", Age = 3, Weight = 12.5}""", Engine.Compile<Func<Pet, string>>("show")(Rex));

    [Fact]
    public void AResultMayHaveItsFieldsInAnyOrder() =>
        Assert.Equal(new PetSummary(3, "Rex"), Engine.Compile<Func<Pet, PetSummary>>(@"\x. prj x")(Rex));

    [Fact]
    public void OneFunctionListsTheDifferencesOfAnyRecords()
    {
        Assert.Equal(
            ["Name", "Weight"], Engine.Compile<Func<Pet, Pet, string[]>>(Differences)(Rex, new Pet("Max", 3, 1)));
        var differences = Engine.Compile<Func<Owner, Owner, List<string>>>(Differences);
        Assert.Empty(differences(Ann, Ann with { Pets = [.. Ann.Pets] }));
        Assert.Equal(
            ["Favourite", "Pets", "Nickname"],
            differences(Ann, Ann with { Favourite = Rex with { Age = 4 }, Pets = [Rex], Nickname = "A" }));
    }

    [Fact]
    public void NestedRecordsAndListsAreComparedShownAndProjected()
    {
        var same = Engine.Compile<Func<Owner, Owner, bool>>(@"\x y. x == y");
        Assert.True(same(Ann, Ann with { Pets = [.. Ann.Pets] }));
        Assert.False(same(Ann, Ann with { Pets = [Rex, Rex] }));
        Assert.Equal(
            """{Name = "Ann", Favourite = {Name = "Rex", Age = 3, Weight = 12.5}, """
                + """Pets = [], Nickname = None, Floor = Some 2}""",
            Engine.Compile<Func<Owner, string>>("show")(Ann with { Pets = [] }));
        Assert.Equal(
            [new(3, "Rex"), new(9, "Tib")],
            Engine.Compile<Func<Owner, PetSummary[]>>(@"\x. map (\p. prj p) x.Pets")(Ann));
    }

    [Fact]
    public void TreesCompileAsTextDoes()
    {
        var older = Lam("x", x => x.Select("Age") + new RhoTerm.Int(1));
        Assert.Equal(4, Engine.Compile<Func<Pet, int>>(older)(Rex));
        Assert.Equal(4, Engine.Compile<Func<Pet, int>>(ProgramOf(Def("older", older), Def("main", Var("older"))))(Rex));
    }

    [Fact]
    public void AProgramThatDoesNotCheckGivesItsDiagnostics()
    {
        var thrown = Assert.Throws<RowsException>(() => Engine.Compile<Func<Pet, double>>(@"\x. x.Wieght"));
        var error = Assert.Single(Engine.TryCompile<Func<Pet, double>>(@"\x. x.Wieght").Diagnostics);
        Assert.Equal(error.ToString(), thrown.Message);
        Assert.Contains("did you mean 'Weight'", thrown.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("def other = 1", "ROW0003")]
    [InlineData(@"def main = \x. x.Age  def later = nothing", "ROW0302")]
    [InlineData(@"\x. (", "ROW0102")]
    [InlineData("\"open", "ROW0101")]
    public void AFaultAnywhereInTheTextIsReported(string source, string code) =>
        Assert.Equal(code, Assert.Single(Engine.TryCompile<Func<Pet, int>>(source).Diagnostics).Code);

    [Theory]
    [InlineData(@"\(x : Pet). x.Age")]
    [InlineData(@"def main x = x.Age")]
    [InlineData(@"type Pet = Int  def main x = (x.Age : Pet)")]
    [InlineData(@"def main : forall r. <Age : Int> <= r => Pi r -> Int = \x. x.Age  def later = main {Age = 1}")]
    public void TheFunctionIsATermOrMain(string source) => Assert.Equal(3, Engine.Compile<Func<Pet, int>>(source)(Rex));

    [Fact]
    public void TablesAreSequencesOfObjects()
    {
        Assert.Equal(2, Engine.Compile<Func<IEnumerable<Pet>, int>>("nrows")(Ann.Pets));
        var summaries = Engine.Compile<Func<IEnumerable<Pet>, IEnumerable<PetSummary>>>(
            @"import Table  def main t = dropColumn (tsort t #Age false) #Weight");
        Assert.Equal([new(9, "Tib"), new(3, "Rex")], summaries(Ann.Pets));
        Assert.Empty(summaries([]));
    }

    [Fact]
    public void ValuesComeBackAsTheyWent()
    {
        AssertReturns(new Invoice(Guid.NewGuid(), 1.10m, new DateTime(638_000_000_000_000_001, DateTimeKind.Utc)));
        AssertReturns(new Point(-3, 0.1f));
        AssertReturns(new Size { Width = 3 });
        AssertReturns(new { Name = "a", Count = (byte)255 });
        AssertReturns((1, "a", (Half)1.5, ulong.MaxValue, 'c'));
        AssertReturns(Colour.Green);
        AssertReturns<Colour?>(null);
        AssertReturns(FileShare.Read | FileShare.Delete);
        AssertReturns<Figure>(new Oblong(1, 2));
        AssertReturns(new Chain(1, new Chain(2, null)));
        AssertReturns<Tree<string>>(new Tree<string>.Fork(new Tree<string>.Leaf("a"), new Tree<string>.Leaf("b")));
        AssertReturns<int[][]>([[1], []]);
        AssertReturns<IList<int?>>([1, null]);
        AssertReturns<ImmutableList<Pet>>([Rex]);
        AssertReturns(new ReadOnlyCollection<int>([1]));
        AssertReturns<Litter>([Rex]);
        Assert.Equal<int>([1, 2], Engine.Compile<Func<ImmutableArray<int>, ImmutableArray<int>>>("reverse")([2, 1]));
    }

    [Fact]
    public void AClassIsBuiltThroughItsConstructorAndSetters()
    {
        var dog = new Dog(1) { Name = "Rex" };
        Assert.Equal("""{Name = "Rex", Tricks = 1, IsClever = false}""", Engine.Compile<Func<Dog, string>>("show")(dog));
        var trained = Engine.Compile<Func<Dog, Dog>>(@"\d. {Tricks = 5, IsClever = false, Name = d.Name}")(dog);
        Assert.Equal(("Rex", 5, true), (trained.Name, trained.Tricks, trained.IsClever));
    }

    [Fact]
    public void EnumsAndHierarchiesAreVariants()
    {
        var next = Engine.Compile<Func<Colour, Colour>>(
            @"\c. case c of { Blue _ -> inj [Red = {}], Red _ -> inj [Green = {}], Green _ -> inj [Blue = {}] }");
        Assert.Equal([Colour.Green, Colour.Red], [next(Colour.Red), next(Colour.Blue)]);
        var area = Engine.Compile<Func<Figure, double>>(
            @"\f. case f of { Oblong o -> o.Width * o.Height, Circle c -> 3.0 * c.Radius * c.Radius }");
        Assert.Equal([6, 12], [area(new Oblong(2, 3)), area(new Circle(2))]);
    }

    [Fact]
    public void NullableAnnotationsAreReadThroughTypeArguments()
    {
        var boxes = new Boxes(new("a", null), new(null, "b"), ["c", null], new("k", 1));
        Assert.Equal(
            """{Plain = {Content = "a", Spare = None}, Loose = {Content = None, Spare = Some "b"}, """
                + """Holes = [Some "c", None], Pair = {Key = "k", Value = 1}}""",
            Engine.Compile<Func<Boxes, string>>("show")(boxes));
        var lookup = Engine.Compile<Lookup>(@"fmap (\s. s ^ s)");
        Assert.Equal(("aa", null), (lookup("a"), lookup(null)));
    }

    [Fact]
    public void ARecursiveClassIsANewtypeWithItsContentsInstances()
    {
        var total = Engine.Compile<Func<Chain, int>>(
            @"def main : Chain -> Int = \c. (unChain c).Item + option 0 main (unChain c).Next");
        var chain =
            Engine.Compile<Func<int, Chain>>(@"\n. Chain {Next = Some (Chain {Item = 1, Next = None}), Item = n}")(5);
        Assert.Equal(6, total(chain));
        Assert.Equal(
            "{Item = 5, Next = Some {Item = 1, Next = None}}", Engine.Compile<Func<Chain, string>>("show")(chain));
        Assert.True(Engine.Compile<Func<Chain, Chain, bool>>(@"\x y. x > y")(chain, chain with { Next = null }));
    }

    [Fact]
    public void ClassesMayHoldEachOther()
    {
        static Team Make(string name) => new("a", [new("b", new("c", [], null), new(name, null, null))], null);
        var same = Engine.Compile<Func<Team, Team, bool>>(@"\x y. x == y");
        Assert.True(same(Make("d"), Make("d")));
        Assert.False(same(Make("d"), Make("e")));
    }

    [Fact]
    public void OpaqueTypesHaveTheirOwnEqualityOrderAndText()
    {
        Assert.True(Engine.Compile<Func<decimal, decimal, bool>>(@"\x y. x == y")(1.0m, 1.00m));
        Assert.Equal([1.5m, 10m], Engine.Compile<Func<decimal[], decimal[]>>("sortBy compare")([10m, 1.5m]));
        Assert.Equal(
            "{Id = 00000000-0000-0000-0000-000000000000, Total = 1.10, Due = 2020-01-02T00:00:00.0000000}",
            Engine.Compile<Func<Invoice, string>>("show")(new(Guid.Empty, 1.10m, new DateTime(2020, 1, 2))));
        Assert.False(Engine.TryCompile<Func<Uri, Uri, bool>>(@"\x y. x < y").Succeeded);
    }

    [Fact]
    public void DelegatesAreArrows()
    {
        Assert.Equal(7, Engine.Compile<Func<Func<int, int>, int, int>>(@"\f x. f (f x)")(n => n + 3, 1));
        Assert.Equal(5, Engine.Compile<Func<int, Func<int, int>>>("add")(2)(3));
        Assert.Equal(3, Engine.Compile<Func<int>>("1 + 2")());
        Assert.Equal(4, Engine.Compile<Func<Func<int>, int>>(@"\f. f {} + f {}")(() => 2));
        List<string> heard = [];
        Engine.Compile<Action<Action<string>, Pet>>(@"\say x. say x.Name")(heard.Add, Rex);
        Assert.Equal(["Rex"], heard);
    }

    [Fact]
    public void TypesThatCannotCrossAreRefusedBeforeAnyCall()
    {
        Assert.Equal("ROW0801", Assert.Single(Engine.TryCompile<Parser>(@"\_. 1").Diagnostics).Code);
        Assert.Equal("ROW0801", Assert.Single(Engine.TryCompile<Delegate>(@"\_. 1").Diagnostics).Code);
        Assert.Equal("ROW0801", Assert.Single(Engine.TryCompile<Func<Nest<int>, int>>(@"\_. 1").Diagnostics).Code);
        Assert.Equal(
            "ROW0802", Assert.Single(Engine.TryCompile<Func<Counter, Counter>>(@"\x. prj x").Diagnostics).Code);
        Assert.Equal("ROW0802", Assert.Single(Engine.TryCompile<Func<Tagged, Tagged>>(@"\x. prj x").Diagnostics).Code);
        var counter = new Counter();
        counter.Tick();
        Assert.Equal(1, Engine.Compile<Func<Counter, int>>(@"\x. x.Count")(counter));
    }

    [Fact]
    public void TheBareCalculusCompilesToo() => Assert.Equal(
        1.5m,
        new RowsEngine(new RowsOptions { Prelude = false }).Compile<Func<Invoice, decimal>>(@"\x. x.Total")(
            new(Guid.Empty, 1.5m, default)));

    private static void AssertReturns<T>(T value) => Assert.Equal(value, Engine.Compile<Func<T, T>>(@"\x. x")(value));
}
