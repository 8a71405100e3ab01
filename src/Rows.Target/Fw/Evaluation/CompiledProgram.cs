using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>
/// The code of a well-typed program, for any number of runs and threads. Its definitions are the locals of one frame,
/// so a function that leaves a run takes all that it needs with it.
/// </summary>
internal sealed class CompiledProgram
{
    private readonly List<Code> _definitions = [];
    private readonly Dictionary<string, int> _slots = [];
    private readonly SourceSpan _span;
    private readonly int _frameSize;

    private CompiledProgram(FwProgram program, FwContext context, FwTerm? last, Budget budget)
    {
        var scopes = new Scopes(budget);
        var compiler = new TermCompiler(scopes, budget);
        var declared = program.Declarations.Select(declaration => new FwContext.Declared(declaration));
        foreach (var entry in context.Entries.Concat(declared))
        {
            switch (entry)
            {
                case FwContext.TermVariable(var name, _, var value):
                    scopes.Bind(name, value is { } known ? new Code.Constant(known) : null);
                    break;
                case FwContext.Declared(FwDecl.Newtype newtype):
                    scopes.Bind(newtype.Name, new Code.Constant(Primitives.Identity));
                    scopes.Bind(FwDecl.Unwrapper(newtype.Name), new Code.Constant(Primitives.Identity));
                    break;
                case FwContext.Declared(FwDecl.Def(var name, _, var body)):
                    var slot = _slots[name] = Add(compiler, body);
                    scopes.Bind(name, _definitions[slot] as Code.Constant ?? (Code)new Code.Local(slot));
                    break;
            }
        }

        if (last is not null)
        {
            Add(compiler, last);
        }

        _span = program.Span;
        _frameSize = scopes.Current.FrameSize;
    }

    public static CompiledProgram Of(FwProgram program, FwContext context, Budget budget) =>
        new(program, context, null, budget);

    /// <summary>Compiles a term and runs it once, after the definitions of its context.</summary>
    public static Value Run(FwTerm term, FwContext context, Budget budget)
    {
        var program = new CompiledProgram(new FwProgram([]), context, term, budget);
        return program.RunUpTo(program._definitions.Count - 1, budget);
    }

    /// <summary>Evaluates the definitions in order, up to the last one of a name.</summary>
    public Value Run(string name, Budget budget) => _slots.TryGetValue(name, out var slot)
        ? RunUpTo(slot, budget)
        : throw new Fault(TextErrors.NoSuchDefinition(_span, name, _slots.Keys));

    private int Add(TermCompiler compiler, FwTerm body)
    {
        var slot = _definitions.Count;
        _definitions.Add(compiler.Compile(body, new Position(slot)));
        return slot;
    }

    private Value RunUpTo(int last, Budget budget) => Machine.Run(budget, machine =>
    {
        machine.Reserve(_frameSize);
        for (var slot = 0; slot <= last; slot++)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            machine[slot] = _definitions[slot].Evaluate(machine);
        }

        return machine[last];
    });
}
