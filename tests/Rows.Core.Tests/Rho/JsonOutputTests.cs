using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>Where JSON cannot hold a value as it is, the writer keeps it or says so.</summary>
public sealed class JsonOutputTests
{
    private static readonly RowsEngine Scoped = new RowsEngine(new() { Theory = RowTheory.Scoped })
        .WithDeclarations("""
            newtype Maybe = Option Int
            def right : forall a b c. a +[N] b ~ c => Sigma[N] b -> Sigma[N] c = \x. inj x
            """);

    [Theory]
    [InlineData("[None, Some (Some 1)]", "[null,1]", null)]
    [InlineData("[Some None, Some None]", "[null,null]", "ROW0898")]
    [InlineData("Some (Maybe None)", "null", "ROW0898")]
    [InlineData("Some [None]", "[null]", null)]
    [InlineData("{a = 1, a = 2}", """{"a":1,"a":2}""", "ROW0897")]
    [InlineData("(inj [a = 1] : Sigma[N] <a : Int, a : Bool>)", """{"a":1}""", null)]
    [InlineData("right @<a : Int> [a = true]", """{"a":true}""", "ROW0897")]
    [InlineData("""["a\ud800", "\udc00\ud800"]""", """["a\ud800","\udc00\ud800"]""", null)]
    [InlineData(""" #"\ud800" """, "\"\\ud800\"", null)]
    public void AValueIsKeptOrGetsOneWarning(string term, string json, string? warning)
    {
        var written = Scoped.Evaluate(term).Value.ToJson();
        Assert.Equal((json, warning), (written.Value, written.Diagnostics.SingleOrDefault()?.Code));
    }

    [Fact]
    public void AKeyWithHalfASurrogatePairIsRefused() =>
        Assert.Equal("ROW0896", Scoped.Evaluate("""{"\ud800" = 1}""").Value.ToJson().Diagnostics.Single().Code);

    [Fact]
    public void TheOtherCalculiDoTheSame()
    {
        const string Fw =
            """def main : Prod {String, Option (Option Int)} = ("\ud800", Some @(Option Int) (None @Int))""";
        var written = new FwLanguage().Run(new Request(Fw) { Json = true });
        Assert.Equal(("""["\ud800",null]""", "ROW0898"), (written.Value, written.Diagnostics.Single().Code));
        written = new RwLanguage().Run(new Request("def main = {a = #x, a = #y}") { Json = true, Theory = "scoped" });
        Assert.Equal(("""{"a":"x","a":"y"}""", "ROW0897"), (written.Value, written.Diagnostics.Single().Code));
    }
}
