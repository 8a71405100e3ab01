using System.Text.Json;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>
/// A value of λρ⇒: a value of the target, read at its source type, which gives its labels back. It is an immutable
/// tree. A member that does not suit its <see cref="Kind"/> throws an <see cref="InvalidOperationException"/>.
/// </summary>
public sealed class RhoValue
{
    private readonly TypedValue _value;
    private readonly ValueSetting _setting;

    internal RhoValue(Value value, Ty type, ValueSetting setting) =>
        (_value, _setting) = (new TypedValue(value, type), setting);

    /// <summary>The value's type.</summary>
    public RhoScheme Type => RhoQuoter.Scheme(_value.Type, _setting.Aliases);

    /// <summary>What the value is.</summary>
    public RhoValueKind Kind => _value.Type.Root() switch
    {
        Ty.Data data => data.Shape == Shape.Pi ? RhoValueKind.Record : RhoValueKind.Variant,
        Ty.Lab => RhoValueKind.Label,
        Newtype => RhoValueKind.Newtype,
        Ty.Con => _value.Value.Kind switch
        {
            ValueKind.Int => RhoValueKind.Int,
            ValueKind.Float => RhoValueKind.Float,
            ValueKind.Bool => RhoValueKind.Bool,
            ValueKind.Text => RhoValueKind.String,
            ValueKind.List => RhoValueKind.List,
            ValueKind.None => RhoValueKind.None,
            ValueKind.Some => RhoValueKind.Some,
            _ => RhoValueKind.Opaque,
        },
        _ => RhoValueKind.Function,
    };

    /// <summary>The fields of a record, in the order of its type's row.</summary>
    public ImmutableArray<(string Label, RhoValue Value)> Fields => field.IsDefault
        ? field = [.. As(RhoValueKind.Record).Fields.Select(item => (item.Label, Part(item.Value)))]
        : field;

    /// <summary>The items of a list.</summary>
    public ImmutableArray<RhoValue> Items =>
        field.IsDefault ? field = [.. As(RhoValueKind.List).Items.Select(Part)] : field;

    /// <summary>The case of a variant, or the text of a label.</summary>
    public string Label =>
        _value.Type is Ty.Lab { Of: Ty.Label label } ? label.Text : As(RhoValueKind.Variant).Fields.Single().Label;

    /// <summary>What a variant, a <c>Some</c> or a newtype holds.</summary>
    public RhoValue Content => Part(Kind switch
    {
        RhoValueKind.Some => _value.Payload,
        RhoValueKind.Newtype => _value.Content,
        _ => As(RhoValueKind.Variant).Fields.Single().Value,
    });

    private ILookup<string, RhoValue> ByLabel => field ??= Fields.ToLookup(item => item.Label, item => item.Value);

    /// <summary>The field of a record that has a label; under scoped rows, the first.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public RhoValue this[string label] =>
        ByLabel[label].FirstOrDefault() ?? throw new KeyNotFoundException($"The record has no field '{label}'.");

    /// <summary>The number that an <c>Int</c> is.</summary>
    public long AsInt() => As(RhoValueKind.Int).Value.AsInt;

    /// <summary>The number that a <c>Float</c> is.</summary>
    public double AsFloat() => As(RhoValueKind.Float).Value.AsFloat;

    /// <summary>The truth of a <c>Bool</c>.</summary>
    public bool AsBool() => As(RhoValueKind.Bool).Value.AsBool;

    /// <summary>The text of a <c>String</c>.</summary>
    public string AsString() => As(RhoValueKind.String).Value.AsText;

    /// <summary>The host's own object that a value of an opaque type is.</summary>
    /// <exception cref="InvalidCastException">The object is not a <typeparamref name="T"/>.</exception>
    public T AsOpaque<T>() => (T)((OpaqueValue)As(RhoValueKind.Opaque).Value.Reference!).Content;

    /// <summary>Reads JSON at the type of this function's argument, and applies the function to it.</summary>
    public Result<RhoValue> Apply(JsonElement input, CancellationToken cancellation = default)
    {
        Guard.IsFalse(input.ValueKind == JsonValueKind.Undefined, nameof(input), "The element holds no value.");
        return ApplyTo(budget => JsonParser.Parse(input, budget), open: null, cancellation);
    }

    /// <summary>The value as a term, such as <c>{name = "a", tags = [Some 1]}</c>.</summary>
    public Result<string> ToText(CancellationToken cancellation = default) =>
        Result.Catch(() => RhoValueText.Write(_value, _setting, new(_setting.Limits, cancellation)), _setting.Span);

    /// <summary>
    /// The value as JSON. A function, a polymorphic value or a float that is not finite is an error, and a value that
    /// would not be read back as itself, such as <c>Some None</c>, gets a warning.
    /// </summary>
    public Result<string> ToJson(CancellationToken cancellation = default) =>
        RhoValueJson.Write(_value, _setting, new Budget(_setting.Limits, cancellation)).OrAt(_setting.Span);

    /// <summary>The text of the value, or a short remark if it is too large to print.</summary>
    public override string ToString() => ToText().OrRemark();

    internal Result<RhoValue> ApplyTo(Func<Budget, JsonTree> input, OpenInput? open, CancellationToken cancellation)
    {
        var (budget, span) = (new Budget(_setting.Limits, cancellation), _setting.Span);
        var setting = _setting with { Input = open };
        if (_value.Type is not Ty.Arrow arrow)
        {
            return Result.Failure<RhoValue>(
                JsonErrors.TakesNoInput(RhoQuoter.Brief(_value.Type, _setting.Aliases)).OrAt(span));
        }

        return Result.Catch(() => input(budget), span)
            .Then(json => JsonImporter.Import(json, arrow.Domain, setting, budget))
            .Then(argument => LinkedProgram.Catch(
                () => Machine.Run(budget, machine => machine.Apply(0, _value.Value, argument)), budget, span))
            .Select(result => new RhoValue(setting.Detached(result), arrow.Codomain, setting));
    }

    private RhoValue Part(TypedValue part) => new(part.Value, part.Type, _setting);

    private TypedValue As(RhoValueKind kind) =>
        Kind == kind ? _value : ThrowHelper.ThrowInvalidOperationException<TypedValue>($"The value's kind is {Kind}.");
}
