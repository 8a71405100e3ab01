using FsCheck;
using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Testing;

/// <summary>
/// The theorems of Rω, as properties. The Ix checker judges every translation. A null theory is the simple one.
/// </summary>
public static class RwTheorems
{
    private static readonly IxChecker Target = new();
    private static readonly IxTerm Main = new IxTerm.Var("main");

    /// <summary>A kind κ translates to a type of Ix, and a type of kind κ to a term of type ⟦κ⟧.</summary>
    public static Property KindingIsSound(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        var kinded = RwGenerators.Kinds()
            .Then((kind, choices) => (Kind: kind, Open: RwGenerators.Types(kind, theory).Draw(choices)));
        return Claim.ForAll(kinded, drawn =>
        {
            var (type, context) = (drawn.Open.Type, drawn.Open.Context);
            Claim.Equal(drawn.Kind, Claim.Succeeds(checker.KindOf(type, context), "the type is refused"), "wrong kind");
            var kind = drawn.Open.Variables.Reverse()
                .Aggregate(drawn.Kind, (result, binder) => new RwKind.Arrow(binder.Kind!, result));
            var expected = IxParser.ParseTerm(Translate(kind)).Value;
            var translation = WellTyped(checker.Translate(type, context));
            Claim.Succeeds(Target.Check(Main, expected, translation.Context), "the translation is not of its kind's");
        });
    }

    /// <summary>Types that are equivalent without E-SING are found so, and translate to convertible terms.</summary>
    public static Property EquivalenceIsSound(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        var pairs = RwGenerators.Kinds().Then((kind, choices) => RwGenerators.Equivalences(kind, theory).Draw(choices));
        return Claim.ForAll(pairs, pair =>
        {
            Claim.That(
                Claim.Succeeds(checker.AreEquivalent(pair.Left, pair.Right, pair.Context), "a type is refused"),
                () => "the types are not found equivalent");
            var left = WellTyped(checker.Translate(pair.Left, pair.Context));
            var right = WellTyped(checker.Translate(pair.Right, pair.Context));
            var normal = Claim.Succeeds(Target.Normalize(Main, right.Context), "a translation has no normal form");
            Claim.That(
                Claim.Succeeds(Target.AreEquivalent(Main, normal, left.Context), "the translations differ in type"),
                () => "the translations are not convertible");
        });
    }

    /// <summary>The solver proves what follows, and its evidence translates to a term of type ⟦π⟧.</summary>
    public static Property EntailmentIsSound(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        var entailments = new Sampler<RwOpenType>(choices => choices.OneIn(5)
            ? new RwOpenType([], [], RwGenerators.Constraints(theory).Draw(choices))
            : RwGenerators.Entailments(theory).Draw(choices));
        return Claim.ForAll(entailments, open =>
            WellTyped(Claim.Succeeds(checker.Entail(open.Type, open.Context), "no proof is found").Translate()));
    }

    /// <summary>
    /// The solver proves all that the rules for containment and combination derive from a few givens, and its evidence
    /// is well typed.
    /// </summary>
    public static Property EntailmentIsComplete(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        Result<RwJudgement> Entail(RwType type, RwContext context) => type switch
        {
            RwType.Forall(var binder, var body) => Entail(body, context.WithTypeVariable(binder.Name, binder.Kind!)),
            RwType.Qualified(var given, var body) => Entail(body, context.WithGiven(given)),
            _ => checker.Entail(type, context),
        };
        return ClosureProblem.EachGoal(theory, FactNotation.Rw, text =>
            Entail(RwParser.ParseType(text).Value, RwContext.Empty)
                .Then(proof => proof.Translate()).Then(evidence => Target.Check(evidence)));
    }

    /// <summary>
    /// Whatever the checker accepts, with all of its annotations or with fewer, translates to a well-typed program.
    /// </summary>
    public static Property TranslationIsSound(IRowTheory? theory = null) =>
        OfAccepted(theory, accepted => WellTyped(accepted.Translate()));

    /// <summary>The checker accepts each generated program when it is fully annotated.</summary>
    public static Property AnnotatedProgramsAreAccepted(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        return Claim.ForAll(
            RwGenerators.Programs(theory), program => Claim.Succeeds(checker.Check(program), "the program is refused"));
    }

