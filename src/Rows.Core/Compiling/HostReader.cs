using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>
/// Emits what <see cref="Importer"/> does. The whole object is checked at once, in the same order, but a property
/// that only returns its field is read where the program uses it.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostReader(Routine routine, Metering metering)
{
    private Storages Storages => routine.Emission.Storages;

    /// <summary>Whether an enum's values are its tags.</summary>
    public static bool CountsFromZero(HostShape.Enum choice) =>
        choice.Cases.Index().All(item => item.Item.Value.Equals(Enum.ToObject(choice.Type, item.Index)));

    public Operand Read(Expression host, HostShape shape, Expression site)
    {
        // A shape that has a storage is shallow, so this walk needs no guard.
        Storages.Of(shape);
        return Read(host, shape, new HostPath(shape, site, []));
    }

    private static bool IsPlain(MemberInfo member) =>
        member is not PropertyInfo { GetMethod: { } getter }
        || (getter.IsDefined(typeof(CompilerGeneratedAttribute)) && (!getter.IsVirtual || getter.IsFinal));

    private static Expression Widen(Expression host, Type type) => host.Type == type ? host : Convert(host, type);

    private Operand Read(Expression host, HostShape shape, HostPath path)
    {
        if (!shape.Type.IsValueType && shape is not HostShape.Option)
        {
            FailAsNull(ReferenceEqual(host, Constant(null)), path);
        }

        return Present(host, shape, path);
    }

    private Operand Present(Expression host, HostShape shape, HostPath path) => shape switch
    {
        HostShape.Unit => Operand.Tuple([]),
        HostShape.Record record => Operand.Tuple(record.Fields.Select(field => Field(host, field, path))),
        HostShape.Enum choice => Case(host, choice, path),
        HostShape.Hierarchy hierarchy => Case(host, hierarchy, path),
        HostShape.Option option => Option(host, option, path),
        HostShape.List list => List(host, list, path),
        _ when Storages.Of(shape) is var storage => new(storage, [Widen(host, storage.Leaves[0])]),
        _ => throw new UnreachableException(),
    };

    private void FailAsNull(Expression condition, HostPath path) =>
        path.FailIf(routine, condition, Constant(null), (where, _) => BridgeErrors.Null(where));

    private Operand Field(Expression owner, HostField field, HostPath path)
    {
        Expression value = MakeMemberAccess(owner, field.Member);
        var canWait = IsPlain(field.Member) && !routine.Emission.HostMayRun;
        return Read(canWait ? value : routine.Store(value), field.Shape, path.Enter(field.Label));
    }

    private Operand Case(Expression host, HostShape.Enum choice, HostPath path)
    {
        var failure = path.Failure(
            routine, host, (where, value) => BridgeErrors.NoCase(where, OpaqueValue.Show(value), choice.Type));
        var number = Convert(host, Enum.GetUnderlyingType(choice.Type));
        if (CountsFromZero(choice))
        {
            routine.Add(
                IfThen(
                    GreaterThanOrEqual(Convert(number, typeof(ulong)), Constant((ulong)choice.Cases.Length)), failure));
            return new(Storages.Of(choice), [Convert(number, typeof(int))]);
        }

        var tag = routine.Variable(typeof(int));
        var cases = choice.Cases.Index().DistinctBy(item => item.Item.Value)
            .Select(item => SwitchCase(Assign(tag, Constant(item.Index)), Constant(item.Item.Value)));
        routine.Add(Switch(typeof(void), host, failure, null, cases));
        return new(Storages.Of(choice), [tag]);
    }

    // An object takes the case of its nearest class, so subclasses are tried before their bases.
    private Operand Case(Expression host, HostShape.Hierarchy hierarchy, HostPath path)
    {
        var join = new Destination.Join(routine, Storages.Of(hierarchy));
        var cases = hierarchy.Cases.Select((item, tag) => (item.Shape, Tag: tag));
        foreach (var (shape, tag) in cases.OrderByDescending(item => Ancestry(item.Shape.Type)))
        {
            var (instance, next) = (routine.Store(TypeAs(host, shape.Type)), Label());
            routine.JumpIf(ReferenceEqual(instance, Constant(null)), next);
            join.Deliver(Operand.Inject(Storages.Of(hierarchy), tag, Present(instance, shape, path)));
            routine.Mark(next);
        }

        routine.Add(path.Failure(routine, host, (where, value) =>
            BridgeErrors.NoCase(where, $"of the class {HostType.Show(value.GetType())}", hierarchy.Type)));
        return join.Arrive();

        static int Ancestry(Type type) => type.BaseType is { } parent ? 1 + Ancestry(parent) : 0;
    }

    private Operand Option(Expression host, HostShape.Option option, HostPath path)
    {
        var storage = Storages.Of(option);
        var (isSome, content) = option.Type.IsValueType
            ? (Property(host, nameof(Nullable<>.HasValue)), Call(host, nameof(Nullable<>.GetValueOrDefault), null))
            : ((Expression)ReferenceNotEqual(host, Constant(null)), host);
        if (option.Content is HostShape.Bool or HostShape.Int or HostShape.Float or HostShape.Text or HostShape.Opaque)
        {
            // These can be read even when they are absent.
            return new(
                storage, [Condition(isSome, Constant(1), Constant(0)), Present(content, option.Content, path).First]);
        }

        var (join, none) = (new Destination.Join(routine, storage), Label());
        routine.JumpIf(Not(isSome), none);
        join.Deliver(Operand.Inject(storage, 1, Present(routine.Store(content), option.Content, path)));
        routine.Mark(none);
        join.Deliver(Operand.Blank(storage));
        return join.Arrive();
    }

    private Operand List(Expression host, HostShape.List list, HostPath path)
    {
        if (list.Type.IsValueType)
        {
            // The default value of an ImmutableArray is a null in a struct.
            FailAsNull(
                Call(typeof(OpaqueValue), nameof(OpaqueValue.Equal), [list.Type], host, Default(list.Type)), path);
        }

        var (storage, element, most) = (Storages.Of(list), list.Element.Type, routine.Emission.Limits.ValueSize);
        var sequence = Convert(host, typeof(IEnumerable<>).MakeGenericType(element));
        var items =
            routine.Store(Call(typeof(Operations), nameof(Operations.Items), [element], sequence, Constant(most)));
        routine.RequireWithin(ArrayLength(items), nameof(Limits.ValueSize), most, path.Site);
        var empty = Default(storage.Leaves[0]);
        var (first, last) = (routine.Store(empty), routine.Store(empty));
        metering.Repeating(() => routine.For(ArrayLength(items), index =>
        {
            var item = Read(routine.Store(ArrayIndex(items, index)), list.Element, path.Enter(index));
            var link = routine.Store(
                New(empty.Type.GetConstructors()[0], item.Pack(), empty, Subtract(ArrayLength(items), index)));
            routine.Add(IfThenElse(
                Equal(index, Constant(0)), Assign(first, link), Assign(
                    Expression.Field(last, nameof(Link<>.Tail)), link)));
            routine.Add(Assign(last, link));
            metering.MadeObject(link, item.Storage);
            metering.Step(path.Site);
        }));
        return new(storage, [first]);
    }
}
