namespace Rows.Graded;

/// <summary>An untyped term, with de Bruijn indices. Evaluation knows nothing of types or grades.</summary>
internal abstract class Code
{
    internal sealed class Local(int index) : Code
    {
        public int Index { get; } = index;
    }

    internal sealed class Global(Thunk thunk) : Code
    {
        public Thunk Thunk { get; } = thunk;
    }

    internal sealed class Lambda(Code body) : Code
    {
        public Code Body { get; } = body;
    }

    internal sealed class Apply(Code function, Code argument) : Code
    {
        public Code Function { get; } = function;

        public Code Argument { get; } = argument;
    }

    /// <summary>Data, whose fields are the innermost variables. Applied to handlers, it takes itself apart.</summary>
    internal sealed class Data(Constructor constructor) : Code
    {
        public Constructor Constructor { get; } = constructor;
    }

    /// <summary>Asks the host how to go on, each time that it is evaluated.</summary>
    internal sealed class Host(Func<Code> next) : Code
    {
        public Func<Code> Next { get; } = next;
    }
}

internal enum Constructor
{
    Unit,
    Inl,
    Inr,
    Pair,
}

/// <summary>Code with its environment. Evaluation overwrites it with its value, so that it is evaluated once.</summary>
internal sealed class Thunk(Code code, Frame? environment)
{
    public Code Code { get; set; } = code;

    public Frame? Environment { get; set; } = environment;
}
