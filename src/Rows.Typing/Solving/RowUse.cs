namespace Rows.Typing.Solving;

/// <summary>
/// What the rows of a constraint are for. The constraint does not say, but the type that it comes from does.
/// </summary>
/// <param name="Sort">Whether they are the rows of records or of variants.</param>
/// <param name="SuppliesWhole">
/// Whether an argument supplies the largest row, rather than the others making it up.
/// </param>
internal readonly record struct RowUse(Shape Sort, bool SuppliesWhole)
{
    public static RowUse Of(Origin origin)
    {
        if (origin.Sort is not null || origin.Enclosing is not Site.Call call)
        {
            return new RowUse(origin.Sort ?? Shape.Pi, SuppliesWhole: true);
        }

        var (context, body) = call.Open();
        var own = origin.Need is { } need ? context[need..(need + 1)] : context;
        var uses = context.Append(body).SelectMany(type => type.DataTypes()).ToList();
        var rows = own.SelectMany(RowsOf).ToHashSet();

        // A row may be used only through the rows that other constraints relate it to.
        for (var count = 0; count < rows.Count && !uses.Exists(data => rows.Contains(data.Fields.Base()));)
        {
            count = rows.Count;
            rows.UnionWith([.. context.Select(RowsOf).Where(rows.Overlaps).SelectMany(related => related)]);
        }

        var use = uses.Find(data => rows.Contains(data.Fields.Base())) ?? body.DataTypes().FirstOrDefault();
        var sort = use?.Shape == Shape.Sigma ? Shape.Sigma : Shape.Pi;
        return new RowUse(
            sort, sort == Shape.Sigma || (own is [Ty.Concat concat] && IsSupplied(concat.Whole.Base(), body)));
    }

    private static IEnumerable<Ty> RowsOf(Ty constraint) =>
        constraint.Parts.Where(part => part.Kind.Resolved is Kind.Row).Select(row => row.Base())
            .Where(row => row is not Ty.Row);

    private static bool IsSupplied(Ty row, Ty type)
    {
        for (; type is Ty.Arrow arrow; type = arrow.Codomain)
        {
            if (arrow.Domain.DataTypes().Exists(data => data.Fields.Base().Equals(row)))
            {
                return true;
            }
        }

        return false;
    }
}
