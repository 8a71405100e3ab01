using Rows.Typing;

namespace Rows;

/// <summary>Reads the row of a value's type, all of whose labels are literal.</summary>
internal static class ClosedRows
{
    public static string LabelText(this Ty.Row row, int place) => ((Ty.Label)row.LabelAt(place)).Text;

    public static IEnumerable<string> LabelTexts(this Ty.Row row) =>
        Enumerable.Range(0, row.Count).Select(row.LabelText);
}
