using static Rows.Target.FwEvaluation.CallCode;

namespace Rows.Target.FwEvaluation;

/// <summary>
/// Makes one call, and does at once what is known of it. The body of a small, closed function is copied in, so that an
/// operator of the prelude at a known type costs what its primitive does.
/// </summary>
/// <param name="caller">The function that the call stands in.</param>
internal sealed class Inliner(FunctionScope caller)
{
    // The nodes that may be made for one call. A copy can reveal more known calls, without end.
    private int _room = 32;

    public Code Call(Code function, ReadOnlySpan<Argument> arguments, Position at)
    {
        caller.Use(at.Slot + arguments.Length);
        while (function is Code.Constant { Value.Reference: var known } && !arguments.IsEmpty)
        {
            var (first, site) = arguments[0];
            (Code? Code, int Used) direct = known switch
            {
                _ when known == Primitives.Identity.Reference => (first, 1),

                // A method is behind a `\_.`, so `dict.i ()` of a known dictionary is a known function.
                Closure { Arity: 1, Body: Code.Constant body } when first.IsLeaf => (body, 1),
                UnaryFunction unary => (new Unary(unary.Operation, first, site), 1),
                BinaryFunction binary when arguments is [_, var second, ..] =>
                    (Shortcuts.Binary(binary.Operation, first, second.Code, second.Site), 2),
                Closure closure when closure.Arity == arguments.Length && IsWorthCopying(closure) =>
                    (Inline(closure, arguments, at), arguments.Length),
                _ => (null, 0),
            };
            if (direct.Code is null)
            {
                break;
            }

            function = direct.Code;
            arguments = arguments[direct.Used..];
        }

        return arguments.IsEmpty ? function
            : at.IsTail && function is Code.Local { Slot: 0 } && caller.Arity == arguments.Length
                ? new Repeat(at.Slot, Array.ConvertAll(arguments.ToArray(), each => each.Code), arguments[^1].Site)
            : new Apply(at.Slot, function, arguments.ToArray(), at.IsTail);
    }

    // A test of two leaves cannot fail, so it may be made later, or twice, or never.
    private static bool NeedsNoSlot(Code code) =>
        code.IsLeaf || code is IntTest { Left.IsLeaf: true, Right.IsLeaf: true };

    // What stands outside every function runs once.
    private bool IsWorthCopying(Closure closure) =>
        caller.Parent is not null && closure.Captured.Length == 0 && (_room -= closure.Arity) > 0 && Fits(closure.Body);

    // Only code that binds nothing is copied, so each local in it is a parameter or, in slot 0, the function itself.
    private bool Fits(Code code) => --_room >= 0 && code switch
    {
        Code.Constant or Code.Local { Slot: > 0 } => true,
        Code.Project project => Fits(project.Operand),
        Code.If choice => Fits(choice.Condition) && Fits(choice.Then) && Fits(choice.Otherwise),
        IntTest test => Fits(test.Left) && Fits(test.Right),
        Unary unary => Fits(unary.Operand.Code),
        Binary binary => Fits(binary.Left) && Fits(binary.Right),
        Apply call => Fits(call.Head) && call.Arguments.Length <= _room
            && Array.TrueForAll(call.Arguments.ToArray(), argument => Fits(argument.Code)),
        _ => false,
    };

    // An argument that must be evaluated goes where a call would have put it.
    private Code Inline(Closure closure, ReadOnlySpan<Argument> arguments, Position at)
    {
        var parameters = new Code[1 + arguments.Length];
        for (var i = 1; i < parameters.Length; i++)
        {
            parameters[i] = NeedsNoSlot(arguments[i - 1].Code) ? arguments[i - 1].Code : new Code.Local(at.Slot + i);
        }

        var code = Copy(closure.Body, parameters, at.Body(parameters.Length) with { Site = arguments[^1].Site });
        for (var i = arguments.Length; i > 0; i--)
        {
            code = NeedsNoSlot(arguments[i - 1].Code) ? code : Shortcuts.Let(at.Slot + i, arguments[i - 1].Code, code);
        }

        return code;
    }

    private Code Copy(Code code, Code[] parameters, Position at)
    {
        Code Operand(Code operand) => Copy(operand, parameters, at.Operand());
        return code switch
        {
            Code.Constant => code,
            Code.Local local => parameters[local.Slot],
            Code.Project project => Shortcuts.Project(Operand(project.Operand), project.Index),
            Code.If choice => Shortcuts.If(
                Operand(choice.Condition), Copy(choice.Then, parameters, at), Copy(choice.Otherwise, parameters, at)),
            IntTest test => Shortcuts.Test(Operand(test.Left), Operand(test.Right), test.Accepted),
            Unary unary => new Unary(unary.Operation, Operand(unary.Operand.Code), unary.Operand.Site ?? at.Site),
            Binary binary =>
                Shortcuts.Binary(binary.Operation, Operand(binary.Left), Operand(binary.Right), binary.Site ?? at.Site),
            Apply call => Call(Operand(call.Head), Copy(call.Arguments, parameters, at), at),
            _ => throw new UnreachableException(),
        };
    }

    private Argument[] Copy(ReadOnlySpan<Argument> arguments, Code[] parameters, Position at)
    {
        var copies = new Argument[arguments.Length];
        for (var i = 0; i < copies.Length; i++)
        {
            var site = arguments[i].Site ?? at.Site;
            copies[i] = new Argument(Copy(arguments[i].Code, parameters, at.Operand(1 + i) with { Site = site }), site);
        }

        return copies;
    }
}
