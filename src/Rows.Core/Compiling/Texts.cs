using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits the uses of a <see cref="Text"/>. One that is plainly a string is used as that string.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Texts(Routine routine, Metering metering)
{
    public static Expression Of(Expression text) => New(typeof(Text).GetConstructor([typeof(string)])!, text);

    public static Expression LengthOf(Expression text) => Plain(text) is { } plain
        ? Convert(Property(plain, nameof(string.Length)), typeof(long))
        : Property(text, nameof(Text.Length));

    /// <summary>The string. The run pays for it if a rope must be copied.</summary>
    public Expression Flat(Expression text)
    {
        if (Plain(text) is { } plain)
        {
            return plain;
        }

        var copied = routine.Store(Property(text, nameof(Text.Uncopied)));
        var (flat, done) = (routine.Store(Property(text, nameof(Text.Flat))), Label());
        routine.JumpIf(Equal(copied, Constant(0L)), done);
        metering.MadeText(flat, copied);
        routine.Mark(done);
        return flat;
    }

    public Expression Compare(Expression a, Expression b)
    {
        Expression Side(Expression text, Expression other) =>
            Plain(text) ?? Flat(routine.Store(Call(text, nameof(Text.Against), null, other)));
        metering.Read(Call(typeof(Math), nameof(Math.Min), null, LengthOf(a), LengthOf(b)));
        return Comparisons.Compare(routine, Side(a, b), Side(b, a));
    }

    public Expression Append(Expression a, Expression b, Expression site)
    {
        RequireSize(Add(LengthOf(a), LengthOf(b)), site);
        var text = routine.Store(Call(typeof(Text), nameof(Text.Append), null, a, b));
        metering.MadeText(Property(text, nameof(Text.Content)), Property(text, nameof(Text.Made)));
        return text;
    }

    /// <summary>A new string, held to the limits.</summary>
    public Expression Make(Expression make, Expression site)
    {
        var made = routine.Store(make);
        RequireSize(LengthOf(Of(made)), site);
        metering.MadeText(made, LengthOf(Of(made)));
        return made;
    }

    private static Expression? Plain(Expression text) => (text as NewExpression)?.Arguments[0];

    private void RequireSize(Expression size, Expression site) =>
        routine.RequireWithin(size, nameof(Limits.ValueSize), routine.Emission.Limits.ValueSize, site);
}
