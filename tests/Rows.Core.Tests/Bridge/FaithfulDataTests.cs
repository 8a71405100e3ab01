using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using Rows.Bridge;
using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Bridge;

/// <summary>An object is copied, built or compared by its properties only where they are all its data.</summary>
public sealed class FaithfulDataTests
{
    private const string Identity = @"\x. x";

    private static readonly RowsEngine Engine = new();

    [Fact]
    public void AFieldIsTiedToItsPropertyByItsCodeAndNotItsName()
    {
        OnBoth<Func<Cents, Cents>>(Identity, same => Assert.Equal(5, same(new(5)).Amount));
        OnBoth<Func<Cents, Cents>>(@"\x. {Amount = x.Amount + 1}", next => Assert.Equal(6, next(new(5)).Amount));
        OnBoth<Func<Crossed>>("{Left = 1, Right = 2}", make => Assert.Equal((1, 2), (make().Left, make().Right)));
    }

    [Fact]
    public void AnObjectThatCannotBeCopiedComesBackAsItself()
    {
        var mask = new FieldMask();
        mask.Add("a");
        AssertComesBack(new Basket { Items = { 1, 2 } });
        AssertComesBack(mask);
        AssertComesBack(new Page { Total = 9 });
        AssertComesBack(new Account());
        AssertComesBack(new Counter());
        AssertComesBack(new Tagged());
        AssertComesBack(new Tags { "a" });
        AssertComesBack<List<int>>(new Page { 1 });
        AssertComesBack<Animal>(new Dog(2) { Name = "Rex" });
        AssertComesBack<Message>(new Message<int>(1));
        AssertComesBack<Expr>(new Literal<int>(1));
    }

    [Fact]
    public void AnObjectKeepsItsClassThroughListsRecordsAndHostFunctions()
    {
        List<Animal> animals = [new Dog(3) { Name = "b" }, new Animal { Name = "" }, new Dog(1) { Name = "a" }];
        OnBoth<Func<List<Animal>, List<Animal>>>(
            @"filter (\a. a.Name != """")", named => Assert.Equal([animals[0], animals[2]], named(animals)));
        OnBoth<Func<List<Animal>, Animal[]>>(
            @"\t. tsort t #Name false", sort => Assert.Equal([animals[0], animals[2], animals[1]], sort(animals)));
        OnBoth<Func<Animal, (Animal, int)>>(
            @"\a. {Item1 = a, Item2 = 1}", pair => Assert.Same(animals[0], pair(animals[0]).Item1));
        OnBoth<Func<Animal, int>>(
            "tricks",
            tricks => Assert.Equal(3, tricks(animals[0])),
            Engine.WithFunction("tricks", (Animal animal) => ((Dog)animal).Tricks));
    }

    [Fact]
    public void APropertyWhoseGetterAloneIsOverriddenIsSetThroughItsBase()
    {
        OnBoth<Func<Overriding, Overriding>>(Identity, same => Assert.Equal("a", same(Made("a")).Title));
        OnBoth<Func<Overriding, Overriding>>(
            @"\x. {Title = x.Title ^ ""b""}", longer => Assert.Equal("ab", longer(Made("a")).Title));

        static Overriding Made(string title)
        {
            var made = new Overriding();
            ((Titled)made).Title = title;
            return made;
        }
    }

    [Fact]
    public void BuildingWhatWouldLoseAFieldIsRefusedWithItsName()
    {
        AssertRefused<Func<int, Basket>>(@"\n. {Items = [n]}", "m_items");
        AssertRefused<Func<FieldMask, FieldMask>>(@"\m. {Paths = reverse m.Paths}", "paths_");
        AssertRefused<Func<Page, Page>>("reverse", "Total");
        AssertRefused<Func<Page, Page>>(@"\p. if length p > 1 then p else drop 1 p", "Total");
        AssertRefused<Func<Account[], Account[]>>(@"map (\a. if a.Id > 0 then a else {Id = 1})", "_pin");
        AssertRefused<Func<Tagged, Action<Tagged>, int>>(@"\x f. let u = f {Count = x.Count} in 1", "Tag");
        AssertRefused<Func<Counter, Func<int, Counter>>>(@"\x n. {Count = n}", "Count");
        var engine = Engine.WithFunction("count", (Counter counter) => counter.Count);
        Assert.Equal("ROW0802", Assert.Single(engine.Evaluate("count {Count = 1}").Diagnostics).Code);
    }

    [Fact]
    public void HiddenStateIsNotLostWhereNoObjectCameIn() =>
        OnBoth<Func<int, Account>>(@"\n. {Id = n}", open => Assert.Equal(4, open(4).Id));

    [Fact]
    public void EventsLocksAndCachesAreNotData()
    {
        OnBoth<Func<ViewModel, ViewModel>>(
            @"\m. {Name = m.Shout, Fahrenheit = 212.0, Shout = """"}",
            next => Assert.Equal("a!!", next(new() { Name = "a" }).Shout));
        OnBoth<Func<Word, Word>>(
            @"\w. {Text = w.Text ^ w.Text, Length = 0}", twice => Assert.Equal(2, twice(new("a")).Length));
        AssertEquality(new Word("a"), new("a"), new("b"));
        AssertEquality(new ViewModel { Name = "a" }, new() { Name = "a" }, new() { Name = "a", Fahrenheit = 1 });
    }

