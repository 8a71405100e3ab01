using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>The functions of <c>Lift</c> and <c>Split</c>, as trees in normal form.</summary>
internal static class TypeFunctions
{
    public static bool IsOption(RhoType function) => function is RhoType.Con(var name) && name == BaseTypes.Option.Name;

    public static bool IsList(RhoType function) => function is RhoType.Con(var name) && name == BaseTypes.List.Name;

    public static bool IsConstant(RhoType function) =>
        function is RhoType.Lam(var binder, var body) && !body.FreeVariables().Contains(binder.Name);

    public static RhoType Apply(RhoType function, RhoType argument) => function is RhoType.Lam(var binder, var body)
        ? body.Substitute(binder.Name, argument)
        : new RhoType.App(function, argument);
}
