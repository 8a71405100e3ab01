using Rows.Syntax;
using static Rows.Target.Tests.IxText;

namespace Rows.Target.Tests;

/// <summary>The row library checks, and translations written by hand compute with it.</summary>
public sealed class IxRowLibraryTests
{
    public const string Path = "src/Rows.Typing/Rw/rows.ix";

    // The whole row holds its fields in the order C, A, B, so that a wrong index shows.
    private const string Literals = """
        postulate A : * postulate B : * postulate C : * postulate a : A postulate b : B postulate c : C
        postulate Text : * postulate nil : Text postulate cat : Text -> Text -> Text
        postulate show : (t : *) -> t -> Text
        postulate List : * -> *
        def rA : Row * = rowOne * A
        def rB : Row * = rowOne * B
        def rC : Row * = rowOne * C
        def rAB : Row * = rowOf * 2 (A, B, tt)
        def rCB : Row * = rowOf * 2 (C, B, tt)
        def all : Row * = rowOf * 3 (C, A, B, tt)
        def x : Pi all = recordOf all (c, a, b, tt)
        def a_b : RowComb * rA rB rAB =
          combOf * rA rB rAB (left (#0, refl), right (#0, refl), tt) ((#0, refl), tt) ((#1, refl), tt)
        def b_c : RowComb * rB rC rCB =
          combOf * rB rC rCB (right (#0, refl), left (#0, refl), tt) ((#1, refl), tt) ((#0, refl), tt)
        def ab_c : RowComb * rAB rC all = combOf * rAB rC all
          (right (#0, refl), left (#0, refl), left (#1, refl), tt) ((#1, refl), (#2, refl), tt) ((#0, refl), tt)
        def a_cb : RowComb * rA rCB all = combAssocRight * rA rB rC rAB rCB all a_b b_c ab_c
        def ab_c' : RowComb * rAB rC all = combAssocLeft * rA rB rC rAB rCB all a_b b_c a_cb
        def fields : (r : Row *) -> Pi r -> Text = \r. fold r Text (\_ t _ _ _ _ _ _. show t) cat nil
        def which : (r : Row *) -> Sigma r -> Text = \r. ana * (\t. t) r Text (\_ t _ _ _ _ _ _. show t)
        """;

    private const int Width = 200;

    private const string AllFields = "cat (show C c) (cat (show A a) (cat (show B b) nil))";

    private static readonly CheckedIxProgram Library = Check(Repository.Read(Path).Text).Value;
    private static readonly IxContext Context = Check(Literals, Library.Context).Value.Context;

    [Fact]
    public void TheLibraryHasNoPostulate() =>
        Assert.All(Library.Definitions, definition => Assert.NotNull(definition.Body));

    [Theory]
    [InlineData("Row *", "(n : Nat) ** (Ix n -> *)")]
    [InlineData("RowSub *", @"\p q. (i : Ix p.1) -> (j : Ix q.1) ** p.2 i == q.2 j")]
    [InlineData("RowComb *", """
        \p q r. ((k : Ix r.1) -> ((i : Ix p.1) ** p.2 i == r.2 k) + ((j : Ix q.1) ** q.2 j == r.2 k))
          ** RowSub * p r ** RowSub * q r
        """)]
    [InlineData("rowMap * * List all", "rowOf * 3 (List C, List A, List B, tt)")]
    [InlineData(@"rowMap (* -> *) * (\f. f A) (rowOf (* -> *) 2 (List, \t. t, tt))", "rowOf * 2 (List A, A, tt)")]
    [InlineData("rowOf * 1 (A, tt)", "rA")]
    [InlineData("rowMap * * List (rowEmpty *)", "rowOf * 0 tt")]
    [InlineData("Pi (rowMap * * List rAB)", "Pi (rowCons * (List A) (rowOne * (List B)))")]
    public void AreConvertible(string left, string right) =>
        Assert.True(new IxChecker().AreEquivalent(Term(left), Term(right), Context).Value);

