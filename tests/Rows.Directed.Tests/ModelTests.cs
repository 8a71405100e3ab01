using Rows.Directed.Tests.Model;
using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>Holds proofs to their meaning in finite categories. Four worlds in a row take each of those for A.</summary>
public sealed class ModelTests
{
    private static readonly int[] Worlds = [4, 5, 6, 7];

    [Fact]
    public void TheCategoriesAreClosedAndOfEveryKind()
    {
        Assert.All(FiniteCategory.All, category => Assert.All(
            from f in category.Arrows from g in category.Arrows where f.Target == g.Source select f.Then(g),
            composite => Assert.Contains(composite, category.Arrows)));
        Assert.Equal(
            [(true, false), (false, true), (false, false), (false, false)],
            FiniteCategory.All.Select(category => (
                Preorder: category.Arrows.All(f => category.Hom(f.Source, f.Target).Count() == 1),
                Groupoid: category.Arrows.All(
                    f => category.Arrows.Any(g => g.Source == f.Target && f.Then(g) == category.Identity(f.Source))))));
    }

    [Fact]
    public void TheModelRefutesWhatIsFalse()
    {
        var laws = new Laws(Library.Standard.In(3), 50);
        var compose = Library.Standard.Proofs["compose"].Conclusion;
        Assert.True(laws.Natural(compose, (_, values) => Element.Of(values["f"].Arrow!.Then(values["g"].Arrow!))) > 0);
        Assert.Throws<Xunit.Sdk.EqualException>(
            () => laws.Natural(compose, (_, values) => Element.Of(values["g"].Arrow!.Then(values["f"].Arrow!))));
        Assert.Throws<Xunit.Sdk.EqualException>(
            () => laws.Identity(Library.Standard.Prove("t : I() * I() |- I() * I()", "let (a, b) = t in (b, a)")));
    }

    [Theory]
    [InlineData("end x : A. hom(x, x)", 1, 2, 1, 1)]
    [InlineData("coend x : A. hom(x, x)", 2, 2, 2, 2)]
    public void EndsAreCentresAndCoendsAreTraces(string type, int interval, int swap, int parallel, int constants) =>
        Assert.Equal(
            [interval, swap, parallel, constants],
            Worlds.Select(world =>
                Library.Standard.In(world).Types.Set(DirectedParser.ParseType(type).Value, true, Frame.Empty).Count));

    [Theory]
    [InlineData("yoneda", "to", "from")]
    [InlineData("coyoneda", "to", "from")]
    [InlineData("fubini", "ends_to", "ends_from")]
    [InlineData("fubini", "coends_to", "coends_from")]
    [InlineData("currying", "curry", "uncurry")]
    public void EachPairOfExamplesComposesToTheIdentity(string example, string there, string back)
    {
        var library = new Library(Repository.Read($"examples/{example}.dtt"));
        foreach (var (first, second) in new[] { (there, back), (back, there) })
        {
            var (wires, hypotheses, _) = library.Proofs[first].Conclusion;
            var cut = library.Prove(
                Sequent(wires, hypotheses, hypotheses[0].Type), Call(second, Call(first, Var(hypotheses[0].Name))));

            // Currying has 3⁹ functions where both categories have three arrows into one object.
            foreach (var world in example == "currying" ? [0, 1, 4, 7, 10] : Worlds)
            {
                var laws = new Laws(library.In(world), TooLargeException.Most);
                Assert.True(laws.Identity(library.Proofs[first], library.Proofs[second]) > 0);
                Assert.True(laws.Identity(cut.Value) > 0);
            }
        }
    }

    [Fact]
    public void EveryAcceptedCaseAndExampleIsNatural()
    {
        var sources = CaseFile.All(".dtt").Where(test => test.Directives.ContainsKey("--ok"))
            .Select(test => test.Source)
            .Concat(Repository.Files("examples", "*.dtt").Select(Repository.Read));
        HashSet<string> seen = [];
        foreach (var library in sources.Select(source => new Library(source)))
        {
            foreach (var (name, proof) in library.Proofs.Where(one => seen.Add($"{one.Key} {one.Value}")))
            {
                Assert.True(
                    Worlds.Sum(world => Tried(() => new Laws(library.In(world), 4).Natural(proof))) > 0,
                    $"{name} : {proof}");
            }
        }
    }

