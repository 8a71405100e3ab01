using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Trees;

/// <summary>Trees of 41 nodes that would be 2^40 written out.</summary>
public sealed class SharingTests
{
    [Fact]
    public void ComparingAndHashingVisitEachNodeOnce()
    {
        Assert.True(Doubled("x") == Doubled("x"));
        Assert.False(Doubled("x") == Doubled("y"));
        Assert.True(Doubled("x").AlphaEquals(Doubled("x")));
        Assert.Equal(Doubled("x").GetHashCode(), Doubled("x").GetHashCode());
        Assert.Equal(["x"], Doubled("x").FreeVariables());
    }

    [Fact]
    public void RewritingKeepsTheSharing()
    {
        var calls = 0;
        var rewritten = Doubled("x").Rewrite(term => ++calls == 1 ? Term("y") : term);
        Assert.Equal(41, calls);
        Assert.True(rewritten == Doubled("y"));
    }

    [Fact]
    public void AnInstanceFindsTheVariablesOfASharedHead()
    {
        var head = Enumerable.Range(0, 40).Aggregate(Type("a"), (type, _) => new RhoType.Arrow(type, type));
        var instance = new RhoDecl.Instance([Type("Eq a b c")], "K", new RhoType.App(head, Type("b")), []);
        Assert.Equal(["c"], instance.Free.In(Namespace.Type));
    }

    [Fact]
    public void PrintingAndAdmittingEndInALimit()
    {
        Assert.Equal("(the limit OutputSize = 100000000 was passed)", Doubled("x").ToString());
        Assert.Throws<RowsException>(() => Doubled("x").Print());
        Assert.True(Assert.Throws<Fault>(() => new Budget(Limits.Default, default).Admit(Doubled("x"))).IsLimit);
    }

    [Fact]
    public void AWalkThatMindsBindersRefusesTheTree()
    {
        Assert.Throws<ArgumentException>(() => Doubled("x").Substitute("x", Term("y")));
        Assert.Throws<ArgumentException>(() => Doubled("x").AlphaEquals(Doubled("y")));
    }

    [Fact]
    public void AReplacementIsNotCopied() =>
        Assert.True(Term("f x").Substitute("x", Doubled("y")) == new RhoTerm.App(Term("f"), Doubled("y")));

    private static RhoTerm Doubled(string leaf) =>
        Enumerable.Range(0, 40).Aggregate(Term(leaf), (term, _) => new RhoTerm.App(term, term));
}
