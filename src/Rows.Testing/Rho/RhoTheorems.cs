using FsCheck;
using Rows.Syntax;
using Rows.Target;
using Rows.Typing;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>
/// The theorems of λρ⇒, as properties. The Fω⊗⊕ checker judges every elaboration. A null theory is the simple one.
/// </summary>
public static class RhoTheorems
{
    private static readonly FwChecker Target = new();

    /// <summary>Theorem 5.1, kinding: a type of kind κ elaborates to one of kind ⟦κ⟧.</summary>
    public static Property KindingIsSound(IRowTheory? theory = null)
    {
        var checker = Engine(theory).Rho;
        var kinded = RhoGenerators.Kinds()
            .Then((kind, choices) => (Kind: kind, Type: RhoGenerators.Types(kind, theory).Draw(choices)));
        return Claim.ForAll(kinded, drawn =>
        {
            var (type, context) = (drawn.Type.Type, drawn.Type.Context);
            Claim.Equal(drawn.Kind, Claim.Succeeds(checker.KindOf(type, context), "the type is refused"), "wrong kind");
            var program = Claim.Succeeds(checker.Translate(type, context), "the type does not elaborate");
            var kind = drawn.Type.Closed.Binders.Reverse()
                .Aggregate(drawn.Kind, (result, binder) => new RhoKind.Arrow(binder.Kind!, result));
            var probe = new FwType.Lam(
                "f",
                new FwKind.Arrow(Elaborate(kind), new FwKind.Star()),
                new FwType.App(new FwType.Var("f"), new FwType.Var("Main")));
            WellTyped(new FwProgram([.. program.Declarations, new FwDecl.Alias("Probe", probe)]));
        });
    }

    /// <summary>
    /// Theorem 5.1, row equivalence: a row and its permutation give well-typed coercions, of records and of variants.
    /// </summary>
    public static Property RowEquivalenceIsSound(IRowTheory? theory = null)
    {
        var checker = Engine(theory).Rho;
        var pairs = RhoGenerators.Of(theory, (terms, scope) =>
        {
            var fields = terms.Types.Fields(scope, 2, 1);
            return (From: Row(fields), To: Row(terms.Shapes.Permute(fields)));
        });
        return Claim.ForAll(pairs, pair =>
        {
            Sound(checker.Subsume(Pi(C, pair.From), Pi(C, pair.To)));
            Sound(checker.Subsume(Sigma(C, pair.From), Sigma(C, pair.To)));
        });
    }

    /// <summary>Theorem 5.1, subtyping: σ₀ &lt;: σ₁ elaborates to a function from ⟦σ₀⟧ to ⟦σ₁⟧.</summary>
    public static Property SubtypingIsSound(IRowTheory? theory = null)
    {
        var checker = Engine(theory).Rho;
        return Claim.ForAll(
            RhoGenerators.Subtypings(theory), pair => Sound(checker.Subsume(pair.Domain, pair.Codomain)));
    }

    /// <summary>Theorem 5.1, constraint solving: the solver proves what follows, by evidence of type ⟦ψ⟧.</summary>
    public static Property EntailmentIsSound(IRowTheory? theory = null)
    {
        var checker = Engine(theory).Rho;
        var entailments = new Sampler<RhoOpenType>(choices => choices.OneIn(5)
            ? new RhoOpenType(RhoGenerators.Constraints(theory).Draw(choices))
            : RhoGenerators.Entailments(theory).Draw(choices));
        return Claim.ForAll(entailments, entailment => Sound(checker.Entail(entailment.Type, entailment.Context)));
    }

    /// <summary>
    /// The solver proves all that the paper's rules for containment and combination derive from a few givens, and
    /// its evidence is well typed.
    /// </summary>
    public static Property EntailmentIsComplete(IRowTheory? theory = null)
    {
        var checker = new RhoChecker(theory);
        return ClosureProblem.EachGoal(theory, FactNotation.Rho, text =>
        {
            var entailment = new RhoOpenType(RhoParser.ParseScheme(text).Value);
            return checker.Entail(entailment.Type, entailment.Context)
                .Then(proof => proof.Translate()).Then(evidence => Target.Check(evidence));
        });
    }

