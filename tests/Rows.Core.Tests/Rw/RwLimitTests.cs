using Rows.Target;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class RwLimitTests
{
    private const string Postulates = "postulate A : *\npostulate F : * -> *\npostulate a : A\npostulate f : A -> A\n";

    [Fact]
    public void TypeLevelComputationEndsInALimit()
    {
        var tower = Postulates + """
            type K0 = \(g : * -> *) t. g (g t)
            type K1 = \(g : (* -> *) -> * -> *) t. g (g t)
            type K2 = \(g : ((* -> *) -> * -> *) -> (* -> *) -> * -> *) t. g (g t)
            postulate huge : K2 (K2 (K2 (K2 (K2 (K2 K1))))) K0 F A
            """;

        var fault = Assert.Single(new RwChecker(limits: new Limits { SolverSteps = 200_000 }).Check(tower).Diagnostics);

        Assert.Contains("limit", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ATypeThatDoublesEndsInALimit()
    {
        var text = Postulates + Deep.Expand("type D t = t -> t  postulate huge : «D (»A«)»", 100);

        Assert.Contains(
            "TypeSize", Assert.Single(new RwChecker().Check(text).Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AWideRecordIsCheckedAndTranslatedInLinearSteps()
    {
        const int Width = 2_000;
        string Fields(Func<int, string> value) =>
            "{" + string.Join(
                ", ", Enumerable.Range(0, Width).Select(i => FormattableString.Invariant($"f{i} = {value(i)}"))) + "}";
        var text =
            $"{Postulates}def p = {Fields(_ => "a")}\ndef main = {Fields(i => FormattableString.Invariant($"p.f{i}"))}";
        var limits = new Limits { SolverSteps = 200 * Width, OutputSize = 400 * Width };

        Assert.Empty(new RwLanguage().Translate(new Request(text) { Limits = limits })!.Diagnostics);
    }

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.True(Fuzzer.Run(new RwLanguage(), 600, new IxLanguage()) > 0);
}
