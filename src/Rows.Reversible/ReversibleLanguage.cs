namespace Rows.Reversible;

/// <summary>The <c>.omn</c> file type.</summary>
internal sealed class ReversibleLanguage : Language
{
    public override string Extension => ".omn";
}
