using FsCheck;
using Rows.Syntax;
using Rows.Target;
using static Rows.Testing.IxGenerators;
using static Rows.Testing.IxInterpreter;
using static Rows.Testing.IxRuns;

namespace Rows.Testing;

/// <summary>The metatheory of Ix, as properties of its checker and its normaliser.</summary>
public static class IxTheorems
{
    private static readonly Sampler<IxTerm> AnnotatedTerms = Terms().Then((typed, _) => typed.Term.As(typed.Type));

    /// <summary>If M : T, then nf(M) : T and nf(M) : nf(T), and M is convertible with nf(M).</summary>
    public static Property NormalFormsKeepTheirType() => Claim.ForAll(Terms(), typed =>
    {
        var (term, type) = typed;
        var normal = NormalForm(term, type);
        HasType(normal, type, "the normal form");
        HasType(normal, NormalForm(type, IxBuilder.Star), "the normal form");
        Claim.That(
            Claim.Succeeds(Checker.AreEquivalent(term.As(type), normal), "the normal form cannot be compared"),
            () => $"the term is not convertible with its normal form {normal}");
    });

    /// <summary>nf(nf(M)) = nf(M)</summary>
    public static Property NormalizingTwiceChangesNothing() => Claim.ForAll(Terms(), typed =>
    {
        var once = NormalForm(typed.Term, typed.Type);
        var twice = NormalForm(once, typed.Type);
        Claim.That(once.AlphaEquals(twice), () => $"the normal form is not normal:\n{once}\n{twice}");
    });

    /// <summary>For a function F into data, a naive interpreter gives F M, F nf(M) and nf(F M) one value.</summary>
    public static Property NormalFormsKeepTheirMeaning() => Claim.ForAll(Observed(), call =>
    {
        static IxTerm Normal(IxTerm term) => Claim.Succeeds(Checker.Normalize(term), "the term has no normal form");
        var (whole, argument) = (Normal(call), Normal(call.Argument));
        Claim.Equal(Meaning(call), Meaning(whole), "normalising changes the value");
        Claim.Equal(Meaning(call), Meaning(call with { Argument = argument }), "normalising changes the argument");
    });

    /// <summary>For a definition f into data, f M and f N are convertible just when they have one value.</summary>
    public static Property ConversionAgreesWithMeaning() => Claim.Classify(
        Observed().Then((call, choices) => (Call: call, Other: Mutate(call.Argument, choices))),
        drawn =>
        {
            var ((function, argument), f) = (drawn.Call, IxBuilder.Var("observe"));
            var type = Claim.Succeeds(Checker.Infer(function), "the function is refused");
            var context = IxContext.Empty.WithDeclaration(IxBuilder.Def("observe", type, function));
            var verdict = Checker.AreEquivalent(f.Apply(argument), f.Apply(drawn.Other), context);
            if (!verdict.Succeeded)
            {
                return "ill typed";
            }

            var same = Meaning(drawn.Call) == Meaning(function.Apply(drawn.Other));
            Claim.Equal(same, verdict.Value, "conversion and the interpreter disagree");
            return same ? "convertible" : "different";
        });

    /// <summary>A type is in its least sort and in those above, and in none below.</summary>
    public static Property SortsAreStratified() => Claim.ForAll(Types(), typed =>
    {
        var (type, level) = (typed.Term, ((IxTerm.Sort)typed.Type).Level);
        var inferred = Claim.Succeeds(Checker.Infer(type), "the type is refused");
        Claim.Equal(typed.Type, inferred, "the sort is not the least");
        HasType(type, IxBuilder.Sort(level + 1), "the type");
        Claim.That(
            level == 0 || !Checker.Check(type, IxBuilder.Sort(level - 1)).Succeeded,
            () => "the type is accepted in a sort that is too small");
    });

    /// <summary>A well-typed term that is changed at one place is refused, or is still safe to run.</summary>
    public static Property Refusal() => Claim.Classify(
        DataTerms().Then((typed, choices) => new IxTypedTerm(Mutate(typed.Term, choices), typed.Type)),
        typed =>
        {
            if (!Checker.Check(typed.Term, typed.Type).Succeeded)
            {
                return "refused";
            }

            var normal = NormalForm(typed.Term, typed.Type);
            Claim.Equal(Meaning(typed.Term), Meaning(normal), "normalising changes the value");
            Claim.That(Inhabits(normal, typed.Type), () => $"an accepted term gives {normal}, of another type");
            return "accepted";
        });

    /// <summary>Parsing a printed term gives the term.</summary>
    public static Property PrintThenParse() =>
        SyntaxLaws.PrintThenParse(AnnotatedTerms, text => IxParser.ParseTerm(text));

    /// <summary>The substitution lemmas.</summary>
    public static Property TermSubstitution() => SyntaxLaws.Substitution<IxTerm, IxTerm, IxTerm>(
        AnnotatedTerms, IxBuilder.Var, (term, name, replacement) => term.Substitute(name, replacement));

    private static IxTerm Mutate(IxTerm term, Choices choices) => choices.Pick(
        (1, () => Mutation.Graft<IxTerm, IxTerm>(term, choices)),
        (1, () => Mutation.Change<IxTerm, IxTerm>(term, choices, part => Slip(part)!, part => Slip(part) is not null)));

    // The mistakes that a compiler makes: a number that is off by one, parts that are exchanged.
    private static IxTerm? Slip(IxTerm term) => term switch
    {
        IxTerm.Numeral(var value) => new IxTerm.Numeral(value + 1),
        IxTerm.Index(var value) => new IxTerm.Index(value + 1),
        IxTerm.FSuc => new IxTerm.FSuc(term),
        IxTerm.Fst(var pair) => new IxTerm.Snd(pair),
        IxTerm.Snd(var pair) => new IxTerm.Fst(pair),
        IxTerm.Inl(var value) => new IxTerm.Inr(value),
        IxTerm.Inr(var value) => new IxTerm.Inl(value),
        IxTerm.Pair(var first, var second) => new IxTerm.Pair(second, first),
        IxTerm.ElimSum t => t with { OnLeft = t.OnRight, OnRight = t.OnLeft },
        _ => null,
    };

    // Judges a value against a data type without the checker, which is what is on trial.
    private static bool Inhabits(IxTerm value, IxTerm type) => (value, type) switch
    {
        (IxTerm.Numeral, IxTerm.Nat) or (IxTerm.Tt, IxTerm.Top) => true,
        (IxTerm.Index(var i), IxTerm.Ix(IxTerm.Numeral(var bound))) => i < bound,
        (IxTerm.Inl(var payload), IxTerm.Sum(var left, _)) => Inhabits(payload, left),
        (IxTerm.Inr(var payload), IxTerm.Sum(_, var right)) => Inhabits(payload, right),
        (IxTerm.Pair(var first, var second), IxTerm.Sigma(var x, var domain, var body)) => Inhabits(first, domain)
            && Inhabits(second, NormalForm(body.Substitute(x, first.As(domain)), IxBuilder.Star)),
        _ => false,
    };
}
