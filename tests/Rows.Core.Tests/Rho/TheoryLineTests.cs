using Rows.Syntax;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class TheoryLineTests
{
    private const string Repeats = "theory scoped\ndef pair = {a = 1} ++ {a = 2}\ndef main = pair.a";
    private const string RepeatsInRw = "theory scoped\npostulate A : *\npostulate x : A\ndef pair = {a = x, a = x}";

    private static readonly RowsEngine Rows = new();

    [Fact]
    public void TheLineChoosesTheTheory()
    {
        Assert.Equal("1", Run(Rows, Repeats));
        Assert.Equal("{a = 2, b = 1}", Run(Rows, "theory unordered\ndef main = {b = 1, a = 2}"));
        Assert.True(new RhoChecker().Check(RhoParser.ParseProgram(Repeats).Value).Succeeded);
        Assert.True(Rows.Rw.Check(RepeatsInRw).Succeeded);

        // The engine itself is as it was.
        Assert.Same(RowTheory.Simple, Rows.Options.Theory);
        Assert.False(Rows.Check(Repeats.Replace("theory scoped", "")).Succeeded);
        Assert.False(Rows.Rw.Check(RepeatsInRw.Replace("theory scoped", "")).Succeeded);
    }

    [Fact]
    public void AHostThatChoseAnotherTheoryRefusesTheLine()
    {
        Assert.Equal("1", Run(Told(RowTheory.Scoped), Repeats));
        Assert.All(
            [
                Told(RowTheory.Simple).Check(Repeats).Diagnostics,
                Told(RowTheory.Unordered).TryCompile<Func<long>>(Repeats).Diagnostics,
                Told(RowTheory.Simple).Rw.Check(RepeatsInRw).Diagnostics,
                new RhoChecker(RowTheory.Minimal).Check(Repeats).Diagnostics,
            ],
            found => Assert.Equal(("ROW0233", 1), (Assert.Single(found).Code, found[0].Span.Line)));
    }

    [Fact]
    public void AnUnknownTheoryIsReported() => Assert.All(
        [Rows.Check("theory unorderd").Diagnostics, Rows.Rw.Check("theory unorderd").Diagnostics],
        found => Assert.Equal(
            ("ROW0232", "did you mean 'unordered'?"), (Assert.Single(found).Code, found[0].Notes[0].Message)));

    [Theory]
    [InlineData("def l = #l\ntheory unordered\n")]
    [InlineData("type T a = a\ntheory unordered-scoped\ntype U a = a")]
    public void ALineAfterADeclarationIsReportedAsSuch(string text) => Assert.All(
        [Rows.Check(text).Diagnostics, Rows.Rw.Check(text).Diagnostics],
        found => Assert.Equal(("ROW0231", 2), (Assert.Single(found).Code, found[0].Span.Line)));

    [Fact]
    public void AContextKeepsItsProgramsTheory()
    {
        var context = Rows.Check(Repeats).Value.Context.WithTypeVariable("t", RhoBuilder.Star);
        Assert.True(Rows.Infer("{a = 0} ++ pair", context).Succeeded);
        Assert.Equal("ROW0233", Assert.Single(Told(RowTheory.Simple).Infer("1", context).Diagnostics).Code);
        Assert.True(Rows.Rw.Infer(RwParser.ParseTerm("{b = x, b = x}").Value, Rows.Rw.Check(RepeatsInRw).Value.Context)
            .Succeeded);
    }

    [Fact]
    public void OrderedAndUnorderedContextsDoNotMix()
    {
        const string Point = "def point = {y = 1, x = 2}";
        var (ordered, unordered) = (Rows.Check(Point).Value, Told(RowTheory.Unordered).Check(Point).Value);
        Assert.Equal("{x = 2, y = 1}", Rows.Evaluate("point", unordered.Context).ToString());
        Assert.Equal("1", Told(RowTheory.Scoped).Evaluate("point.y", ordered.Context).ToString());
        Assert.Equal(
            "ROW0233", Assert.Single(Told(RowTheory.Unordered).Infer("point", ordered.Context).Diagnostics).Code);
    }

    [Fact]
    public void WhatTheHostAddedIsCarriedOver()
    {
        using var cancelled = new CancellationTokenSource();
        var engine = Rows.WithFunction("origin", (long n) => new Point(n, 2))
            .WithDeclarations("def home = origin 1", cancelled.Token)
            .WithModule("Places", "def away = {z = 3} ++ home", cancelled.Token);
        cancelled.Cancel();
        const string Program = "import Table\nimport Places\ndef main = away";
        Assert.Equal("{X = 2, Y = 1, z = 3}", Run(engine, "theory unordered\n" + Program));
        Assert.Equal("{z = 3, Y = 1, X = 2}", Run(engine, Program));
        Assert.Equal(
            new Point(7, 2),
            engine.Compile<Func<Point, Point>>("theory unordered\ndef main p = {X = home.X, Y = p.Y}")(new(7, 8)));
    }

    [Fact]
    public void WhatCannotBeCarriedOverIsReported()
    {
        var engine = Rows.WithDeclarations("def point = {x = 1, y = 2}");
        var error = Assert.Single(engine.Check("theory minimal\ndef main = 1").Diagnostics);
        Assert.Equal(("ROW0234", 1), (error.Code, error.Span.Line));
    }

    [Fact]
    public void DeclarationsAndModulesMayNameATheory()
    {
        Assert.Equal("0", Rows.WithDeclarations(Repeats).Evaluate("({a = 0} ++ pair).a").ToString());
        var engine = Rows.WithModule("Pairs", Repeats);
        Assert.Equal("1", Run(engine, "theory scoped\nimport Pairs\ndef main = pair.a"));
        Assert.Equal("ROW0214", Assert.Single(engine.Check("import Pairs").Diagnostics).Code);
    }

    private static RowsEngine Told(IRowTheory theory) => new(new RowsOptions { Theory = theory });

    private static string Run(RowsEngine engine, string program) =>
        engine.Check(program).Then(accepted => engine.Evaluate(accepted)).ToString();

    public sealed record Point(long Y, long X);
}
