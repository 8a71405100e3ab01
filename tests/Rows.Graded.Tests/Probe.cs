namespace Rows.Graded.Tests;

/// <summary>The model: gives a term a <c>Unit -> Unit</c> that counts its calls, and forces the result in full.</summary>
internal static class Probe
{
    public static int Calls(GradedTerm client, IEnumerable<GradedDefinition> library)
    {
        var budget = new Budget(Limits.Default, CancellationToken.None);
        var compiler = new Compiler(budget);
        foreach (var definition in library)
        {
            compiler.Define(definition.Name, definition.Body, default);
        }

        // The probe needs its argument, so that the calls that make the argument count too.
        var calls = 0;
        var probe = new Code.Lambda(new Code.Host(() =>
        {
            calls++;
            return new Code.Apply(new Code.Local(0), new Code.Data(Constructor.Unit));
        }));
        new Machine(budget).Force(new Thunk(new Code.Apply(compiler.Compile(client), probe), null));
        return calls;
    }
}
