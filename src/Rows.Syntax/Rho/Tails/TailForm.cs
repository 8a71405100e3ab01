using System.Globalization;

namespace Rows.Syntax;

/// <summary>Writes a scheme with each row of which fields are known as those fields and a tail.</summary>
internal sealed class TailForm
{
    private readonly RhoScheme _scheme;
    private readonly TailShapes _shapes;
    private readonly Rewriter<RhoType> _rewriter;
    private readonly HashSet<string> _names;

    // The text of each shape, which is null while it is being written.
    private readonly Dictionary<TailShape, RhoType?> _written = [];
    private readonly HashSet<RhoType> _extensions = [];

    // The labels of the rows that have been written, each with the root of its row.
    private readonly HashSet<(TailShape Root, string Label)> _shown = [];

    // The rows that stay variables, with the constraints that say what is known of them.
    private readonly List<(string Name, RhoType Constraint)> _kept = [];
    private int _lastSuffix;
    private bool _isCyclic;

    private TailForm(RhoScheme scheme, bool allowsSwap)
    {
        _names =
        [
            .. Descendants.Of(scheme).OfType<RhoTypeBinder>().Select(binder => binder.Name),
            .. scheme.FreeVariables(),
        ];
        _scheme = WithoutShadowing(scheme);
        _shapes = new TailShapes(_scheme, allowsSwap);
        _rewriter = new Rewriter<RhoType>(type =>
            type is RhoType.Var(var name) && _shapes.OfVariable(name) is { IsExtended: true } shape
                ? Write(shape)
                : type);
    }

    public static RhoScheme Of(RhoScheme scheme, bool allowsSwap) =>
        Building.Checked(scheme).Context.IsEmpty || BindsANameTwice(scheme)
            ? scheme
            : new TailForm(scheme, allowsSwap).Write() ?? scheme;

    private static bool BindsANameTwice(RhoScheme scheme) =>
        scheme.Binders.CountBy(binder => binder.Name).Any(name => name is { Key: not "_", Value: > 1 });

    // A row may be put under a type function, which must not capture a variable of it.
    private RhoScheme WithoutShadowing(RhoScheme scheme)
    {
        HashSet<string> outer = [.. scheme.Binders.Select(binder => binder.Name), .. scheme.FreeVariables()];
        return scheme.Rewrite<RhoType>(type =>
            type is RhoType.Lam({ Name: not "_" } binder, _) lambda && outer.Contains(binder.Name)
                ? Rename(lambda, Fresh(binder.Name))
                : type);

        static RhoType Rename(RhoType.Lam lambda, string name) => lambda with
        {
            Binder = lambda.Binder with { Name = name },
            Body = lambda.Body.Substitute(lambda.Binder.Name, new RhoType.Var(name)),
        };
    }

    /// <summary>Null if no constraint becomes a tail, or a row holds itself and so has no text.</summary>
    private RhoScheme? Write()
    {
        if (_shapes.Absorbed.Count == 0)
        {
            return null;
        }

        var body = Rewrite(_scheme.Body);
        var remaining = ImmutableArray.CreateRange(_shapes.Remaining, Rewrite);

        // A row that the type does not mention still says which labels its tail lacks. The widest says the most.
        foreach (var (fields, whole) in _shapes.Absorbed.OrderByDescending(constraint => constraint.Whole.LabelsSeen))
        {
            if (whole.IsExtended && !_written.ContainsKey(whole) && !fields.All(field => IsShown(field, whole)))
            {
                Write(whole, asVariable: true);
            }
        }

        return _isCyclic ? null : _scheme with
        {
            Binders = Binders(),
            Context = [.. remaining, .. _kept.Select(kept => kept.Constraint)],
            Body = body,
        };
    }

    private bool IsShown(RhoFieldType field, TailShape whole) =>
        field.Label is RhoType.Label(var label) && _shown.Contains((whole.Root, label));

    private T Rewrite<T>(T tree)
        where T : Node => (T)_rewriter.Rewrite(tree);

    private RhoType Write(TailShape shape, bool asVariable = false)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Write, shape, asVariable);
        }

        if (!shape.IsExtended)
        {
            return shape.IsOpen ? shape.Row : Rewrite(shape.Row);
        }

        if (!_written.TryAdd(shape, null))
        {
            _isCyclic |= _written[shape] is null;
            return _written[shape] ?? shape.Row;
        }

        // Equal tails are one row. Two rows with the same fields may differ in order, so the second keeps its name.
        var extension = Extension(shape);
        return _written[shape] = !asVariable && _extensions.Add(extension) ? extension : Keep(shape, extension);
    }

    private RhoType.Extension Extension(TailShape shape)
    {
        if (shape.Computed is var (field, tail))
        {
            return new RhoType.Extension([Rewrite(field)], Write(tail));
        }

        var (fields, root) = shape.Resolve();
        _shown.UnionWith(fields.Labels.Select(label => (root, label)));
        return new RhoType.Extension([.. _shapes.InOrder(fields).Select(Rewrite)], Write(root));
    }

    private RhoType.Var Keep(TailShape shape, RhoType.Extension extension)
    {
        var own = (RhoType.Var)shape.Row;
        var variable = shape.HasLostName ? new RhoType.Var(Fresh(own.Name)) : own;
        _kept.Add((variable.Name, RhoBuilder.Combine(new RhoType.Row(extension.Entries), extension.Tail, variable)));
        return variable;
    }

    private ImmutableArray<RhoTypeBinder> Binders()
    {
        var kept = _kept.Select(row => row.Name).ToHashSet();
        var staying = _scheme.Binders.ToLookup(binder => kept.Contains(binder.Name)
            || _shapes.OfVariable(binder.Name) is not { IsExtended: true, HasLostName: false });

        // The kind of a row that goes may be the only one that was written, and is its tail's kind too.
        Dictionary<RhoType, RhoKind?> kinds = [];
        foreach (var gone in staying[false].Where(binder => binder.Kind is not null))
        {
            kinds[_shapes.OfVariable(gone.Name)!.Root.Row] = gone.Kind;
        }

        return
        [
            .. staying[true].Select(binder =>
                binder with { Kind = binder.Kind ?? kinds.GetValueOrDefault(new RhoType.Var(binder.Name)) }),
            .. _kept.Select(row => row.Name).Except(_scheme.Binders.Select(binder => binder.Name))
                .Select(name => new RhoTypeBinder(name, null)),
        ];
    }

    // The suffix only grows, so that many fresh names cost no more than their number.
    private string Fresh(string stem)
    {
        string name;
        do
        {
            name = stem + (++_lastSuffix).ToString(CultureInfo.InvariantCulture);
        }
        while (!_names.Add(name));

        return name;
    }
}
