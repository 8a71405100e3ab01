namespace Rows.Graded;

/// <summary>The <c>.grd</c> file type.</summary>
internal sealed class GradedLanguage : Language
{
    public override string Extension => ".grd";
}
