using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits the primitives and the functions of newtypes, with the errors that the evaluator gives.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class PrimitiveEmitter(Routine routine, Metering metering, HostParts parts)
{
    private readonly Texts _texts = new(routine, metering);

    private Storages Storages => routine.Emission.Storages;

    public Operand Apply(
        string name, ImmutableArray<FwType> types, ImmutableArray<Operand> arguments, Expression site) =>
        (name, types, arguments) switch
        {
            (_, _, [var content]) when Storages.IsWrapper(name) =>
                Wrap(Content(FwDecl.Unwrapper(name), types), content),
            (_, _, [var box]) when Storages.IsUnwrapper(name) => Unwrap(Content(name, types), box.First),
            ("None", [var type], []) => Operand.Blank(Storages.Option(Storages.Of(type))),
            ("Some", [var type], [var content]) => Operand.Inject(Storages.Option(Storages.Of(type)), 1, content),
            ("cons", [var type], [var head, var tail]) =>
                Cons(Storages.List(Storages.Of(type)), head, parts.Links(tail), site),
            ("isEmpty", _, [var list]) => Operand.Scalar(routine.Store(IsEmpty(parts.Links(list)))),
            ("listHead", _, [var list]) =>
                Operand.Unpack(list.Storage.Parts[0], Member(name, list, nameof(Link<>.Head), site)),
            ("listTail", _, [var list]) =>
                Operand.Of(list.Storage, routine.Store(Member(name, list, nameof(Link<>.Tail), site))),
            ("error", [var type], [var message]) => Raise(Storages.Of(type), _texts.Flat(message.First), site),
            (_, [], [var a]) => Operand.Scalar(Unary(name, a.First, site)),
            (_, [], [var a, var b]) => Operand.Scalar(Binary(name, a.First, b.First, site)),
            _ => throw NotEmitted.FunctionAsData(),
        };

    public Operand List(Storage element, ImmutableArray<Operand> items)
    {
        var storage = Storages.List(element);
        var list = Operand.Blank(storage);
        for (var i = items.Length - 1; i >= 0; i--)
        {
            list = Prepend(storage, items[i], list.First, Constant(items.Length - i));
        }

        return list;
    }

    private static BinaryExpression IsEmpty(Expression list) => ReferenceEqual(list, Constant(null));

    private static MethodCallExpression Operation(string name, params Expression[] operands) =>
        Call(typeof(Operations), name, null, operands);

    private Expression Unary(string name, Expression a, Expression site) => name switch
    {
        "toFloat" => routine.Store(Convert(a, typeof(double))),
        "floor" => Floor(a, site),
        "strLength" => routine.Store(Texts.LengthOf(a)),
        "intShow" => _texts.Make(Call(typeof(Literals), nameof(Literals.Integer), null, a), site),
        "floatShow" => _texts.Make(Call(typeof(Literals), nameof(Literals.Float), null, a), site),
        "strShow" => _texts.Make(Call(((Func<string, string>)Literals.Quote).Method, _texts.Flat(a)), site),
        _ => throw NotEmitted.FunctionAsData(),
    };

    private Expression Binary(string name, Expression a, Expression b, Expression site) => name switch
    {
        "intAdd" => routine.Checked(AddChecked(a, b), site),
        "intSub" => routine.Checked(SubtractChecked(a, b), site),
        "intMul" => routine.Checked(MultiplyChecked(a, b), site),
        "div" => routine.Checked(Operation(nameof(Operations.Divide), a, Divisor(b, site)), site),
        "mod" => routine.Store(Operation(nameof(Operations.Modulo), a, Divisor(b, site))),
        "floatAdd" => routine.Store(Add(a, b)),
        "floatSub" => routine.Store(Subtract(a, b)),
        "floatMul" => routine.Store(Multiply(a, b)),
        "floatDiv" => routine.Store(Divide(a, b)),
        "intEq" => routine.Store(Comparisons.Equal(a, b)),
        "intCompare" or "floatCompare" => Comparisons.Compare(routine, a, b),
        "strCompare" => _texts.Compare(a, b),
        "strAppend" => _texts.Append(a, b, site),
        _ => throw NotEmitted.FunctionAsData(),
    };

    private Expression Divisor(Expression b, Expression site)
    {
        routine.FailIf(Equal(b, Constant(0L)), site, _ => FwErrors.DivisionByZero());
        return b;
    }

    private ParameterExpression Floor(Expression number, Expression site)
    {
        routine.FailIf(
            Operation(
                nameof(Operations.HasNoFloor), number), site, facts => FwErrors.NoFloor((double)facts[0]), number);
        return routine.Store(Operation(nameof(Operations.Floor), number));
    }

    private Operand Raise(Storage result, Expression message, Expression site)
    {
        routine.Add(routine.Failure(site, facts => FwErrors.Raised((string)facts[0]), message));
        return Operand.Blank(result);
    }

    private Operand Cons(Storage list, Operand head, Expression tail, Expression site)
    {
        var length =
            routine.Store(Condition(IsEmpty(tail), Constant(1), Increment(Field(tail, nameof(Link<>.Length)))));
        routine.RequireWithin(length, nameof(Limits.ValueSize), routine.Emission.Limits.ValueSize, site);
        return Prepend(list, head, tail, length);
    }

    private Operand Prepend(Storage list, Operand head, Expression tail, Expression length)
    {
        var link = routine.Store(New(tail.Type.GetConstructors()[0], head.Pack(), tail, length));
        metering.MadeObject(link, head.Storage);
        return Operand.Of(list, link);
    }

    private MemberExpression Member(string primitive, Operand list, string field, Expression site)
    {
        var link = parts.Links(list);
        routine.FailIf(IsEmpty(link), site, _ => FwErrors.EmptyList(primitive));
        return Field(link, field);
    }

    private Storage Content(string unwrapper, ImmutableArray<FwType> types) => Storages.ContentOf(
        types.Aggregate((FwTerm)new FwTerm.Var(unwrapper), (function, type) => new FwTerm.TypeApp(function, type)));

    private Operand Wrap(Storage storage, Operand content)
    {
        var box =
            New(typeof(StrongBox<>).MakeGenericType(storage.Packed).GetConstructor([storage.Packed])!, content.Pack());
        var boxed = routine.Store(Convert(box, typeof(object)));
        metering.MadeObject(boxed, storage);
        return new(Storages.Boxed, [boxed]);
    }

    private Operand Unwrap(Storage content, Expression box) => Operand.Unpack(
        content,
        Field(
            routine.Store(Convert(box, typeof(StrongBox<>).MakeGenericType(content.Packed))),
            nameof(StrongBox<>.Value)));
}
