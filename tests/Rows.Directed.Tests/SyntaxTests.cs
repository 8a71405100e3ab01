using FsCheck;
using FsCheck.Xunit;
using Rows.Syntax;
using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

public sealed class SyntaxTests
{
    [Property(Replay = "2026,11", QuietOnSuccess = true, MaxTest = 200)]
    public void APrintedProgramParsesBack(DoNotSize<int> seed, bool unicode)
    {
        var make = new Generator(seed.Item);
        var sequent = Sequent(
            [.. Wires("A", "x", "y'"), .. Wires(make.Pick("A", "op"), "z")],
            [.. Enumerable.Range(0, make.Random.Next(3)).Select(_ => Assume("h", make.Type(3)))],
            make.Type(4));
        var program = ProgramOf(
            Category("op"), Functor("F", [Minus("op"), Plus("A")], "B"), Family("I"), Def("d", sequent, Term(4)));
        var options = new PrintOptions { Unicode = unicode, Width = make.Pick(20, 100) };
        Assert.Equal(program, DirectedParser.ParseProgram(program.Print(options)).Value);
        Assert.Equal(sequent, DirectedParser.ParseSequent(sequent.Print(options)).Value);

        DirectedTerm Term(int depth) => make.Random.Next(depth > 0 ? 12 : 3) switch
        {
            0 => Var("h"),
            1 => Refl,
            2 => Call("f", Var("h"), Call("g")),
            3 => Pair(Term(depth - 1), Term(depth - 1)),
            4 => Pack(make.Object("A"), Term(depth - 1)),
            5 => Lam("h", _ => Term(depth - 1)),
            6 => Gen("x", _ => Term(depth - 1)),
            7 => Var("h").LetRefl(Term(depth - 1)),
            8 => Var("h").LetPair("a", "b", (_, _) => Term(depth - 1)),
            9 => Var("h").LetApp(Term(depth - 1), "r", _ => Term(depth - 1)),
            10 => Var("h").LetAt(make.Object("A"), "r", _ => Term(depth - 1)),
            _ => Var("h").LetPack("x", "r", (_, _) => Term(depth - 1)),
        };
    }

    [Fact]
    public void BuildersMakeWhatTheParserDoes()
    {
        var a = Obj("a");
        var built = Def(
            "to",
            Sequent(Wires("A", "a"), [Assume("p", Atom("P", a))], End("x", "A", x => Arrow(Hom(a, x), Atom("P", x)))),
            Gen("x", _ => Lam("f", f => f.LetRefl(Var("p")))));
        Assert.Equal(DirectedParser.ParseProgram(Repository.Read("examples/yoneda.dtt")).Value.Declarations[2], built);
    }

    [Fact]
    public void OperatorsGroupToTheRight() => Assert.Equal(
        DirectedParser.ParseType("(I() * (J() * K())) -o (L() -o (end x : A. (M() -o N())))").Value,
        DirectedParser.ParseType("I() * J() * K() -o L() -o end x : A. M() -o N()").Value);

    [Fact]
    public void NothingIsCaptured()
    {
        Assert.Equal("end x1 : A. hom(x, x1)", End("x", "A", x => Hom(Obj("x"), x)).ToString());
        Assert.Equal(
            "end x1 : A. hom(x, x1)", End("x", "A", x => Hom(Obj("y"), x)).Substitute("y", Obj("x")).ToString());
        Assert.Equal(
            "let (h1, h2) = h in (h1, (h2, h))",
            Var("h").LetPair("h", "h", (l, r) => Pair(l, Pair(r, Var("h")))).ToString());
        Assert.Equal(
            @"\g1. let refl = g in g1", Lam("g", g => Var("f").LetRefl(g)).Substitute("f", Var("g")).ToString());
        Assert.Equal(@"\@x1. [x, refl]", Gen("x", _ => Pack(Obj("y"), Refl)).Substitute("y", Obj("x")).ToString());
    }
}
