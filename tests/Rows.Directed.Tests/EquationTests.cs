using FsCheck;
using FsCheck.Xunit;
using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>The equations of contexts, renamings and substitutions.</summary>
[Properties(Replay = "2026,11", QuietOnSuccess = true, MaxTest = 60)]
public sealed class EquationTests
{
    private static readonly DirectedContext Context = Library.Standard.Context;

    [Property]
    public void ContextsAreACommutativeMonoidWithAnInvolution(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        var (a, b, c) = (make.Variables(), make.Variables(), make.Variables());
        Assert.Equal(a.Combine(b), b.Combine(a));
        Assert.Equal(a.Combine(b).GetHashCode(), b.Combine(a).GetHashCode());
        Assert.Equal(a.Combine(b).Combine(c), a.Combine(b.Combine(c)));
        Assert.Equal((a, a), (a.Combine(DirectedVariables.Empty), DirectedVariables.Empty.Combine(a)));
        Assert.Equal(a, a.Flip().Flip());
        Assert.Equal(a.Flip().Combine(b.Flip()), a.Combine(b).Flip());
        Assert.Equal(a.IsComplete, a == a.Flip());
        Assert.Equal(a.Ends.IsEmpty, a.CanCombine(a));
    }

    [Property]
    public void RenamingsAreACommutativeMonoid(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        var (a, b, c) = (
            make.Renaming(make.Variables()), make.Renaming(make.Variables()), make.Renaming(make.Variables()));
        Assert.Equal(a.Combine(b), b.Combine(a));
        Assert.Equal(a.Combine(b).GetHashCode(), b.Combine(a).GetHashCode());
        Assert.Equal(a.Combine(b).Combine(c), a.Combine(b.Combine(c)));
        Assert.Equal((a, a), (a.Combine(DirectedRenaming.Empty), DirectedRenaming.Empty.Combine(a)));
        Assert.Equal(
            DirectedRenaming.Identity(a.Target).Combine(DirectedRenaming.Identity(b.Target)),
            DirectedRenaming.Identity(a.Target.Combine(b.Target)));
        Assert.Equal(a.Inverse().Combine(b.Inverse()), a.Combine(b).Inverse());
        Assert.Equal(a.Flip().Combine(b.Flip()), a.Combine(b).Flip());
        var (afterA, afterB) = (make.Renaming(a.Source), make.Renaming(b.Source));
        Assert.Equal(a.Then(afterA).Combine(b.Then(afterB)), a.Combine(b).Then(afterA.Combine(afterB)));
    }

    [Property]
    public void RenamingsAreAGroupoidWithAnInvolution(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        var a = make.Renaming(make.Variables());
        var b = make.Renaming(a.Source);
        var c = make.Renaming(b.Source);
        Assert.Equal(
            (a, a), (DirectedRenaming.Identity(a.Target).Then(a), a.Then(DirectedRenaming.Identity(a.Source))));
        Assert.Equal(a.Then(b).Then(c), a.Then(b.Then(c)));
        Assert.Equal(DirectedRenaming.Identity(a.Source), a.Inverse().Then(a));
        Assert.Equal(DirectedRenaming.Identity(a.Target), a.Then(a.Inverse()));
        Assert.Equal(a, a.Flip().Flip());
        Assert.Equal((a.Source.Flip(), a.Target.Flip()), (a.Flip().Source, a.Flip().Target));
        Assert.Equal(
            a.Then(b).ToSubstitution(Context), a.ToSubstitution(Context).Then(b.ToSubstitution(Context)).Value);
        var part = make.PartOf(a.Target);
        var (first, others) = a.Split(part);
        Assert.Equal((part, a), (first.Target, first.Combine(others)));
    }

    [Property]
    public void SubstitutionsAreACommutativeMonoid(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        DirectedSubstitution Any() => make.Substitution(make.Variables());
        var (a, b, c) = (Any(), Any(), Any());
        Assert.Equal(a.Combine(b), b.Combine(a));
        Assert.Equal(a.Combine(b).GetHashCode(), b.Combine(a).GetHashCode());
        Assert.Equal(a.Combine(b).Combine(c), a.Combine(b.Combine(c)));
        Assert.Equal(
            (a, a), (a.Combine(Identity(DirectedVariables.Empty)), Identity(DirectedVariables.Empty).Combine(a)));
        Assert.Equal(Identity(a.Target).Combine(Identity(b.Target)), Identity(a.Target.Combine(b.Target)));
        Assert.Equal(a.Flip().Combine(b.Flip()), a.Combine(b).Flip());
        var (afterA, afterB) = (make.Substitution(a.Source), make.Substitution(b.Source));
        Assert.Equal(
            a.Then(afterA).Value.Combine(b.Then(afterB).Value), a.Combine(b).Then(afterA.Combine(afterB)).Value);
    }

    [Property]
    public void SubstitutionsAreACategoryWithAnInvolution(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        var a = make.Substitution(make.Variables());
        var b = make.Substitution(a.Source);
        var c = make.Substitution(b.Source);
        Assert.Equal((a, a), (Identity(a.Target).Then(a).Value, a.Then(Identity(a.Source)).Value));
        Assert.Equal(a.Then(b).Value.Then(c).Value, a.Then(b.Then(c).Value).Value);
        Assert.Equal((b.Source, a.Target), (a.Then(b).Value.Source, a.Then(b).Value.Target));
        Assert.Equal(a, a.Flip().Flip());
        Assert.Equal(a.Flip().Then(b.Flip()).Value, a.Then(b).Value.Flip());
        var part = make.PartOf(a.Target);
        var (first, others) = a.Split(part);
        Assert.Equal((part, a), (first.Target, first.Combine(others)));
    }