    [Theory]
    [InlineData("fields all x", AllFields)]
    [InlineData("fields (rowEmpty *) (prj (rowEmpty *) all (subEmpty * all) x)", "nil")]
    [InlineData("prj all all (subRefl * all) x #2", "b")]
    [InlineData("prj rB all (subTrans * rB rAB all (subRight * rA rB rAB a_b) (subLeft * rAB rC all ab_c)) x #0", "b")]
    [InlineData("inj rAB all (subOf * rAB all ((#1, refl), (#2, refl), tt)) (#0, a)", "(#1, a)")]
    [InlineData(@"fields all (rowConcat rAB rC all ab_c (recordOf rAB (a, b, tt)) (\_. c))", AllFields)]
    [InlineData(@"fields all (rowConcat rAB rC all ab_c' (recordOf rAB (a, b, tt)) (\_. c))", AllFields)]
    [InlineData(@"rowConcat rC rAB all (combSwap * rAB rC all ab_c) (\_. c) (recordOf rAB (a, b, tt)) #2", "b")]
    [InlineData(@"fields all (rowConcat rA rCB all a_cb (\_. a) (recordOf rCB (c, b, tt)))", AllFields)]
    [InlineData("rowConcat (rowEmpty *) all all (combEmptyLeft * all) (recordOf (rowEmpty *) tt) x #1", "a")]
    [InlineData("rowConcat all (rowEmpty *) all (combEmptyRight * all) x (recordOf (rowEmpty *) tt) #1", "a")]
    [InlineData(@"rowBranch rAB rC all Text ab_c (which rAB) (\_. nil) (#2, b)", "show B b")]
    [InlineData(@"rowBranch rAB rC all Text ab_c (\_. nil) (which rC) (#0, c)", "show C c")]
    [InlineData("subMap * * List rAB all ab_c.2.1 #1", "(#2, refl)")]
    [InlineData("(combMap * * List rAB rC all ab_c).1 #2", "left (#1, refl)")]
    [InlineData("subConcat * rB rC rCB rAB rC all b_c ab_c a_b.2.2 (subRefl * rC) #1", "(#2, refl)")]
    [InlineData("(ab_c'.2.1 #0, ab_c'.2.1 #1, ab_c'.2.2 #0)", "((#1, refl), (#2, refl), (#0, refl))")]
    [InlineData(@"let s = rowSplit * all #1 in (s.1.1, s.2.1.1, s.2.2.1.1, s.2.1.2 #0, s.2.1.2 #1)", "(1, 2, 1, C, A)")]
    [InlineData(@"syn (* -> *) (\f. f A -> f A) (rowOne (* -> *) List) (\_ _ _ _ _ _ _ _ v. v) #0", @"\v. v")]
    public void Computes(string term, string value) => Assert.Equal(Term(value), Normalize(term));

    [Theory]
    [InlineData(0, "nil", "c", "cat (show A a) (cat (show B b) nil)")]
    [InlineData(1, "cat (show C c) nil", "a", "cat (show B b) nil")]
    [InlineData(2, "cat (show C c) (cat (show A a) nil)", "b", "nil")]
    public void AStepCanUseItsEvidence(int index, string before, string own, string after)
    {
        var term = $"""
            syn * (\t. Text ** t ** Text) all (\_ t y1 z y2 p q _. let front = prj z all q.2.1 x in (
              fields y1 (prj y1 z p.2.1 front),
              prj (rowOne * t) z p.2.2 front #0,
              fields y2 (prj y2 all q.2.2 x))) #{index}
            """;
        Assert.Equal(Term($"({before}, {own}, {after})"), Normalize(term));
    }

    [Fact]
    public void AStepCanPutItsRowTogetherAgain() => Assert.Equal(Term(AllFields), Normalize("""
        syn * (\_. Text) all (\_ t y1 z y2 p q _. let front = prj z all q.2.1 x in
          fields all (rowConcat z y2 all q
            (rowConcat y1 (rowOne * t) z p (prj y1 z p.2.1 front) (prj (rowOne * t) z p.2.2 front))
            (prj y2 all q.2.2 x))) #1
        """));

    [Theory]
    [InlineData("subOf * rAB all ((#2, refl), (#1, refl), tt)", "ROW0712")]
    [InlineData("subOf * rAB all ((#1, refl), (#3, refl), tt)", "ROW0711")]
    [InlineData("recordOf rAB (a, tt)", "ROW0705")]
    public void AWrongTableIsRefused(string term, string code) =>
        Assert.Equal(code, Assert.Single(new IxChecker().Infer(Term(term), Context).Diagnostics).Code);

    [Fact]
    public void AWideRowIsReversed()
    {
        var program = Check(
            $"""
            def up : Row * = rowOf * {Width} {Table(i => $"Ix {i + 1}")}
            def down : Row * = rowOf * {Width} {Table(i => $"Ix {Width - i}")}
            def y : Pi down = prj down up
              (subOf * down up {Table(i => $"(#{Width - 1 - i}, refl)")}) (recordOf up {Table(i => $"#{i}")})
            """,
            Library.Context);
        Assert.Equal(IxBuilder.Index(Width - 4), new IxChecker().Normalize(Term("y #3"), program.Value.Context).Value);
    }

    [Fact]
    public void APredicateOnAWideLiftedRowIsComparedByItsRows()
    {
        var program = $"""
            def r : Row * = rowOf * {Width} {Table(i => $"Ix {i}")}
            def lifted : Row * = rowOf * {Width} {Table(i => $"List (Ix {i})")}
            def p : RowSub * lifted lifted = subMap * * List r r (subRefl * r)
            """;
        Assert.Empty(Check(program, Context, new Limits { EvaluationSteps = 20_000_000 }).Diagnostics);
    }

    private static string Table(Func<int, string> item) =>
        $"({string.Join(", ", Enumerable.Range(0, Width).Select(item))}, tt)";

    private static IxTerm Normalize(string term) => new IxChecker().Normalize(Term(term), Context).Value;
}
