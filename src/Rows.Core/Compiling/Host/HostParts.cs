using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits the reading of a field, a case or a list's links, of a value that may be the host's object.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostParts(Routine routine)
{
    private readonly HostReader _reader = new(routine);

    // For each computed property of the delegate's arguments: whether it has been read in this call, and its value.
    private readonly Dictionary<string, (ParameterExpression IsRead, ParameterExpression Value)> _computed = [];

    private Emission Emission => routine.Emission;

    public Operand Field(Operand record, int place)
    {
        if (record.View is { } view)
        {
            return Field(view, place);
        }

        return Either(record, record.Storage.Parts[place], () => record.Part(place), (origin, join) =>
            EachSource(origin, record.Storage, shape => join.Deliver(Field(HostView.Of(origin, shape), place))));
    }

    /// <summary>Goes to the arm for a variant's case, and gives that its payload. No arm may run on.</summary>
    public void Switch(Operand sum, Action<int, Func<Operand>> arm)
    {
        var parts = sum.Storage.Parts;
        if (sum.View is { Shape: HostShape.Hierarchy hierarchy } view)
        {
            routine.Switch(TagOf(view, hierarchy), parts.Length, tag => arm(tag, () =>
            {
                var shape = hierarchy.Cases[tag].Shape;
                return Operand.Held(parts[tag], view.Origin) with
                {
                    View = view with { Host = Convert(view.Host, shape.Type), Shape = shape },
                };
            }));
            return;
        }

        routine.Switch(Tag(sum), parts.Length, tag => arm(tag, () => Either(
            sum, parts[tag], () => sum.Part(tag), (origin, join) => join.Deliver(Operand.Held(parts[tag], origin)))));
    }

    public Expression Tag(Operand sum) => sum.Origin is not { } origin
        ? sum.First
        : routine.Store(Condition(IsNull(origin), sum.First, Property(origin, nameof(HostObject.Tag))));

    /// <summary>The first link of a list. A host's list is converted when it is first looked at.</summary>
    public Expression Links(Operand list) => list.Origin is not { } origin
        ? list.First
        : routine.Store(
            Condition(IsNull(origin), list.First, Invoke(Emission.ListReader(list.Storage, ListReader), origin)));

    private static BinaryExpression IsNull(Expression value) => ReferenceEqual(value, Constant(null));

    private Operand Either(
        Operand whole, Storage storage, Func<Operand> built, Action<ParameterExpression, Destination> held)
    {
        if (whole.Origin is null)
        {
            return built();
        }

        var (origin, join, isHeld) = (routine.Store(whole.Origin), new Destination.Join(routine, storage), Label());
        routine.JumpIf(Not(IsNull(origin)), isHeld);
        join.Deliver(built());
        routine.Mark(isHeld);
        held(origin, join);
        return join.Arrive();
    }

    // Types with different labels may have one structure. No arm may run on.
    private void EachSource(Expression origin, Storage storage, Action<HostShape> arm)
    {
        foreach (var shape in storage.Sources.SkipLast(1))
        {
            var next = Label();
            routine.JumpIf(ReferenceNotEqual(Property(origin, nameof(HostObject.Shape)), Constant(shape)), next);
            arm(shape);
            routine.Mark(next);
        }

        arm(storage.Sources[^1]);
    }

    private Operand Field(HostView view, int place)
    {
        var (field, slot) = (((HostShape.Record)view.Shape).Fields[place], view.Field(place));
        var direct = field.Route.Aggregate(view.Host, MakeMemberAccess);
        var kept = Convert(Call(view.Origin, nameof(HostObject.Field), null, Constant(place)), direct.Type);
        var value = field switch
        {
            { IsStored: true, IsOverridable: false } => direct,
            _ when slot.Key is { } key => Once(key, direct),
            { IsStored: true } => routine.Store(Condition(TypeEqual(view.Host, view.Shape.Type), direct, kept)),
            _ => routine.Store(kept),
        };
        return _reader.Read(value, field.Shape, slot);
    }

    private ParameterExpression Once(string key, Expression getter)
    {
        if (!_computed.TryGetValue(key, out var cell))
        {
            _computed[key] = cell = (routine.Variable(typeof(bool)), routine.Variable(getter.Type));
        }

        routine.Add(IfThen(Not(cell.IsRead), Block(Assign(cell.Value, getter), Assign(cell.IsRead, Constant(true)))));
        return cell.Value;
    }

    // An object takes the case of its nearest class, so subclasses are tried before their bases.
    private Expression TagOf(HostView view, HostShape.Hierarchy hierarchy)
    {
        var join = new Destination.Join(routine, Storage.Scalar(typeof(int)));
        foreach (var (tag, (_, shape)) in
            hierarchy.Cases.Index().OrderByDescending(item => HostMembers.Classes(item.Item.Shape.Type).Count()))
        {
            var next = Label();
            routine.JumpIf(Not(TypeIs(view.Host, shape.Type)), next);
            join.Deliver(Operand.Scalar(Constant(tag)));
            routine.Mark(next);
        }

        routine.Add(Throw(Call(view.Origin, nameof(HostObject.NoCase), null)));
        return join.Arrive().First;
    }

    // origin => origin.Links ??= a link for each of origin.Items
    private LambdaExpression ListReader(Storage storage)
    {
        var (own, origin) = (new Routine(Emission), Parameter(typeof(HostObject)));
        var (parts, empty, done) = (new HostParts(own), Default(storage.Leaves[0]), Label());
        var kept = Property(origin, nameof(HostObject.Links));
        var (first, last) = (own.Store(Convert(kept, empty.Type)), own.Store(empty));
        own.JumpIf(Not(IsNull(first)), done);
        parts.EachSource(origin, storage, shape =>
        {
            var list = (HostShape.List)shape;
            var items = own.Store(Convert(Property(origin, nameof(HostObject.Items)), list.ArrayType));
            var bytes = Constant(LiveData.BytesPerObject + storage.Parts[0].Bytes);
            own.Add(Call(origin, nameof(HostObject.Hold), null, ArrayLength(items), bytes));
            own.For(ArrayLength(items), index =>
            {
                var slot = new HostSlot(HostPath.From(origin).Enter(index), HostSlot.Within(origin, index), Key: null);
                var item = parts._reader.Read(own.Store(ArrayIndex(items, index)), list.Element, slot);
                var link = own.Store(
                    New(empty.Type.GetConstructors()[0], item.Pack(), empty, Subtract(ArrayLength(items), index)));
                own.Add(IfThenElse(
                    IsNull(last), Assign(first, link), Assign(Expression.Field(last, nameof(Link<>.Tail)), link)));
                own.Add(Assign(last, link));
            });
            own.Add(Assign(kept, first));
            own.Jump(done);
        });
        own.Mark(done);
        return Lambda(own.Finish([], first), origin);
    }
}
