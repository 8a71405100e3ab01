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
            var (value, data) = (Value, (Ty.Data)Type);
            var row = (Ty.Row)data.Fields;
            (string, TypedValue) Field(int place, Value content) =>
                (((Ty.Label)row.LabelAt(place)).Text, new TypedValue(content, row.TypeAt(place)));
            return data.Shape == Shape.Pi
                ? Enumerable.Range(0, row.Count).Select(i => Field(i, value[i]))
                : [Field(value.Tag, value.Payload)];
        }
    }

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
}