    /// <summary>
    /// Under the simple theory, the translation computes what a naive interpreter does, which passes types at run
    /// time, keys records by label, and reads no evidence.
    /// </summary>
    public static Property TranslationKeepsMeaning() => TranslationKeepsMeaning(RowTheory.Simple);

    /// <summary>
    /// The same under another theory, whose labels must be their own keys. No program repeats a label, even if the
    /// theory would allow it.
    /// </summary>
    public static Property TranslationKeepsMeaning(IRowTheory theory)
    {
        Guard.IsNotNull(theory);
        return OfAccepted(
            theory,
            accepted => RwInterpreter.Run(accepted).ClaimIs(Run(accepted)),
            madeFor: RowShapes.WithDistinctLabels(theory));
    }

    /// <summary>Putting each annotated <c>let</c>'s term for its variable keeps types and values.</summary>
    public static Property SubstitutionKeepsTypesAndValues(IRowTheory? theory = null)
    {
        var checker = new RwChecker(theory);
        return Claim.ForAll(RwGenerators.Programs(theory), program =>
        {
            var inlined = program.Rewrite<RwTerm>(term => term is RwTerm.Let(var name, { } type, var value, var body)
                ? body.Substitute(name, new RwTerm.Annotated(value, type))
                : term);
            Claim.Equal(
                Run(Claim.Succeeds(checker.Check(program), "the program is refused")),
                Run(Claim.Succeeds(checker.Check(inlined), "after substitution the program is refused")),
                "substitution changes the value");
        });
    }

    /// <summary>Parsing a printed program gives the same tree. An alias in it holds a type of any kind.</summary>
    public static Property PrintThenParse() => SyntaxLaws.PrintThenParse(
        RwGenerators.Programs(null, Annotations.Some).Then((program, choices) =>
        {
            var open = RwGenerators.Types(RwGenerators.Kinds().Draw(choices)).Draw(choices);
            return new RwProgram(program.Declarations.Add(new RwDecl.Alias("T", open.Variables, open.Type)));
        }),
        text => RwParser.ParseProgram(text));

    /// <summary>The substitution lemmas, for terms put into terms.</summary>
    public static Property TermSubstitution() => SyntaxLaws.Substitution<RwProgram, RwTerm, RwTerm>(
        RwGenerators.Programs(), name => new RwTerm.Var(name), (term, name, part) => term.Substitute(name, part));

    /// <summary>The substitution lemmas, for types put into terms, and so into the types that those hold.</summary>
    public static Property TypeSubstitution() => SyntaxLaws.Substitution<RwProgram, RwTerm, RwType>(
        RwGenerators.Programs(), name => new RwType.Var(name), (term, name, part) => term.Substitute(name, part));

    private static Property OfAccepted(IRowTheory? theory, Action<CheckedRwProgram> claims, IRowTheory? madeFor = null)
    {
        var checker = new RwChecker(theory);
        var programs = new Sampler<RwProgram>(choices =>
            RwGenerators.Programs(madeFor ?? theory, choices.OneOf(Annotations.All, Annotations.Some)).Draw(choices));
        return Claim.Classify(programs, program =>
        {
            if (checker.Check(program) is not { Succeeded: true } accepted)
            {
                return "refused for want of annotations";
            }

            claims(accepted.Value);
            return "accepted";
        });
    }

    private static string Run(CheckedRwProgram program) => Claim.Succeeds(
        RwEvaluation.Of(program, Limits.Default, default).Then(value => value.ToJson()),
        "the translation does not run");

    private static CheckedIxProgram WellTyped(Result<IxProgram> translation) => Claim.Succeeds(
        Target.Check(Claim.Succeeds(translation, "there is no translation")), "the translation is ill typed");

    // ⟦⋆⟧ = ⋆    ⟦L⟧ = ⊤    ⟦R κ⟧ = Σ n : Nat. Ix n → ⟦κ⟧
    private static string Translate(RwKind kind) => kind switch
    {
        RwKind.Label => "Top",
        RwKind.Row row => $"((n : Nat) ** (Ix n -> {Translate(row.Element)}))",
        RwKind.Arrow arrow => $"({Translate(arrow.Domain)} -> {Translate(arrow.Codomain)})",
        _ => "*",
    };
}
