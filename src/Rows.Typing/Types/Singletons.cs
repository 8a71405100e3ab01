namespace Rows.Typing;

/// <summary>
/// The three forms of a type of one field: <c>Π{ξ ▹ τ}</c>, <c>Σ{ξ ▹ τ}</c> and <c>ξ ▹ τ</c>. Rω equates them and Ix
/// does not, so a type remembers its form. One whose form is still open is labelled, with an unknown for its order.
/// </summary>
internal static class Singletons
{
    private static readonly Ty Record = new Ty.Con("Pi", Kind.Comm);
    private static readonly Ty Variant = new Ty.Con("Sigma", Kind.Comm);

    public static Ty.Data Labeled(Ty label, Ty type) => new(Shape.Labeled, Orders.N, new Ty.Row(label, type));

    public static Ty.Data Of(Ty form, Ty field) =>
        form == Record ? new(Shape.Pi, Orders.N, field)
        : form == Variant ? new(Shape.Sigma, Orders.N, field)
        : new(Shape.Labeled, form, field);

    public static Ty FormOf(Ty.Data data) => data.Shape switch
    {
        Shape.Pi => Record,
        Shape.Sigma => Variant,
        _ => data.Order,
    };
}
