using Rows.Typing;

namespace Rows.Testing.Tests;

public sealed class RwTheoremsTests
{
    public static TheoryData<string> Theories => ["simple", "scoped", "minimal"];

    [Theory]
    [MemberData(nameof(Theories))]
    public void KindsAndTypesTranslate(string theory) =>
        Seeded.Holds(RwTheorems.KindsAndTypesTranslate(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EquivalentTypesAreConvertible(string theory) =>
        Seeded.Holds(RwTheorems.EquivalentTypesAreConvertible(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void EvidenceTranslates(string theory) =>
        Seeded.Holds(RwTheorems.EvidenceTranslates(RowTheory.Named(theory)));

    [Theory]
    [MemberData(nameof(Theories))]
    public void TermsTranslate(string theory) =>
        Seeded.Holds(RwTheorems.TermsTranslate(RowTheory.Named(theory)), cases: 150);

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

    [Fact]
    public void PrintThenParse() => Seeded.Holds(RwTheorems.PrintThenParse());

    [Fact]
    public void TermSubstitution() => Seeded.Holds(RwTheorems.TermSubstitution());

    [Fact]
    public void TypeSubstitution() => Seeded.Holds(RwTheorems.TypeSubstitution());
}
