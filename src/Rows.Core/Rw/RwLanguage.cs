namespace Rows;

/// <summary>The <c>.rw</c> file type.</summary>
internal sealed class RwLanguage : Language
{
    public override string Extension => ".rw";
}
