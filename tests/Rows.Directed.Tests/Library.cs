using Rows.Directed.Tests.Model;

namespace Rows.Directed.Tests;

/// <summary>A checked program, with the proof of each definition.</summary>
internal sealed class Library
{
    public const string Declarations = """
        category A
        category B
        functor F(+A) : B
        functor G(-A, +A) : A
        functor Op(-A) : A
        functor C() : A
        type I()
        type P(+A)
        type R(-A)
        type Q(+B)
        type H(-A, +A)

        """;

    private readonly System.Collections.Concurrent.ConcurrentDictionary<int, World> _worlds = new();

    public Library(SourceFile source)
    {
        Program = DirectedParser.ParseProgram(source).Value;
        var program = new DirectedChecker().Check(Program).Value;
        Context = program.Context;
        Proofs = new(program.Definitions.Select(one => KeyValuePair.Create(one.Name, one.Elaborate().Value)));
    }

    public static Library Standard { get; } = new(Declarations + """
        def unit (x : A) : |- hom(x, x) = refl
        def compose (x y z : A) : f : hom(x, y), g : hom(y, z) |- hom(x, z) = let refl = f in g
        def reverse (x y : A) : f : hom(x, y) |- hom(Op(y), Op(x)) = let refl = f in refl
        def both (w x y z : A) : f : hom(w, x), g : hom(y, z) |- hom(G(x, y), G(w, z)) =
          let refl = f in let refl = g in refl
        def act (x y : A) : p : P(x), f : hom(x, y) |- P(y) = let refl = f in p
        def close (x : A) : f : hom(x, x) |- coend y : A. hom(y, y) = [x, f]
        """);

    public DirectedProgram Program { get; }

    public DirectedContext Context { get; }

    public OrderedDictionary<string, Proof> Proofs { get; }

    public Meaning In(int world) =>
        new(_worlds.GetOrAdd(world, seed => new World(Program, seed)), name => Proofs[name]);

    public Result<Proof> Derive(ProofStep step) => new DirectedChecker().Derive(step, Context);

    public Result<Proof> Prove(DirectedSequent sequent, DirectedTerm term) =>
        new DirectedChecker().Check(term, sequent, Context).Then(proved => proved.Elaborate());

    public Proof Prove(string sequent, string term) =>
        Prove(DirectedParser.ParseSequent(sequent).Value, DirectedParser.ParseTerm(term).Value).Value;
}
