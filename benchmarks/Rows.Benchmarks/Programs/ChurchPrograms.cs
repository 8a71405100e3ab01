namespace Rows.Benchmarks;

/// <summary>Conversion problems over Church encodings, as one dependently typed checker spells them.</summary>
/// <param name="Prelude">The encodings.</param>
/// <param name="Define">A definition, from its name, type and body.</param>
/// <param name="Prove">A proof, from its type and its term, written so that the fastest engine checks it.</param>
internal sealed record ChurchPrograms(
    string Prelude, Func<string, string, string, string> Define, Func<string, string, string> Prove)
{
    public static ChurchPrograms Ix { get; } = new(
        """
        def Same : (A : *) -> A -> A -> * = \A x y. (P : A -> *) -> P x -> P y
        def same : (A : *) -> (x : A) -> Same A x x = \A x P p. p
        def Flag : * = (B : *) -> B -> B -> B
        def yes : Flag = \B t f. t
        def both : Flag -> Flag -> Flag = \a b B t f. a B (b B t f) f
        def Num : * = (N : *) -> (N -> N) -> N -> N
        def zero : Num = \N s z. z
        def next : Num -> Num = \a N s z. s (a N s z)
        def times : Num -> Num -> Num = \a b N s z. a N (b N s) z
        def scaled : Num -> Num -> Num = \a b N s z. b N (a N s) z
        def Tree : * = (T : *) -> (T -> T -> T) -> T -> T
        def tip : Tree = \T n l. l
        def fork : Tree -> Tree -> Tree = \a b T n l. n (a T n l) (b T n l)
        def full : Num -> Tree = \d. d Tree (\t. fork t t) tip
        def doubled : Num -> Tree = \d T n l. d T (\t. n t t) l
        def force : Tree -> Flag = \t. t Flag both yes
        """,
        (name, type, body) => $"def {name} : {type} = {body}",
        (_, term) => term);

    /// <summary>Coq, with conversion done by its bytecode machine.</summary>
    public static ChurchPrograms Coq { get; } = new(
        """
        Definition Same (A : Prop) (x y : A) : Prop := forall P : A -> Prop, P x -> P y.
        Definition same (A : Prop) (x : A) : Same A x x := fun P p => p.
        Definition Flag : Prop := forall B : Prop, B -> B -> B.
        Definition yes : Flag := fun B t f => t.
        Definition both (a b : Flag) : Flag := fun B t f => a B (b B t f) f.
        Definition Num : Prop := forall N : Prop, (N -> N) -> N -> N.
        Definition zero : Num := fun N s z => z.
        Definition next (a : Num) : Num := fun N s z => s (a N s z).
        Definition times (a b : Num) : Num := fun N s z => a N (b N s) z.
        Definition scaled (a b : Num) : Num := fun N s z => b N (a N s) z.
        Definition Tree : Prop := forall T : Prop, (T -> T -> T) -> T -> T.
        Definition tip : Tree := fun T n l => l.
        Definition fork (a b : Tree) : Tree := fun T n l => n (a T n l) (b T n l).
        Definition full (d : Num) : Tree := d Tree (fun t => fork t t) tip.
        Definition doubled (d : Num) : Tree := fun T n l => d T (fun t => n t t) l.
        Definition force (t : Tree) : Flag := t Flag both yes.
        """,
        (name, type, body) => $"Definition {name} : {type} := {body}.",
        (type, term) => $"({term} <: {type})");

    /// <summary>Two full trees that are built differently and share no subterm.</summary>
    public string Tree(int depth) => Program(
        "Same Tree one other",
        "same Tree one",
        Define("one", "Tree", $"full {Unary(depth)}"),
        Define("other", "Tree", $"doubled {Unary(depth)}"));

    /// <summary>A full tree, folded to one Boolean.</summary>
    public string TreeForce(int depth) =>
        Program("Same Flag (force one) yes", "same Flag yes", Define("one", "Tree", $"full {Unary(depth)}"));

    /// <summary>Two products of a number's prime factors, nested in opposite orders.</summary>
    public string Nat(int value)
    {
        string Product(string multiply) =>
            Factors(value).Aggregate(Unary(1), (product, factor) => $"({multiply} {Unary(factor)} {product})");
        return Program(
            "Same Num one other", "same Num one", Define("one", "Num", Product("times")), Define(
                "other", "Num", Product("scaled")));
    }

    private static string Unary(int value) =>
        string.Concat(Enumerable.Repeat("(next ", value)) + "zero" + new string(')', value);

    private static IEnumerable<int> Factors(int value)
    {
        for (var divisor = 2; value > 1; divisor++)
        {
            for (; value % divisor == 0; value /= divisor)
            {
                yield return divisor;
            }
        }
    }

    private string Program(string claim, string proof, params string[] definitions) =>
        string.Join('\n', [Prelude, .. definitions, Define("check", claim, Prove(claim, proof)), ""]);
}
