using Rows.Typing;

namespace Rows.Testing.Tests;

public sealed class RhoTheoremsTests
{
    public static TheoryData<string> Theories => ["simple", "scoped", "minimal", "unordered", "unordered-scoped"];

    [Theory]
    [MemberData(nameof(Theories))]
    public void KindingIsSound(string theory) => Seeded.Holds(RhoTheorems.KindingIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void RowEquivalenceIsSound(string theory) =>
        Seeded.Holds(RhoTheorems.RowEquivalenceIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void SubtypingIsSound(string theory) => Seeded.Holds(RhoTheorems.SubtypingIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EntailmentIsSound(string theory) =>
        Seeded.Holds(RhoTheorems.EntailmentIsSound(RowTheory.Named(theory)), cases: 300);

    [Theory]
    [MemberData(nameof(Theories))]
    public void EntailmentIsComplete(string theory) =>
        Seeded.Holds(RhoTheorems.EntailmentIsComplete(RowTheory.Named(theory)), cases: theory == "simple" ? 200 : 50);

    [Theory]
    [MemberData(nameof(Theories))]
    public void MlProgramsNeedNoAnnotation(string theory) =>
        Seeded.Holds(
            RhoTheorems.MlProgramsNeedNoAnnotation(RowTheory.Named(theory)), cases: theory == "unordered" ? 200 : 40);

    [Theory]
    [InlineData("unordered")]
    [InlineData("unordered-scoped")]
    public void OrderIsIrrelevant(string theory) =>
        Seeded.Holds(RhoTheorems.OrderIsIrrelevant(RowTheory.Named(theory)), cases: 80);

    [Theory]
    [MemberData(nameof(Theories))]
    public void TypesWithTailsAreAccepted(string theory) =>
        Seeded.Holds(RhoTheorems.TypesWithTailsAreAccepted(RowTheory.Named(theory)), cases: 40);

    [Theory]
    [MemberData(nameof(Theories))]
    public void TranslationIsSound(string theory) =>
        Seeded.Holds(RhoTheorems.TranslationIsSound(RowTheory.Named(theory)), cases: 250);

    [Theory]
    [MemberData(nameof(Theories))]
    public void AnnotatedProgramsAreAccepted(string theory) =>
        Seeded.Holds(RhoTheorems.AnnotatedProgramsAreAccepted(RowTheory.Named(theory)), cases: 300);

    [Theory]
    [MemberData(nameof(Theories))]
    public void PrintedTypesAreAccepted(string theory) =>
        Seeded.Holds(RhoTheorems.PrintedTypesAreAccepted(RowTheory.Named(theory)), cases: 250);

    [Theory]
    [MemberData(nameof(Theories))]
    public void SubstitutionKeepsTypesAndValues(string theory) =>
        Seeded.Holds(RhoTheorems.SubstitutionKeepsTypesAndValues(RowTheory.Named(theory)), cases: 100);

    [Fact]
    public void TranslationKeepsMeaning() => Seeded.Holds(RhoTheorems.TranslationKeepsMeaning(), cases: 1_200);

    [Theory]
    [InlineData("scoped")]
    [InlineData("unordered")]
    [InlineData("unordered-scoped")]
    public void TranslationKeepsMeaningUnderOtherTheories(string theory) =>
        Seeded.Holds(RhoTheorems.TranslationKeepsMeaning(RowTheory.Named(theory)), cases: 400);

    [Fact]
    public void PrintThenParse() => Seeded.Holds(RhoTheorems.PrintThenParse());

    [Fact]
    public void TermSubstitution() => Seeded.Holds(RhoTheorems.TermSubstitution());

    [Fact]
    public void TypeSubstitution() => Seeded.Holds(RhoTheorems.TypeSubstitution());
}