    [Fact]
    public void PlainDataComesBackAsACopyThatSharesNothingThatCanChange()
    {
        var given = new Settings { Level = 1, Marks = [2] };
        given.Fallback = given;
        OnBoth<Func<Settings, Settings>>(Identity, same =>
        {
            var copy = same(given);
            Assert.Equal((1, 2), (copy.Level, Assert.Single(copy.Marks)));
            Assert.NotSame(given, copy);
            Assert.NotSame(given.Marks, copy.Marks);
            Assert.Same(copy, copy.Fallback);
        });
    }

    [Fact]
    public void AnObjectIsSeenAsItWasWhenItCrossed()
    {
        var reused = new Row();
        Row Next(int id)
        {
            reused.Id = id;
            reused.Marks.Add(id);
            return reused;
        }

        OnBoth<Func<Func<int, Row>, Row[]>>(@"\next. map next [1, 2]", read =>
        {
            reused.Marks.Clear();
            Assert.Equal([(1, 1), (2, 2)], read(Next).Select(row => (row.Id, row.Marks.Count)));
        });
        OnBoth<Func<Counter, Action, int>>(@"\c tick. let u = tick {} in c.Count", read =>
        {
            var counter = new Counter();
            Assert.Equal((0, 1), (read(counter, counter.Tick), counter.Count));
        });
        var (engine, before) = (Engine.WithValue("row", Next(7)), reused.Marks.Sum());
        Next(8);
        Assert.Equal($"[7, {before}]", engine.Evaluate("[row.Id, sum row.Marks]").ToString());
    }

    [Fact]
    public void EqualityOfWhatIsNotSeenWholeIsTheTypesOwn()
    {
        AssertOwnEquality<Message>(new Message<int>(1), new Message<int>(2));
        AssertOwnEquality<Animal>(new Dog(1) { Name = "a" }, new Dog(2) { Name = "a" });
        AssertOwnEquality(new Tags { "a" }, new Tags { "b" });
        AssertOwnEquality(new Countdown(1), new Countdown(2));
        AssertOwnEquality(new Tagged { Tag = "a" }, new Tagged { Tag = "b" });
        AssertOwnEquality(new Page { Total = 1 }, new Page { Total = 2 });
        AssertEquality(SetModule.OfArray([1]), SetModule.OfArray([1]), SetModule.OfArray([1, 2]));
        AssertEquality(Choice(1), Choice(1), Choice(2));
        AssertEquality(FSharpResult<int, string>.NewOk(1), FSharpResult<int, string>.NewOk(1), default);
        OnBoth<Func<Countdown, string>>(@"\x. x.Unit", unit => Assert.Equal("s", unit(new(1))));

        static FSharpChoice<int, string> Choice(int number) => FSharpChoice<int, string>.NewChoice1Of2(number);
    }

    [Fact]
    public void EqualityOfWhatIsSeenWholeIsByItsProperties()
    {
        AssertEquality(new Basket { Items = { 1 } }, new() { Items = { 1 } }, new() { Items = { 2 } });
        AssertEquality(new Animal { Name = "a" }, new() { Name = "a" }, new() { Name = "b" });
        AssertEquality<IEnumerable<int>>(new Countdown(2), [1, 0], new HashSet<int> { 1 });
        AssertEquality(new Rounded(1.1), new(1.1), new(1.2));
        AssertEquality(new FieldMask(), new(), Mask("a"));

        static FieldMask Mask(string path)
        {
            var mask = new FieldMask();
            mask.Add(path);
            return mask;
        }
    }

