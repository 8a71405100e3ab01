namespace Rows.Bridge;

/// <summary>A place in a value from the host.</summary>
/// <param name="Reading">The value's crossing.</param>
/// <param name="Owner">The record or the list that has the place, or null for the value itself.</param>
/// <param name="Step">The place of the field or the item in its owner.</param>
internal readonly record struct HostPlace(Reading Reading, HostObject? Owner, int Step)
{
    /// <summary>The labels and indices that lead here, outermost first.</summary>
    public List<(string? Label, int Index)> Steps
    {
        get
        {
            List<(string?, int)> steps = [];
            for (var place = this; place.Owner is { } owner; place = owner.Place)
            {
                steps.Add(((owner.Shape as HostShape.Record)?.Fields[place.Step].Label, place.Step));
            }

            steps.Reverse();
            return steps;
        }
    }

    /// <summary>The record, the list or the object of a hierarchy that is here. It is made once.</summary>
    public HostObject Enter(object host, HostShape shape) =>
        Owner?.Child(Step, host, shape) ?? (Reading.Root ??= new HostObject(this, host, shape));

    /// <summary>An error that is worded from the path to this place.</summary>
    public Fault Fail(Func<string, Diagnostic> error) =>
        new(error(ValuePath.Write(HostType.Show(Reading.Shape.Type), Steps)).OrAt(Reading.Span));
}
