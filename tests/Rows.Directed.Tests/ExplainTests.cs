using System.Xml.Linq;

namespace Rows.Directed.Tests;

public sealed class ExplainTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void ADerivationShowsEachSequent() => Assert.Equal(
        """
        [coend-R] (a : A) p : P(a) ⊢ coend x : A. hom(x, a) ⊗ P(x)
                  ⇝ a'/x-, a/x+
          [⊗-R] (a a' : A) p : P(a) ⊢ hom(a', a') ⊗ P(a)
            [hom-R] (a' : A) ⊢ hom(a', a')
            [Id] (a : A) p : P(a) ⊢ P(a)

        """,
        Explain("coyoneda", "to", ExplainFormat.Text).Value);

    [Fact]
    public void ACallIsCutsOfInstancesOfDefinitions()
    {
        var cut = Library.Standard.Prove("(x y : A) f : hom(x, y) |- hom(Op(y), Op(x))", "compose(unit(), reverse(f))");
        Assert.Equal(["Cut", "Def", "Subst"], Rules(cut.Derivation).Distinct().Order(StringComparer.Ordinal));

        static IEnumerable<string> Rules(Derivation proof) => proof.Premises.SelectMany(Rules).Append(proof.Rule);
    }

    [Fact]
    public void HtmlDrawsEverySequent() =>
        Assert.Equal(4, Explain("yoneda", "to", ExplainFormat.Html).Value.Split("<svg ").Length - 1);

    [Fact]
    public void AnUnknownNameIsADiagnostic() =>
        Assert.Contains("did you mean 'from'", Explain("yoneda", "form", ExplainFormat.Latex).ToString());

    [Fact]
    public void EachWireRunsFromItsContravariantEndToItsCovariantOne()
    {
        var proof = Library.Standard.Prove(
            "(a b c d : A) p : P(a), f : hom(a, b) |- P(b) * hom(c, c) * end x : A. hom(G(d, x), G(d, x))",
            @"(act(p, f), (refl, \@x. refl))");
        var svg = XElement.Parse(proof.DrawWires().Value);
        var ends = svg.Elements(Svg + "text").Where(text => text.Value.Length == 1 && char.IsLetter(text.Value[0]))
            .ToList();
        string Nearest(string x, string y) =>
            $"{ends.IndexOf(ends.MinBy(text => Distance(text, "x", x) + Distance(text, "y", y))!)}";
        var wires = svg.Elements(Svg + "path").Select(path =>
        {
            var points = path.Attribute("d")!.Value.Split('M', 'C', ' ');
            var stroke = path.Attribute("stroke-dasharray") is null ? "-" : "~";
            return Nearest(points[1], points[2]) + stroke + Nearest(points[^2], points[^1]);
        });
        Assert.Equal("aabbccdxdx", string.Concat(ends.Select(text => text.Value)));
        Assert.Equal(["0-1", "2-3", "4-5", "8-6", "7~9"], wires);

        static int Distance(XElement text, string axis, string at) =>
            Math.Abs((int)text.Attribute(axis)! - int.Parse(at, provider: null));
    }

    private static Result<string> Explain(string example, string name, ExplainFormat format) =>
        new DirectedLanguage().Explain(new Request(Repository.Read($"examples/{example}.dtt")), name, format);
}
