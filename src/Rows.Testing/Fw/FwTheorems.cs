using FsCheck;
using Rows.Syntax;
using static Rows.Testing.FwGenerators;
using static Rows.Testing.FwRuns;

namespace Rows.Testing;

/// <summary>The metatheory of Fω⊗⊕, as properties of its checker, its reductions and its evaluator.</summary>
public static class FwTheorems
{
    // No generated type or term comes near this. A changed term may loop, and is followed for fewer.
    private const int MostSteps = 20_000;
    private const int StepsOfAMutant = 500;

    private static readonly Sampler<Ordered> OrderedTypes =
        Types().Then((type, choices) => new Ordered(type, choices.Below(1_000)));

    private static readonly Sampler<FwTerm> BareTerms = Terms().Then((typed, _) => typed.Term);

    /// <summary>If A ⟶ B and A ⟶ C, then B and C reduce to one type.</summary>
    public static Property LocalConfluence() => Claim.ForAll(OrderedTypes, drawn =>
    {
        var (order, reducts) = (new Random(drawn.Order), Reducts(drawn.Type).ToArray());
        order.Shuffle(reducts);
        if (reducts is [var left, var right, ..])
        {
            Alike(Reduce(left, order), Reduce(right, order), $"the reducts {left} and {right} do not meet");
        }
    });

    /// <summary>Reducing a type in a random order ends, in the normaliser's answer, and keeps the kind.</summary>
    public static Property StrongNormalization() => Claim.ForAll(OrderedTypes, drawn =>
    {
        var end = Reduce(drawn.Type, new Random(drawn.Order));
        Alike(NormalForm(drawn.Type), end, "reduction and the normaliser disagree");
        Claim.Equal(KindOf(drawn.Type), KindOf(end), "reduction changes the kind");
        Claim.That(AreEquivalent(drawn.Type, end), () => $"the type is not equivalent to its normal form {end}");
    });

    /// <summary>Two types, which differ at one place, are equivalent just when their normal forms agree.</summary>
    public static Property EquivalenceAgreesWithNormalForms() => Claim.Classify(
        Types().Then((type, choices) => (Type: type, Changed: Mutation.Graft<FwType, FwType>(type, choices))),
        pair =>
        {
            if (Checker.KindOf(pair.Changed, FwGenerators.Context) is not { Succeeded: true, Value: var kind })
            {
                return "ill kinded";
            }

            var agree = kind == KindOf(pair.Type) && NormalForm(pair.Type).AlphaEquals(NormalForm(pair.Changed));
            Claim.Equal(agree, AreEquivalent(pair.Type, pair.Changed), "equivalence and normal forms disagree");
            return agree ? "equivalent" : "different";
        });

    /// <summary>Each term in the run of a well-typed one is a value, takes a step, or raises an error.</summary>
    public static Property Progress() => Claim.ForAll(Terms(), typed =>
    {
        HasType(typed.Term, typed.Type, "the generated term");
        Claim.That(!Steps(typed.Term).Skip(MostSteps).Any(), () => "evaluation does not end");
    });

    /// <summary>If E : A and E ⟶ F, then F : A, at every step of a run.</summary>
    public static Property Preservation() => Claim.ForAll(Terms(), typed =>
    {
        foreach (var term in Steps(typed.Term).Take(MostSteps))
        {
            HasType(term, typed.Type, "a reduct");
        }
    });

    /// <summary>The evaluator gives a program the value, or the error, that small steps give it.</summary>
    public static Property EvaluatorAgreesWithSmallSteps() => Claim.Classify(Programs(), program =>
    {
        var accepted = Claim.Succeeds(Checker.Check(program), "the generated program is refused");
        var term = accepted.Definitions.Reverse()
            .Aggregate(FwBuilder.Var("main"), (body, def) => new FwTerm.Let(def.Name, def.Body, body));
        var run = Evaluator.Evaluate(accepted);
        Claim.Equal(Slow(term), Outcome(run), "the evaluator disagrees with small steps");
        return run.Succeeded ? "value" : "run-time error";
    });

