namespace Rows.Target;

/// <summary>The <c>.fw</c> file type.</summary>
internal sealed class FwLanguage : Language
{
    public override string Extension => ".fw";
}