    [Fact]
    public void WhateverTheKernelDerivesIsNatural()
    {
        Dictionary<string, int> rules = [];
        for (var seed = 0; seed < 400; seed++)
        {
            var proof = new RandomProofs(seed).Grow(1 + (seed % 5));
            if (Tried(() => new Laws(Library.Standard.In(seed % 8), 3).Natural(proof)) > 0)
            {
                Count(proof);
            }
        }

        // Every rule but that for a definition.
        Assert.Equal(13, rules.Count);
        Assert.All(rules, rule => Assert.True(rule.Value >= 3, rule.ToString()));

        void Count(Proof proof)
        {
            rules[proof.Step.Rule] = rules.GetValueOrDefault(proof.Step.Rule) + 1;
            proof.Step.Premises.ToList().ForEach(Count);
        }
    }

    [Fact]
    public void TakingATypeApartAndRebuildingItIsTheIdentity()
    {
        var judged = Enumerable.Range(0, 150).Count(seed =>
        {
            var make = new Generator(seed);
            var type = make.Type(2);
            var proof = Library.Standard.Prove(
                Sequent(make.WiresOf(type.FreeVariables()), [Assume("h", type)], type), Expand(Var("h"), type));
            Assert.True(proof.Succeeded, $"{type}\n{proof}");
            return Tried(() => new Laws(Library.Standard.In(seed % 8), 4).Identity(proof.Value)) > 0;
        });
        Assert.InRange(judged, 100, 150);
    }

    [Fact]
    public void ARandomCallIsNaturalOrIsRefused()
    {
        var (accepted, loops) = (0, 0);
        for (var seed = 0; seed < 200; seed++)
        {
            var make = new Generator(seed);
            List<string> passed = [];
            var call = seed % 2 == 0 ? Call("close", Path(2)) : Call("compose", Path(2), Path(1));
            var verdict = new DirectedChecker().Check(
                call,
                Sequent([], [.. passed.Select(name => Assume(name, Atom("I")))], Atom("I")),
                Library.Standard.Context);
            loops += verdict.Diagnostics[0].Code == "ROW1216" ? 1 : 0;

            // The cuts went through if the complaint is about the sequent, which was made up.
            if (verdict.Diagnostics[0].Message.Contains("I()", StringComparison.Ordinal))
            {
                var budget = new Budget(Limits.Default, default);
                var kernel = new Kernel(Library.Standard.Context, budget);
                var general = new CallElaborator(Library.Standard.Context, kernel, budget)
                    .MostGeneral((DirectedTerm.Call)call, passed.Contains);
                var proof = Library.Standard.Prove(general.Conclusion, call).Value;
                accepted += new Laws(Library.Standard.In(seed / 2 % 8), 3).Natural(proof) > 0 ? 1 : 0;
            }

            DirectedTerm Path(int depth)
            {
                var name = make.Pick<string>(
                    depth == 0 ? ["", "unit"] : ["", "unit", "compose", "compose", "reverse", "both"]);
                if (name == "")
                {
                    passed.Add(make.Name("h"));
                    return Var(passed[^1]);
                }

                return Call(
                    name, [.. Library.Standard.Proofs[name].Conclusion.Hypotheses.Select(_ => Path(depth - 1))]);
            }
        }

        Assert.InRange(accepted, 80, 200);
        Assert.InRange(loops, 10, 100);
    }

    private static DirectedTerm Expand(DirectedTerm.Var h, DirectedType type) => type switch
    {
        DirectedType.Hom(DirectedObject.Var, DirectedObject.Var) => h.LetRefl(Refl),
        DirectedType.Tensor(var left, var right) =>
            h.LetPair("h", "h", (l, r) => Pair(Expand(l, left), Expand(r, right))),
        DirectedType.Arrow(var left, var right) => Lam("h", a => h.LetApp(Expand(a, left), "h", r => Expand(r, right))),
        DirectedType.End end => Gen("x", x => h.LetAt(x, "h", r => Expand(r, end.Body))),
        DirectedType.Coend coend => h.LetPack("x", "h", (x, r) => Pack(x, Expand(r, coend.Body))),
        _ => h,
    };

    private static int Tried(Func<int> law)
    {
        try
        {
            return law();
        }
        catch (TooLargeException)
        {
            return 0;
        }
    }
}