    /// <summary>
    /// A program of ML with rows gives the value that an untyped interpreter does. It needs no annotation if the
    /// theory is unordered; any other theory may refuse it.
    /// </summary>
    public static Property MlProgramsNeedNoAnnotation(IRowTheory? theory = null)
    {
        var engine = Engine(theory);
        return Claim.Classify(RhoGenerators.MlPrograms(), program =>
        {
            var result = engine.Check(program);
            if (!result.Succeeded && theory is not IUnorderedRowTheory)
            {
                return "refused";
            }

            MlInterpreter.Run(program).ClaimIs(Run(engine, Claim.Succeeds(result, "the program is refused")));
            return "accepted";
        });
    }

    /// <summary>
    /// Under an unordered theory, permuting fields, arms and the givens of signatures changes neither whether a
    /// program is accepted nor its value.
    /// </summary>
    public static Property OrderIsIrrelevant(IRowTheory theory)
    {
        Guard.IsAssignableToType<IUnorderedRowTheory>(theory);
        var engine = Engine(theory);
        string Outcome(RhoProgram program) =>
            engine.Check(program) is { Succeeded: true } accepted ? Run(engine, accepted.Value) : "a refusal";
        var pairs = new Sampler<(RhoProgram Written, RhoProgram Permuted)>(choices =>
        {
            var program = choices.Pick(
                (1, () => RhoGenerators.MlPrograms().Draw(choices)),
                (1, () => WithInferredTypes(engine, RhoGenerators.MlPrograms().Draw(choices))),
                (2, () => RhoGenerators.Programs(theory, choices.OneOf(Enum.GetValues<Annotations>())).Draw(choices)));
            return (program, choices.Nested(() => new RhoPermutation(choices, theory).Of(program)));
        });
        return Claim.ForAll(
            pairs, pair => Claim.Equal(Outcome(pair.Written), Outcome(pair.Permuted), "the order changes the outcome"));
    }

    /// <summary>
    /// The types that are inferred for a program of ML with rows, written with tails, are accepted as its signatures
    /// and keep its value.
    /// </summary>
    public static Property TypesWithTailsAreAccepted(IRowTheory? theory = null)
    {
        var engine = Engine(theory);
        return Claim.Classify(RhoGenerators.MlPrograms(), program =>
        {
            if (engine.Check(program) is not { Succeeded: true } accepted)
            {
                return "refused";
            }

            var signed = Signed(program, accepted.Value, type => type.WithTails(engine.Options.Theory.AllowsSwap));
            MlInterpreter.Run(program)
                .ClaimIs(Run(engine, Claim.Succeeds(engine.Check(signed), $"this is refused:\n{signed}\nbecause")));
            return "accepted";
        });
    }

    /// <summary>
    /// Theorem 5.2: whatever inference accepts, with all of its annotations or with fewer, elaborates to a well-typed
    /// program.
    /// </summary>
    public static Property TranslationIsSound(IRowTheory? theory = null) =>
        OfAccepted(Engine(theory), (_, accepted) => WellTyped(accepted.Translate().Value));

    /// <summary>Inference accepts each generated program when it is fully annotated.</summary>
    public static Property AnnotatedProgramsAreAccepted(IRowTheory? theory = null)
    {
        var engine = Engine(theory);
        return Claim.ForAll(
            RhoGenerators.Programs(theory), program => Claim.Succeeds(engine.Check(program), "the program is refused"));
    }

    /// <summary>The type that is printed for a definition, attached as its signature, is accepted.</summary>
    public static Property PrintedTypesAreAccepted(IRowTheory? theory = null)
    {
        var engine = Engine(theory);
        return OfAccepted(engine, (program, accepted) =>
        {
            var signed = Signed(
                program,
                accepted,
                type => Claim.Succeeds(RhoParser.ParseScheme(type.Print()), "a type does not parse"),
                replacesWritten: true);
            var result = engine.Check(signed);
            Claim.That(result.Succeeded, () => $"with its printed types the program is refused:\n{signed}\n{result}");
        });
    }

