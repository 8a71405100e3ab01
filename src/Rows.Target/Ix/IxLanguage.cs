namespace Rows.Target;

/// <summary>The <c>.ix</c> file type.</summary>
internal sealed class IxLanguage : Language
{
    public override string Extension => ".ix";
}
