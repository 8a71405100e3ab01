using Rows.Typing;

namespace Rows.Testing.Tests;

public sealed class RwTheoremsTests
{
    public static TheoryData<string> Theories => ["simple", "scoped", "minimal", "unordered", "unordered-scoped"];

    [Theory]
    [MemberData(nameof(Theories))]
    public void KindingIsSound(string theory) =>
        Seeded.Holds(RwTheorems.KindingIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EquivalenceIsSound(string theory) =>
        Seeded.Holds(RwTheorems.EquivalenceIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EntailmentIsSound(string theory) =>
        Seeded.Holds(RwTheorems.EntailmentIsSound(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EntailmentIsComplete(string theory) =>
        Seeded.Holds(
            RwTheorems.EntailmentIsComplete(RowTheory.Named(theory)), cases: theory is "simple" or "scoped" ? 50 : 15);

    [Theory]
    [MemberData(nameof(Theories))]
    public void TranslationIsSound(string theory) =>
        Seeded.Holds(RwTheorems.TranslationIsSound(RowTheory.Named(theory)), cases: 150);

    [Theory]
    [MemberData(nameof(Theories))]
    public void AnnotatedProgramsAreAccepted(string theory) =>
        Seeded.Holds(RwTheorems.AnnotatedProgramsAreAccepted(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void SubstitutionKeepsTypesAndValues(string theory) =>
        Seeded.Holds(RwTheorems.SubstitutionKeepsTypesAndValues(RowTheory.Named(theory)), cases: 50);

    [Fact]
    public void TranslationKeepsMeaning() => Seeded.Holds(RwTheorems.TranslationKeepsMeaning(), cases: 600);

    [Theory]
    [InlineData("scoped")]
    [InlineData("unordered")]
    [InlineData("unordered-scoped")]
    public void TranslationKeepsMeaningUnderOtherTheories(string theory) =>
        Seeded.Holds(RwTheorems.TranslationKeepsMeaning(RowTheory.Named(theory)), cases: 100);

    [Fact]
    public void PrintThenParse() => Seeded.Holds(RwTheorems.PrintThenParse());

    [Fact]
    public void TermSubstitution() => Seeded.Holds(RwTheorems.TermSubstitution());

    [Fact]
    public void TypeSubstitution() => Seeded.Holds(RwTheorems.TypeSubstitution());
}