    /// <summary>
    /// Under the simple theory, the elaboration computes what a naive interpreter does, which passes types at run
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
        var engine = Engine(theory);
        return OfAccepted(
            engine,
            (_, accepted) => RhoInterpreter.Run(accepted).ClaimIs(Run(engine, accepted)),
            madeFor: RowShapes.WithDistinctLabels(theory));
    }

    /// <summary>
    /// Putting each annotated <c>let</c>'s term for its variable keeps a program's types and its value.
    /// </summary>
    public static Property SubstitutionKeepsTypesAndValues(IRowTheory? theory = null)
    {
        var engine = Engine(theory);
        return Claim.ForAll(RhoGenerators.Programs(theory), program =>
        {
            var inlined = program.Rewrite<RhoTerm>(term => term is RhoTerm.Let(var name, { } type, var value, var body)
                ? body.Substitute(name, new RhoTerm.Annotated(value, type))
                : term);
            Claim.Equal(
                Run(engine, Claim.Succeeds(engine.Check(program), "the program is refused")),
                Run(engine, Claim.Succeeds(engine.Check(inlined), "after substitution the program is refused")),
                "substitution changes the value");
        });
    }

    /// <summary>Parsing a printed program gives the same tree.</summary>
    public static Property PrintThenParse() =>
        SyntaxLaws.PrintThenParse(RhoGenerators.Programs(null, Annotations.Some), text => RhoParser.ParseProgram(text));

    /// <summary>The substitution lemmas, for terms put into terms.</summary>
    public static Property TermSubstitution() => SyntaxLaws.Substitution<RhoProgram, RhoTerm, RhoTerm>(
        RhoGenerators.Programs(), name => new RhoTerm.Var(name), (term, name, part) => term.Substitute(name, part));

    /// <summary>The substitution lemmas, for types put into terms, and so into the types that those hold.</summary>
    public static Property TypeSubstitution() => SyntaxLaws.Substitution<RhoProgram, RhoTerm, RhoType>(
        RhoGenerators.Programs(), name => new RhoType.Var(name), (term, name, part) => term.Substitute(name, part));

    private static RowsEngine Engine(IRowTheory? theory) =>
        new(new RowsOptions { Theory = theory ?? RowTheory.Simple });

    private static Property OfAccepted(
        RowsEngine engine, Action<RhoProgram, CheckedRhoProgram> claims, IRowTheory? madeFor = null)
    {
        madeFor ??= engine.Options.Theory;
        var programs = new Sampler<RhoProgram>(choices =>
            RhoGenerators.Programs(madeFor, choices.OneOf(Enum.GetValues<Annotations>())).Draw(choices));
        return Claim.Classify(programs, program =>
        {
            if (engine.Check(program) is not { Succeeded: true } accepted)
            {
                return "refused for want of annotations";
            }

            claims(program, accepted.Value);
            return "accepted";
        });
    }

    private static RhoProgram WithInferredTypes(RowsEngine engine, RhoProgram program) =>
        engine.Check(program) is { Succeeded: true } accepted ? Signed(program, accepted.Value, type => type) : program;

    /// <summary>The program with a signature, made from its checked type, on each definition.</summary>
    private static RhoProgram Signed(
        RhoProgram program, CheckedRhoProgram accepted, Func<RhoScheme, RhoScheme> write, bool replacesWritten = false)
    {
        var types = accepted.Definitions.ToDictionary(definition => definition.Name, definition => definition.Type);
        return program.Rewrite<RhoDecl>(declaration =>
            declaration is RhoDecl.Def own && (replacesWritten || own.Scheme is null)
                ? own with { Scheme = write(types[own.Name]) }
                : declaration);
    }

    private static string Run(RowsEngine engine, CheckedRhoProgram program) =>
        Claim.Succeeds(engine.Evaluate(program).Then(value => value.ToJson()), "the elaboration does not run");

    private static void Sound(Result<RhoJudgement> judgement) =>
        WellTyped(Claim.Succeeds(judgement, "the judgement is refused").Translate().Value);

    private static void WellTyped(FwProgram program) =>
        Claim.Succeeds(Target.Check(program), "the elaboration is ill typed");

    private static FwKind Elaborate(RhoKind kind) => kind switch
    {
        RhoKind.Row row => new FwKind.List(Elaborate(row.Element)),
        RhoKind.Arrow arrow => new FwKind.Arrow(Elaborate(arrow.Domain), Elaborate(arrow.Codomain)),
        _ => new FwKind.Star(),
    };
}
