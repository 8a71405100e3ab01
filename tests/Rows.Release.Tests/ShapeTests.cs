using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Release.Tests;

/// <summary>The same calls mean the same in every calculus, as <c>docs/api.md</c> says.</summary>
public sealed class ShapeTests
{
    private static readonly RowsEngine Engine = new();

    // Each is a good declaration, one that does not parse, and a use of that one.
    private static readonly Dictionary<string, Calculus> Calculi = new()
    {
        ["Rho"] = Calculus.Of(
            ["def a = 1", "def b = )", "def c = b"],
            "a : Int",
            text => RhoParser.ParseProgram(text),
            text => Engine.Rho.Check(text),
            tree => Engine.Rho.Check(tree)),
        ["Fw"] = Calculus.Of(
            ["def a : Int = 1", "def b : Int = )", "def c : Int = b"],
            "a : Int",
            text => FwParser.ParseProgram(text),
            text => Engine.Fw.Check(text),
            tree => Engine.Fw.Check(tree)),
        ["Rw"] = Calculus.Of(
            ["def a = #l", "def b = )", "def c = b"],
            "a : Lab #l",
            text => RwParser.ParseProgram(text),
            text => Engine.Rw.Check(text),
            tree => Engine.Rw.Check(tree)),
        ["Ix"] = Calculus.Of(
            ["def \"left\" : Nat = 1", "def b : Nat = )", "def c : Nat = b"],
            "\"left\" : Nat",
            text => IxParser.ParseProgram(text),
            text => Engine.Ix.Check(text),
            tree => Engine.Ix.Check(tree)),
        ["Reversible"] = Calculus.Of(
            ["term a = unit", "term b = )", "term c = b"],
            "a : I",
            text => ReversibleParser.ParseProgram(text),
            text => new ReversibleChecker().Check(text),
            tree => new ReversibleChecker().Check(tree)),
        ["Graded"] = Calculus.Of(
            ["def a = unit", "def b = )", "def c = b"],
            "a : Unit",
            text => GradedParser.ParseProgram(text),
            text => new GradedChecker().Check(text),
            tree => new GradedChecker().Check(tree)),
        ["Directed"] = Calculus.Of(
            ["type I() def a : i : I() |- I() = i", "def b : |- I() = )", "def c : |- I() = b()"],
            "a : i : I() |- I()",
            text => DirectedParser.ParseProgram(text),
            text => new DirectedChecker().Check(text),
            tree => new DirectedChecker().Check(tree)),
    };

    public static TheoryData<string> Names => [.. Calculi.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ACheckedProgramListsItsDefinitions(string name) =>
        Assert.Equal(Calculi[name].Listing, Calculi[name].Check(Calculi[name].Lines[0]).Value);

    [Theory]
    [MemberData(nameof(Names))]
    public void ASyntaxErrorIsReportedOnce(string name) => Assert.Equal(
        "ROW0102", Assert.Single(Calculi[name].Check(string.Join('\n', Calculi[name].Lines)).Diagnostics).Code);

    [Theory]
    [MemberData(nameof(Names))]
    public void AParserRecoversJustTheGoodDeclarations(string name) =>
        Assert.Equal(Calculi[name].Listing, Calculi[name].CheckRecovered(string.Join('\n', Calculi[name].Lines[..2])));

    [Fact]
    public void ATermRunsInTheContextOfAProgram()
    {
        var target = Engine.Fw.Check("def two : Int = 2").Value.Context;
        Assert.Equal("4", new FwEvaluator().Evaluate(FwParser.ParseTerm("intAdd two two").Value, target).ToString());

        var graded = new GradedChecker();
        var context = graded.Check("def yes : Unit + Unit = inl unit").Value.Context;
        var pair = GradedParser.ParseTerm("pair yes unit").Value;
        Assert.Equal("inl unit, unit", graded.Evaluate(pair, context).Value.ToText().Value);
        var open = graded.Evaluate(GradedBuilder.Var("x"), context.WithVariable("x", GradedBuilder.UnitType));
        Assert.Equal("ROW1121", Assert.Single(open.Diagnostics).Code);

        var reversible = new ReversibleChecker();
        var terms = reversible.Check("term left = x => inl x").Value.Context;
        var values = reversible.Evaluate(ReversibleParser.ParseExpr("left @ unit").Value, terms).Value;
        Assert.Equal("inl unit", Assert.Single(values).ToString());
    }

    [Fact]
    public void ABuiltProgramCanBeALibrary()
    {
        var library = RhoBuilder.ProgramOf(RhoBuilder.Def("two", RhoBuilder.Con("Int"), 2));
        Assert.Equal(3, Engine.WithDeclarations(library).Evaluate("two + 1").Value.AsInt());
        Assert.Equal("a : Int", Engine.WithModule("Two", library).Check("import Two  def a = two").ToString());
        Assert.Equal(
            RwParser.ParseProgram("def l : Lab #x = #x").Value.Declarations[0],
            RwBuilder.Def("l", RwBuilder.Lab(RwBuilder.LabelType("x")), RwBuilder.Label("x")));
    }

    private sealed record Calculus(
        string[] Lines, string Listing, Func<string, Result<string>> Check, Func<string, string> CheckRecovered)
    {
        public static Calculus Of<TProgram, TChecked>(
            string[] lines,
            string listing,
            Func<string, Result<TProgram>> parse,
            Func<string, Result<TChecked>> checkText,
            Func<TProgram, Result<TChecked>> checkTree) => new(
                lines,
                listing,
                text => checkText(text).Select(program => $"{program}"),
                text => checkTree(parse(text).Recovered!).ToString());
    }
}
