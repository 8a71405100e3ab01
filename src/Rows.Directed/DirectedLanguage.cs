namespace Rows.Directed;

/// <summary>The <c>.dtt</c> file type.</summary>
internal sealed class DirectedLanguage : Language
{
    public override string Extension => ".dtt";
}
