using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>
/// Emits what <see cref="Importer"/> does: it checks and converts the outermost level of a host's value. Records, lists
/// and hierarchies are only held, until <see cref="HostParts"/> reads within them.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostReader(Routine routine)
{
    private Emission Emission => routine.Emission;

    /// <summary>Whether an enum's values are its tags.</summary>
    public static bool CountsFromZero(HostShape.Enum choice) =>
        choice.Cases.Index().All(item => item.Item.Value.Equals(Enum.ToObject(choice.Type, item.Index)));

    /// <summary>Reads a value as it crosses.</summary>
    /// <param name="host">The value.</param>
    /// <param name="shape">Its shape.</param>
    /// <param name="site">The place to blame for a fault in any part of it.</param>
    /// <param name="key">A name for it, if it is an argument of the delegate.</param>
    public Operand Read(Expression host, HostShape shape, Expression site, string? key = null)
    {
        var (sites, mayChange) = (Emission.Sites, Emission.HostMayRun);
        var crosses = shape.Reach(part => part is HostShape.Option ? part.Parts : [])
            .Any(part => part is HostShape.Record or HostShape.List or HostShape.Hierarchy or HostShape.Newtype);
        var (origin, at) = !crosses ? default
            : (routine.Store(Default(typeof(HostObject))), site is ConstantExpression ? site : routine.Store(site));
        return Read(host, shape, new HostSlot(new HostPath(shape, at ?? site, []), Enter, key));

        Expression Enter(Expression content, HostShape held)
        {
            Func<object, int, HostObject> enter = (found, place) => new Reading(
                shape,
                sites.Limits,
                sites.SpanOf(place),
                mayChange && held.CanChange ? Snapshot.Take(found, held, sites.Limits) : null).Place.Enter(found, held);
            return Coalesce(origin, Assign(origin, Invoke(Constant(enter), Convert(content, typeof(object)), at!)));
        }
    }

    public Operand Read(Expression host, HostShape shape, HostSlot slot)
    {
        if (!shape.Type.IsValueType && shape is not HostShape.Option)
        {
            slot.Path.FailIf(
                routine, ReferenceEqual(host, Constant(null)), Constant(null), (where, _) => BridgeErrors.Null(where));
        }

        return Present(host, shape, slot);
    }

    private static Expression Widen(Expression host, Type type) => host.Type == type ? host : Convert(host, type);

    private Operand Present(Expression host, HostShape shape, HostSlot slot)
    {
        var storage = Emission.Storages.Of(shape);
        return shape switch
        {
            HostShape.Unit => Operand.Blank(storage),
            HostShape.Text => Operand.Scalar(host),
            HostShape.Enum choice => Operand.Of(storage, Tag(host, choice, slot.Path)),
            HostShape.Option option => Option(host, option, slot),
            HostShape.Newtype { IsHeld: false } => throw NotEmitted.RecursiveType(),
            HostShape.Record or HostShape.Hierarchy when IsReadInPlace(shape) =>
                Viewed(new(host, shape, slot.Enter(host, shape), slot.Path) { Key = slot.Key }),
            HostShape.Record => Viewed(HostView.Of(routine.Store(slot.Enter(host, shape)), shape)),
            HostShape.List or HostShape.Hierarchy or HostShape.Newtype =>
                Operand.Held(storage, routine.Store(slot.Enter(host, shape))),
            _ => new(storage, [Widen(host, storage.Leaves[0])]),
        };

        Operand Viewed(HostView view) => Operand.Held(storage, view.Origin) with { View = view };
    }

    // An object that the host may change is read from its snapshot.
    private bool IsReadInPlace(HostShape shape) => !(Emission.HostMayRun && shape.CanChange);

    private Expression Tag(Expression host, HostShape.Enum choice, HostPath path)
    {
        var failure = path.Failure(
            routine, host, (where, value) => BridgeErrors.NoCase(where, OpaqueValue.Show(value), choice.Type));
        var number = Convert(host, Enum.GetUnderlyingType(choice.Type));
        if (CountsFromZero(choice))
        {
            routine.Add(
                IfThen(
                    GreaterThanOrEqual(Convert(number, typeof(ulong)), Constant((ulong)choice.Cases.Length)), failure));
            return Convert(number, typeof(int));
        }

        var tag = routine.Variable(typeof(int));
        var cases = Emission.Boundary.Tags(choice)
            .Select(item => SwitchCase(Assign(tag, Constant(item.Value)), Constant(item.Key)));
        routine.Add(Switch(typeof(void), host, failure, null, cases));
        return tag;
    }

    private Operand Option(Expression host, HostShape.Option option, HostSlot slot)
    {
        var storage = Emission.Storages.Of(option);
        var (isSome, content) = option switch
        {
            { Wrapper: { IsSome: { } test } wrapper } => (Property(host, test), Property(host, wrapper.Value)),
            { Wrapper: { } wrapper } => (ReferenceNotEqual(host, Constant(null)), Property(host, wrapper.Value)),
            { Type.IsValueType: true } =>
                (Property(host, nameof(Nullable<>.HasValue)), Call(host, nameof(Nullable<>.GetValueOrDefault), null)),
            _ => ((Expression)ReferenceNotEqual(host, Constant(null)), host),
        };
        var isDirect = option.Content is HostShape.Record record
            ? IsReadInPlace(record)
            : option.Content
                is HostShape.Bool or HostShape.Int or HostShape.Float or HostShape.Text or HostShape.Opaque;
        if (isDirect && option.Wrapper is null && storage.Box is null)
        {
            // These take no statement to read, and all but a record's origin can be read even when they are absent.
            var payload = Present(content, option.Content, slot);
            var guarded = payload.Origin is { } origin
                ? Operand.Held(payload.Storage, Condition(isSome, origin, Default(origin.Type)))
                : payload;
            var tag = Condition(isSome, Constant(1), Constant(0));
            var leaves = Operand.Inject(storage, 1, guarded).Leaves.SetItem(0, tag);
            return new(storage, leaves) { Known = [new(1, payload)] };
        }

        var (join, none) = (new Destination.Join(routine, storage), Label());
        routine.JumpIf(Not(isSome), none);
        var held = routine.Store(content);
        var some = option.Wrapper is null ? Present(held, option.Content, slot) : Read(held, option.Content, slot);
        join.Deliver(Operand.Inject(storage, 1, some));
        routine.Mark(none);
        join.Deliver(Operand.Blank(storage));
        return join.Arrive();
    }
}
