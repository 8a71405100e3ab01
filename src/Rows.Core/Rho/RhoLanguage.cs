namespace Rows;

/// <summary>The <c>.rho</c> file type.</summary>
internal sealed class RhoLanguage : Language
{
    public override string Extension => ".rho";
}
