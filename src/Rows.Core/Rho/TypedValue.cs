using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>A value of the target with its source type, taken apart in step.</summary>
internal readonly record struct TypedValue(Value Value, Ty Type)
{
    /// <summary>The fields of a record, or the one case of a variant.</summary>
    public IEnumerable<(string Label, TypedValue Value)> Fields
    {
        get
        {
            var whole = this;
            return ((Ty.Data)Type).Shape == Shape.Pi
                ? Enumerable.Range(0, Row.Count).Select(place => whole.Field(place, whole.Value[place]))
                : [Field(Value.Tag, Value.Payload)];
        }
    }

    /// <summary>The row of a record or a variant.</summary>
    public Ty.Row Row => (Ty.Row)((Ty.Data)Type).Fields;

    /// <summary>The items of a list.</summary>
    public IEnumerable<TypedValue> Items =>
        ((Ty.App)Type).Argument is var element ? Value.Items.Select(item => new TypedValue(item, element)) : [];

    /// <summary>The content of <c>Some</c>.</summary>
    public TypedValue Payload => new(Value.Payload, ((Ty.App)Type).Argument);

    /// <summary>The content of a newtype, which is the same value at another type.</summary>
    public TypedValue Content
    {
        get
        {
            var arguments = new List<Ty>();
            var head = Type;
            for (; head is Ty.App app; head = app.Function)
            {
                arguments.Add(app.Argument);
            }

            arguments.Reverse();
            return new TypedValue(Value, ((Newtype)head).Content.Instantiate(arguments));
        }
    }

    /// <summary>A value as the field at a place of this record's or variant's row.</summary>
    public (string Label, TypedValue Value) Field(int place, Value content) =>
        (Row.LabelText(place), new TypedValue(content, Row.TypeAt(place)));
}