    [Property]
    public void SubstitutionActsOnTypes(DoNotSize<int> seed)
    {
        var make = new Generator(seed.Item);
        var (m, n) = (make.Type(2), make.Type(2));
        var (a, b) = (make.Substitution(EndsOf(m, make)), make.Substitution(EndsOf(n, make)));
        var (image, next) = (a.Apply(m).Value, make.Substitution(a.Source));
        Assert.True(new DirectedChecker().Check(image, a.Source, Context).Succeeded);
        Assert.Equal(m, Identity(a.Target).Apply(m).Value);
        Assert.Equal(next.Apply(image).Value, a.Then(next).Value.Apply(m).Value);
        Assert.Equal(Tensor(image, b.Apply(n).Value), a.Combine(b).Apply(Tensor(m, n)).Value);
        Assert.Equal(Arrow(image, b.Apply(n).Value), a.Flip().Combine(b).Apply(Arrow(m, n)).Value);

        // The binder takes a name that the substitution brings, where there is one.
        var name = a.Source.Ends.Keys.Select(end => end.Name).FirstOrDefault("x");
        Assert.True(
            End(name, "A", x => Tensor(Hom(x, x), image))
                .AlphaEquals(a.Apply(End(name, "A", x => Tensor(Hom(x, x), m))).Value));
        Assert.True(
            Coend(name, "A", x => Tensor(Hom(x, x), image))
                .AlphaEquals(a.Apply(Coend(name, "A", x => Tensor(Hom(x, x), m))).Value));
    }

    [Fact]
    public void TheEquationsOfOneBindingHold()
    {
        var y = new WireEnd("y", Variance.Contravariant);
        var renaming = DirectedRenaming.Of(y, "A", "x");
        Assert.Equal("y/y-", DirectedRenaming.Identity(renaming.Target).ToString());
        Assert.Equal(("y/x-", "x/y+"), (renaming.Inverse().ToString(), renaming.Flip().ToString()));
        Assert.Equal("z/y-", renaming.Then(DirectedRenaming.Of(y with { Name = "x" }, "A", "z")).ToString());
        var substitution = DirectedSubstitution.Of(y, "A", Apply("G", Obj("u"), Obj("v")), Context).Value;
        Assert.Equal(
            ("u+ : A, v- : A", "G(u, v)/y+"), (substitution.Source.ToString(), substitution.Flip().ToString()));
        Assert.Equal("G(G(u, v), y)", substitution.Apply(Apply("G", Obj("y"), Obj("y"))).Value.ToString());
    }

    [Fact]
    public void WhatIsNotWellFormedIsRefused()
    {
        var (x, y) = (new WireEnd("x", Variance.Covariant), new WireEnd("y", Variance.Covariant));
        var renaming = DirectedRenaming.Of(x, "A", "z");
        var substitution = renaming.ToSubstitution(Context);
        Assert.All(
            new Action[]
            {
                () => renaming.Target.Combine(renaming.Target),
                () => renaming.Target.Combine(DirectedVariables.Of(x.Flip(), "B")),
                () => renaming.Combine(DirectedRenaming.Of(y, "A", "z")),
                () => renaming.Then(renaming),
                () => renaming.Split(renaming.Source),
                () => substitution.Combine(substitution),
                () => substitution.Then(substitution),
                () => substitution.Split(renaming.Source),
                () => substitution.Combine(Identity(renaming.Source.Flip(), DirectedContext.Empty.WithCategory("A"))),
            },
            wrong => Assert.Throws<ArgumentException>(wrong));
        Assert.Equal("ROW1206", DirectedSubstitution.Of(x, "B", Apply("C"), Context).Diagnostics[0].Code);
        Assert.Equal(
            "ROW1212",
            DirectedSubstitution.Of(x, "A", Apply("G", Apply("Op", Obj("u")), Obj("u")), Context).Diagnostics[0].Code);

        var checker = new DirectedChecker();
        Assert.Equal("B", checker.CategoryOf(Apply("F", Obj("x")), renaming.Target, Context).Value);
        Assert.Contains(
            "'x' has the wrong variance", checker.CategoryOf(Obj("x"), renaming.Target.Flip(), Context).ToString());
        Assert.Contains("'x' is left unused", checker.Check(Atom("I"), renaming.Target, Context).ToString());
    }

    private static DirectedSubstitution Identity(DirectedVariables variables, DirectedContext? context = null) =>
        DirectedSubstitution.Identity(variables, context ?? Context);

    // Formation names each variable whose variance was guessed wrong.
    private static DirectedVariables EndsOf(DirectedType type, Generator make)
    {
        var ends = make.WiresOf(type.FreeVariables())
            .ToDictionary(
                wire => wire.Name, wire => DirectedVariables.Of(new(wire.Name, Variance.Covariant), wire.Category));
        DirectedVariables All() => ends.Values.Aggregate(DirectedVariables.Empty, (all, one) => all.Combine(one));
        for (var tries = 0; new DirectedChecker().Check(type, All(), Context).Diagnostics is [var wrong]; tries++)
        {
            Assert.InRange(tries, 0, ends.Count);
            var name = wrong.Message.Split('\'')[1];
            ends[name] = ends[name].Flip();
        }

        return All();
    }
}
