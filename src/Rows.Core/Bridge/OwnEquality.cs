using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// The prelude's <c>==</c> on records and lists first asks <c>hasOwnEq</c>, which says no. In a program that may hold
/// an object with more data than its row shows, that definition and <c>ownEq</c> are replaced by these constants.
/// </summary>
internal sealed class OwnEquality : HostConstant
{
    private readonly string _replaced;
    private readonly Value _function;

    private OwnEquality(Global.Definition replaced, Func<HostObject?, HostObject?, bool> apply)
        : base(replaced.Name, replaced.Type) => (_replaced, _function) = (replaced.Name, Value.Of(
            new BinaryFunction((a, b, _) => Value.Of(apply(HeldValues.SourceOf(a), HeldValues.SourceOf(b))))));

    public static OwnEquality Test { get; } = new(BuiltIn.Unexported("hasOwnEq"), HostObject.HaveOwnEquality);

    public static OwnEquality Equal { get; } =
        new(BuiltIn.Unexported("ownEq"), (a, b) => HostObject.OwnEquality(a!, b!));

    /// <summary>Whether an object that comes in at this shape may have data which the shape does not show.</summary>
    public static bool MayApply(HostShape shape) => shape switch
    {
        HostShape.Record record => record is not { IsWhole: true, IndirectFields: [], Type.IsSealed: true },
        HostShape.List list => !list.Type.IsArray,
        _ => false,
    };

    /// <summary>The two constants, by the names that their definitions have in a translation.</summary>
    public static Dictionary<string, HostConstant> In(RhoTranslation translation) => new()
    {
        [translation.NameOf(translation.Prelude!.Term(Test._replaced)!)] = Test,
        [translation.NameOf(translation.Prelude.Term(Equal._replaced)!)] = Equal,
    };

    public override Value ValueIn(Boundary boundary) => _function;
}