    /// <summary>A term with compact evidence has the type and the outcome of its expansion.</summary>
    public static Property CompactEvidenceAgreesWithExpansion() =>
        Claim.ForAll(Terms(), typed => AgreesWithExpansion(typed.Term, typed.Type));

    /// <summary>A well-typed term that is changed at one place is refused, or is still safe to run.</summary>
    public static Property Refusal() => Claim.Classify(
        BareTerms.Then((term, choices) => new FwMutation(choices).Of(term)),
        term =>
        {
            if (Checker.Infer(term, FwRuns.Context) is not { Succeeded: true, Value: var type })
            {
                return "refused";
            }

            var (count, last) = Steps(term).Prepend(term).Take(StepsOfAMutant + 1).Index().Last();
            HasType(last, type, "a reduct of an accepted term");
            if (count < StepsOfAMutant)
            {
                Claim.Equal(Fast(last), Fast(term), "the evaluator disagrees with small steps");
                AgreesWithExpansion(term, type);
            }

            return "accepted";
        });

    /// <summary>Parsing a printed program gives the program, with its compact evidence expanded.</summary>
    public static Property PrintThenParse() => SyntaxLaws.PrintThenParse(
        Programs().Then((program, _) => program.Expand()), text => FwParser.ParseProgram(text));

    /// <summary>Parsing a printed type gives the type.</summary>
    public static Property PrintThenParseTypes() =>
        SyntaxLaws.PrintThenParse(Types(), text => FwParser.ParseType(text));

    /// <summary>The substitution lemmas, for a term put into a term.</summary>
    public static Property TermSubstitution() => SyntaxLaws.Substitution<FwTerm, FwTerm, FwTerm>(
        BareTerms, FwBuilder.Var, (term, name, replacement) => term.Substitute(name, replacement));

    /// <summary>The substitution lemmas, for a type put into a type.</summary>
    public static Property TypeSubstitution() => SyntaxLaws.Substitution<FwType, FwType, FwType>(
        Types(), FwBuilder.TypeVar, (type, name, replacement) => type.Substitute(name, replacement));

    /// <summary>The substitution lemmas, for a type put into a term.</summary>
    public static Property TypeInTermSubstitution() => SyntaxLaws.Substitution<FwTerm, FwTerm, FwType>(
        BareTerms, FwBuilder.TypeVar, (term, name, replacement) => term.Substitute(name, replacement));

    private static void AgreesWithExpansion(FwTerm term, FwType type)
    {
        var plain = term.Expand();
        HasType(plain, type, "the expansion");
        Claim.Equal(Fast(plain), Fast(term), "compact evidence disagrees with its expansion");
    }

    private static ImmutableArray<FwType> Reducts(FwType type) =>
        Claim.Succeeds(Reduction.Reducts(type, FwGenerators.Context), "a type on the way is ill kinded");

    private static FwType Reduce(FwType type, Random order)
    {
        for (var steps = 0; Reducts(type) is [_, ..] reducts; steps++)
        {
            Claim.That(steps < MostSteps, () => "reduction does not end");
            type = reducts[order.Next(reducts.Length)];
        }

        return type;
    }

    private static FwKind KindOf(FwType type) =>
        Claim.Succeeds(Checker.KindOf(type, FwGenerators.Context), "the type is ill kinded");

    private static FwType NormalForm(FwType type) =>
        Claim.Succeeds(Checker.Normalize(type, FwGenerators.Context), "the type has no normal form");

    private static bool AreEquivalent(FwType left, FwType right) =>
        Claim.Succeeds(Checker.AreEquivalent(left, right, FwGenerators.Context), "the types cannot be compared");

    private static void Alike(FwType left, FwType right, string otherwise) =>
        Claim.That(left.AlphaEquals(right), () => $"{otherwise}:\n{left}\n{right}");

    /// <summary>A type, and the seed of an order in which to reduce it.</summary>
    private sealed record Ordered(FwType Type, int Order)
    {
        public override string ToString() => Type.ToString();
    }
}