    [Fact]
    public void AnObjectOfNoCaseIsNotCompared() => OnBoth<Func<Expr, Expr, bool>>("eq", equal => Assert.Contains(
        "not a case", Assert.Throws<RowsException>(() => equal(new Literal<int>(1), new Literal<int>(2))).Message));

    [Fact]
    public void ATypeWhoseFieldsReflectionDoesNotListIsKnownByItsSize()
    {
        Assert.True(TrimmedTypes.IsLargerThan(typeof(Counter), [], []));
        Assert.True(TrimmedTypes.IsLargerThan(typeof(Account), [], [typeof(int)]));
        Assert.True(TrimmedTypes.IsLargerThan(typeof(Pet), [typeof(string), typeof(int)], []));
        Assert.False(TrimmedTypes.IsLargerThan(typeof(Pet), [typeof(string), typeof(int), typeof(double)], []));
        Assert.False(TrimmedTypes.IsLargerThan(typeof(Point), [typeof(short), typeof(float)], []));
        Assert.False(TrimmedTypes.IsLargerThan(typeof(Animal), [], [typeof(string)]));
    }

    [Fact]
    public void WhatTheProgramDoesNotNeedIsNotRead()
    {
        var upload = new Upload { Id = 1, Data = new byte[25_000_000] };
        OnBoth<Func<Upload, int>>(@"\u. u.Id", id => Assert.Equal(1, id(upload)));
        OnBoth<Func<Upload, byte[]>>(@"\u. u.Data", data => Assert.Equal(25_000_000, data(upload).Length));
        OnBoth<Func<Upload[], Func<int, bool>, Upload[]>>(
            @"\us keep. filter (\u. keep u.Id) us",
            kept => Assert.Equal(25_000_000, Assert.Single(kept([upload], _ => true)).Data.Length));
        OnBoth<Func<Upload, int>>(
            @"\u. sum u.Data",
            sum => Assert.Contains("ValueSize", Assert.Throws<RowsException>(() => sum(upload)).Message));
        Assert.Equal("1", Engine.WithFunction("load", (int _) => upload).Evaluate("(load 0).Id").ToString());
    }

    [Fact]
    public void AnObjectThatLeadsBackToItselfCanBeReadThere()
    {
        var team = new Team("a", [], null);
        team.Members.Add(new("b", team, null));
        var titles = Engine.Compile<Func<Team, string[]>>(
            @"\t. map (\m. option """" (\led. (unTeam led).Title) (unMember m).Leads) (unTeam t).Members");
        Assert.Equal(["a"], titles(team));
    }

    [Fact]
    public void AResultIsReadWholeBeforeItIsReturned()
    {
        var engine = Engine.WithFunction("find", (int age) => new Pet(null!, age, 0));
        Assert.Contains("Pet.Name is null", Assert.Single(engine.Evaluate("[find 1]").Diagnostics).Message);
    }

    private static void AssertComesBack<T>(T value)
        where T : class
    {
        OnBoth<Func<T, T>>(Identity, same => Assert.Same(value, same(value)));
        OnBoth<Func<T[], List<T>>>("reverse", reverse => Assert.Same(value, reverse([value, value])[1]));
    }

    private static void AssertRefused<TDelegate>(string source, string field)
        where TDelegate : Delegate
    {
        var error = Assert.Single(Engine.TryCompile<TDelegate>(source).Diagnostics);
        Assert.Equal("ROW0802", error.Code);
        Assert.Contains($"its field '{field}'", error.Message, StringComparison.Ordinal);
    }

    private static void AssertOwnEquality<T>(T value, T other) => AssertEquality(value, value, other);

    private static void AssertEquality<T>(T value, T equal, T other)
    {
        OnBoth<Func<T, T, bool>>(@"\x y. x == y", same => Assert.True(same(value, equal) && !same(value, other)));
        OnBoth<Func<T[], T[], bool>>("eq", same => Assert.True(same([value], [equal]) && !same([value], [other])));
    }
}
