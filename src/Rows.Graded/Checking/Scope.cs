namespace Rows.Graded;

/// <summary>The names that a term can see: its own variables, and behind them the top-level ones.</summary>
internal sealed record Scope(
    Globals Globals, ImmutableDictionary<string, Local> Locals, ImmutableDictionary<string, Ty> Types)
{
    public Scope Bind(Local local) => this with { Locals = Locals.SetItem(Checked(local.Name, local.Span), local) };

    public Scope BindType(string name, Ty type, SourceSpan span) =>
        this with { Types = Types.SetItem(Checked(name, span), type) };

    /// <summary>
    /// Refuses a name that could not be printed and read back, which only a hand-built tree can hold.
    /// </summary>
    public static string Checked(string name, SourceSpan span) =>
        GradedGrammar.Lexicon.IsName(name) ? name : throw new Fault(GradedErrors.NotAName(span, name));
}
