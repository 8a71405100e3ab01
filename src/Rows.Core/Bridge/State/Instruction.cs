using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace Rows.Bridge;

/// <summary>One instruction of a method's IL.</summary>
/// <param name="Offset">Where it starts.</param>
/// <param name="Code">What it does.</param>
/// <param name="Number">The argument or the local that it names, or the offset that it branches to.</param>
/// <param name="Member">The field or the method that it names.</param>
internal readonly record struct Instruction(int Offset, OpCode Code, int Number, MemberInfo? Member)
{
    private const byte TwoBytes = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    /// <summary>The name without its suffixes: <c>ldarg</c> for <c>ldarg.0</c> and <c>ldarg.s</c>.</summary>
    public string Stem => Code.Name!.Split('.')[0];

    /// <summary>The instructions of a method, or null if they cannot be had, as under Native AOT.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    public static List<Instruction>? Of(MethodBase method)
    {
        try
        {
            return method.GetMethodBody()?.GetILAsByteArray() is { } bytes ? Decode(bytes, method) : null;
        }
        catch (Exception failure) when (failure is NotSupportedException or InvalidOperationException
            or ArgumentException or TypeLoadException or IOException or MissingMemberException
            or BadImageFormatException)
        {
            // The method mentions something that is not there, such as an assembly that was not deployed.
            return null;
        }
    }

    [RequiresUnreferencedCode(Reflects.Why)]
    private static List<Instruction> Decode(byte[] bytes, MethodBase method)
    {
        List<Instruction> found = [];
        for (var next = 0; next < bytes.Length;)
        {
            var start = next;
            var code = Codes[bytes[next++] is var first && first == TwoBytes
                ? unchecked((short)((first << 8) | bytes[next++]))
                : first];
            var operand = bytes.AsSpan(next);
            next += SizeOf(code.OperandType, operand);
            var number = code.OperandType switch
            {
                OperandType.ShortInlineVar => operand[0],
                OperandType.InlineVar => BinaryPrimitives.ReadUInt16LittleEndian(operand),
                OperandType.ShortInlineBrTarget => next + (sbyte)operand[0],
                OperandType.InlineBrTarget => next + BinaryPrimitives.ReadInt32LittleEndian(operand),
                _ => code.Name![^1] - '0',
            };
            var member = code.OperandType is OperandType.InlineField or OperandType.InlineMethod
                ? method.Module.ResolveMember(
                    BinaryPrimitives.ReadInt32LittleEndian(operand),
                    method.DeclaringType?.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null)
                : null;

            // A signature is resolved only when it is asked for, and that too may fail.
            _ = (member as MethodBase)?.GetParameters();
            found.Add(new(start, code, number, member));
        }

        return found;
    }

    private static int SizeOf(OperandType type, ReadOnlySpan<byte> operand) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + (4 * BinaryPrimitives.ReadInt32LittleEndian(operand)),
        _ => 4,
    };
}
