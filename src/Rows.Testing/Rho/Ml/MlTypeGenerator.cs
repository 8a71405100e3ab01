using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes types of ML with rows, over the type variables and tails of one function.</summary>
internal sealed class MlTypeGenerator(Choices choices, NameSupply names)
{
    private static readonly string[] FieldLabels = ["a", "b", "c", "d", "e", "g"];
    private static readonly string[] CaseLabels = ["p", "q", "r", "s", "t", "u"];

    // The labels that each tail lacks, which are the only ones that may stand before it.
    private readonly Dictionary<RhoType.Var, string[]> _lacks = [];
    private readonly List<RhoType.Var> _variables = [];
    private readonly List<(RhoType.Var Tail, bool IsVariant)> _tails = [];

    /// <summary>Forgets the variables of the function before.</summary>
    public void BeginFunction()
    {
        _variables.Clear();
        _tails.Clear();
    }

    /// <summary>The type of a parameter. It may bring a new variable or tail, and is then a value of it.</summary>
    public RhoType Parameter() => choices.Pick<RhoType>(
        (3, () => Any(2)),
        (4, () => WithNewTail(isVariant: false)),
        (2, () => WithNewTail(isVariant: true)),
        (1, NewVariable));

    /// <summary>A type with a value. A variant always has a known case.</summary>
    public RhoType Any(int depth, bool hasFunctions = true) => choices.Pick<RhoType>(
        (3, () => Int),
        (1, () => Bool),
        (_variables.Count > 0 ? 2 : 0, () => choices.OneOf(_variables)),
        (depth > 0 ? 4 : 0, () => Data(isVariant: false, depth, hasFunctions).Type),
        (depth > 0 ? 2 : 0, () => Data(isVariant: true, depth, hasFunctions).Type),
        (depth > 0 ? 1 : 0, () => Apply("List", Any(depth - 1, hasFunctions))),
        (depth > 0 && hasFunctions ? 1 : 0, () => Any(depth - 1).To(Any(depth - 1))));

    public MlRow Data(bool isVariant, int depth, bool hasFunctions = true) =>
        Row(isVariant, SomeTail(isVariant, []), isVariant || !choices.OneIn(6) ? 1 : 0, [], depth, hasFunctions);

    /// <summary>The labels that could be added to the row.</summary>
    public IEnumerable<string> Absent(MlRow row) =>
        Labels(row.IsVariant, row.Tail).Where(label => !row.Fields.ContainsKey(label));

    /// <summary>An instance of a function's type. Null if it has none with the given result.</summary>
    public ImmutableArray<RhoType>? Instance(ImmutableArray<RhoType> parametersAndResult, RhoType? result)
    {
        // A tail stands for the record or variant of the fields that it is replaced by.
        Dictionary<RhoType.Var, RhoType> images = [];
        return result is null || Match(parametersAndResult[^1], result, images)
            ? ImmutableArray.CreateRange(parametersAndResult, type => Instantiate(type, images))
            : null;
    }

    private static bool Bind(RhoType.Var variable, RhoType image, Dictionary<RhoType.Var, RhoType> images) =>
        images.TryAdd(variable, image) || images[variable] == image;

    private bool Match(RhoType pattern, RhoType type, Dictionary<RhoType.Var, RhoType> images)
    {
        if (MlRow.Of(pattern) is not { } wanted || MlRow.Of(type) is not { } row)
        {
            return (pattern, type) switch
            {
                (RhoType.Var variable, _) => Bind(variable, type, images),
                (RhoType.App list, RhoType.App other) => Match(list.Argument, other.Argument, images),
                _ => pattern is RhoType.Con && pattern == type,
            };
        }

        var rest = row.Without(wanted.Fields.Keys);
        return wanted.IsVariant == row.IsVariant
            && wanted.Fields.All(
                field => row.Fields.TryGetValue(field.Key, out var found) && Match(field.Value, found, images))
            && (wanted.Tail is { } tail
                ? !_lacks[tail].Any(rest.Fields.ContainsKey) && Lacks(rest.Tail, _lacks[tail])
                    && Bind(tail, rest.Type, images)
                : rest is { Fields.IsEmpty: true, Tail: null });
    }

    private RhoType Instantiate(RhoType type, Dictionary<RhoType.Var, RhoType> images)
    {
        RhoType Image(RhoType.Var variable, Func<RhoType> draw) =>
            images.TryGetValue(variable, out var known) ? known : images[variable] = draw();

        if (MlRow.Of(type) is not var (isVariant, fields, tail))
        {
            return type switch
            {
                RhoType.Var variable => Image(variable, () => Any(1, hasFunctions: false)),
                RhoType.App list => list with { Argument = Instantiate(list.Argument, images) },
                RhoType.Arrow(var from, var to) => Instantiate(from, images).To(Instantiate(to, images)),
                _ => type,
            };
        }

        var own = MlRow.Sorted(fields.Select(field => (field.Key, Instantiate(field.Value, images))));
        var rest = tail is null ? null : MlRow.Of(Image(tail, () =>
            Row(isVariant, SomeTail(isVariant, _lacks[tail]), 0, _lacks[tail], 1, hasFunctions: false).Type));
        return new MlRow(isVariant, own.AddRange(rest?.Fields ?? own.Clear()), rest?.Tail).Type;
    }

    private bool Lacks(RhoType.Var? tail, string[] labels) => tail is null || !labels.Except(_lacks[tail]).Any();

    private string[] Labels(bool isVariant, RhoType.Var? tail) =>
        tail is not null ? _lacks[tail] : isVariant ? CaseLabels : FieldLabels;

    private RhoType.Var? SomeTail(bool isVariant, string[] lacking) => choices.OneIn(2)
        ? choices.OneOfOrNull(
            _tails.Where(own => own.IsVariant == isVariant && Lacks(own.Tail, lacking)).Select(own => own.Tail))
        : null;

    private MlRow Row(bool isVariant, RhoType.Var? tail, int least, string[] except, int depth, bool hasFunctions)
    {
        var types = choices.Many(least, 3, () => Any(depth - 1, hasFunctions));
        return new(isVariant, MlRow.Sorted(choices.Shuffle(Labels(isVariant, tail).Except(except)).Zip(types)), tail);
    }

    private RhoType.Var NewVariable()
    {
        _variables.Add(new RhoType.Var(names.Fresh("t")));
        return _variables[^1];
    }

    private RhoType WithNewTail(bool isVariant)
    {
        var tail = new RhoType.Var(names.Fresh("r"));
        _lacks[tail] = Labels(isVariant, null)[..choices.Between(2, 4)];
        var row = Row(isVariant, tail, 1, [], 2, hasFunctions: true);
        _tails.Add((tail, isVariant));
        return row.Type;
    }
}
