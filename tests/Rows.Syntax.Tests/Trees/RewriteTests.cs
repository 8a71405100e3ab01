using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Trees;

public sealed class RewriteTests
{
    [Fact]
    public void ChildrenAreRewrittenFirst() => Assert.Equal(
        Term("f 10"),
        Term("f (1 + 2 + (3 + 4))").Rewrite(
            term => term is RhoTerm.Binary(RhoOperator.Add, RhoTerm.Int(var a), RhoTerm.Int(var b)) ? a + b : term));

    [Fact]
    public void ARuleReachesItsSortWhereverItStands()
    {
        var program = Program(@"def f : forall a. A = \(x : A). (x : A)");
        Assert.Equal(
            Program(@"def f : forall a. B = \(x : B). (x : B)"), program.Rewrite<RhoType>(_ => Type("B")));
        Assert.Equal(
            Program(@"def f : B = \(x : A). (x : B)"), program.Rewrite<RhoScheme>(_ => Type("B")));
        Assert.Equal(
            Program(@"def f : forall a. A = \x. (x : A)"),
            program.Rewrite<RhoBinder>(binder => binder with { Type = null }));
    }

    [Fact]
    public void WhatDoesNotChangeIsKept()
    {
        var term = Assert.IsType<RhoTerm.App>(Term("f x 1"));
        Assert.Same(term, term.Rewrite(part => part));

        var changed = Assert.IsType<RhoTerm.App>(term.Rewrite(part => part is RhoTerm.Int ? 2 : part));
        Assert.Same(term.Function, changed.Function);
        Assert.Equal(term.Span, changed.Span);
    }

    [Fact]
    public void EveryFormIsRebuiltWithItsPartsInPlace()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var (rho, rw) = (new RandomRho(seed).Program(), new RandomRw(seed).Program());
            foreach (var node in rho.Descendants().Concat(rw.Descendants()))
            {
                Assert.Equal(node, Visitor.Rebuild(node, Visitor.PartsOf(node)));
            }

            Assert.Equal(rho.Print(), rho.Rewrite<RhoTerm>(Copy).Rewrite<RhoType>(Copy).Print());
            Assert.Equal(rw.Print(), rw.Rewrite<RwTerm>(Copy).Rewrite<RwType>(Copy).Print());
        }
    }

    [Fact]
    public void ARuleMayNotGiveNull() => Assert.Throws<ArgumentException>(() => Term("x").Rewrite(_ => null!));

    private static T Copy<T>(T node)
        where T : Node<T> => node.At(default);
}
