using System.Globalization;
using System.Text.Json;
using Rows.Syntax;
using Rows.Typing;
using static Rows.Syntax.RhoBuilder;

namespace Rows.Bridge;

/// <summary>
/// Finds the type at which a polymorphic function reads its input: what its signature fixes, and for the rest what the
/// JSON shows. Where values at one place differ in form the first decides, and <see cref="JsonImporter"/> says so.
/// </summary>
internal sealed class JsonTyper
{
    private readonly ILookup<string, RhoType> _fields;

    private JsonTyper(IEnumerable<RhoType> declared) => _fields = declared
        .SelectMany(Descendants.Of)
        .OfType<RhoFieldType>()
        .Where(field => field.Label is RhoType.Label)
        .ToLookup(field => ((RhoType.Label)field.Label).Name, field => field.Type);

    public static RhoType Of(JsonTree json, IEnumerable<RhoType> constraints, RhoType domain) =>
        new JsonTyper(constraints.Append(domain)).Join([json], domain);

    private static RhoType? ArgumentOf(Ty.Con constructor, RhoType? type) =>
        type is RhoType.App(RhoType.Con(var name), var argument) && name == constructor.Name ? argument : null;

    private static bool IsInt(JsonTree json) =>
        long.TryParse(json.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);

    // The one type of all the values at one place.
    private RhoType Join(List<JsonTree> values, RhoType? declared, bool isMissed = false)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Join, values, declared, isMissed);
        }

        if (declared is not null && declared.FreeVariables().IsEmpty)
        {
            return declared;
        }

        var content = ArgumentOf(BaseTypes.Option, declared);
        var present = values.FindAll(value => value.Kind != JsonTokenType.Null);
        if (isMissed || content is not null || present.Count < values.Count)
        {
            return Con(BaseTypes.Option.Name, Join(present, content));
        }

        return values.FirstOrDefault()?.Kind switch
        {
            null => declared is null or RhoType.Var ? Pi(Row()) : Hole,
            JsonTokenType.StartArray => Con(
                BaseTypes.List.Name,
                Join([.. values.SelectMany(array => array.Items)], ArgumentOf(BaseTypes.List, declared))),
            JsonTokenType.StartObject => Record(values.FindAll(value => value.Kind == JsonTokenType.StartObject)),
            JsonTokenType.Number => Con(
                values.TrueForAll(value => value.Kind != JsonTokenType.Number || IsInt(value))
                    ? BaseTypes.Int.Name
                    : BaseTypes.Float.Name),
            JsonTokenType.String => Con(BaseTypes.String.Name),
            _ => Con(BaseTypes.Bool.Name),
        };
    }

    private RhoType Record(List<JsonTree> objects) => Pi(
        Row(objects.SelectMany(each => each.Items).GroupBy(member => member.Key).Select(members => Field(
            members.Key,
            Join(
                [.. members],
                _fields[members.Key].Distinct().ToList() is [var only] ? only : null,
                isMissed: members.Count() < objects.Count)))),
        N);
}
