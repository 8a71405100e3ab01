using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>Applies the rules forwards at random, and requires the checker and Ix to agree with the outcome.</summary>
public sealed class RwPropertyTests
{
    private const int Rounds = 60;

    private const string Postulates = "postulate A : *\npostulate F : * -> *\npostulate G : * -> * -> *\n";

    private static readonly string[] Givens =
    [
        "a <=[L] b", "b <=[L] c", "a <=[R] b", "b <=[R] c", "c <=[L] a", "a + b ~ c", "c + d ~ e",
        "<x : A> + a ~ b", "d + <(l) : F A> ~ a", "F a <=[L] d", "b <=[R] F e", "e <=[L] <x : A>",
    ];

    private static readonly string[] Lifts =
        ["F ({0})", @"(\t. t -> t) ({0})", @"(\(t : *). A) ({0})", "G ({0}) A", @"(\t. Pi <y : t>) ({0})"];

    [Theory]
    [InlineData("minimal")]
    [InlineData("scoped")]
    [InlineData("simple")]
    public void WhateverTheRulesOfEntailmentDeriveIsFound(string theory)
    {
        var random = new Random(1);
        for (var round = 0; round < Rounds; round++)
        {
            var givens = random.GetItems(Givens, 4);
            var wanted = Derive(givens, random);

            RequireTranslation(
                $$"""
                postulate need : forall (p : Constraint). p => A
                def f : forall (a b c d e : Row *) (l : Label). ({{string.Join(", ", givens)}}) => A =
                  need @({{wanted}})
                """,
                theory);
        }
    }

    [Fact]
    public void TypesThatDifferOnlyInTheirSingletonsHaveACoercion()
    {
        for (var seed = 0; seed < Rounds; seed++)
        {
            var forms = new Random(-seed - 1);
            string Variation() => Type(new Random(seed), forms, 4, "A");

            RequireTranslation($"def f : forall (r : Row *). ({Variation()}) -> {Variation()} = \\x. x", "simple");
        }
    }

    private static void RequireTranslation(string program, string theory)
    {
        var rows = new RowsEngine(new RowsOptions { Theory = RowTheory.Named(theory) });

        var verdict =
            rows.Rw.Check(Postulates + program).Then(typed => typed.Translate()).Then(ix => rows.Ix.Check(ix));

        Assert.True(verdict.Succeeded, $"{program}\n{verdict}");
    }

    // A predicate is its rows, and the operator after each but the last.
    private static string Derive(string[] givens, Random random)
    {
        string[] operators = [" <=[L] ", " <=[R] ", " + ", " ~ "];
        var known = givens
            .Select(
                given => (Form: operators.First(given.Contains), Rows: given.Split(operators, StringSplitOptions.None)))
            .ToList();
        foreach (var (_, rows) in known.FindAll(fact => fact.Rows.Length == 3))
        {
            known.AddRange((operators[0], [rows[0], rows[2]]), (operators[1], [rows[1], rows[2]]));
        }

        for (var step = 0; step < 8; step++)
        {
            var ((form, rows), lift) = (known[random.Next(known.Count)], Lifts[random.Next(Lifts.Length)]);
            known.Add((form, Array.ConvertAll(rows, row => lift.Replace("{0}", row, StringComparison.Ordinal))));
            known.AddRange(
                (from first in known
                 from second in known
                 where first is { Rows.Length: 2 } && first.Form == second.Form && first.Rows[1] == second.Rows[0]
                 select (first.Form, new[] { first.Rows[0], second.Rows[1] })).OrderBy(_ =>
                     random.Next()).Take(2).ToList());
        }

        var last = known[^random.Next(1, 4)];
        return last.Rows is [var left, var right, var whole]
            ? $"{left} + {right} ~ {whole}"
            : string.Join(last.Form, last.Rows);
    }

    private static string Singleton(string type, int form) =>
        form switch { 0 => $"Pi <x : {type}>", 1 => $"Sigma <x : {type}>", _ => $"#x |> {type}" };

    private static string Type(Random shapes, Random forms, int depth, string leaf)
    {
        string Part(string? inner = null) => $"({Type(shapes, forms, depth - 1, inner ?? leaf)})";

        return (depth == 0 ? -1 : shapes.Next(10)) switch
        {
            -1 => leaf,
            0 => $"{Part()} -> {Part()}",
            1 => $"forall t. {Part("t")}",
            2 => $"r <= r => {Part()}",
            3 => $"Pi <p : {Part()}, q : {Part()}>",
            4 => $"Sigma <p : {Part()}, q : {Part()}>",
            5 => $@"Pi ((\(u : *). {Part("u")}) r)",
            6 => $@"Sigma ((\(u : *). {Part("u")}) r)",
            _ => Singleton(Part(), forms.Next(3)),
        };
    }
}
