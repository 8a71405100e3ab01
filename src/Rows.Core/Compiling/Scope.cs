using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>What a name of the residue has become.</summary>
internal abstract record Meaning
{
    /// <summary>Data. That of the program's top level is in cells, which every method can read.</summary>
    public sealed record Data(Operand Value, bool IsGlobal = false) : Meaning;

    /// <summary>A function that is called by setting its parameters and its site, and jumping.</summary>
    public sealed record Loop(ImmutableArray<Operand> Parameters, Expression Site) : Meaning
    {
        /// <summary>The way in, which settles with the meter if the steps in hand are used up.</summary>
        public LabelTarget Entrance { get; } = Expression.Label();

        /// <summary>The start of its body, once that is being emitted.</summary>
        public LabelTarget? Start { get; set; }
    }

    /// <summary>A function with a method of its own, which is passed the variables that it uses from outside.</summary>
    public sealed record Method(Expression Code, int Arity, ImmutableArray<string> Captured, Storage Result) : Meaning
    {
        /// <summary>Whether its body is still being emitted.</summary>
        public bool IsOpen { get; set; } = true;
    }
}

/// <summary>The names in scope, and the site of the call in progress.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record Scope(ImmutableDictionary<string, Meaning> Names, Expression Site)
{
    public static Scope Empty { get; } = new([], Expression.Constant(0));

    public Meaning? Find(string? name) => name is null ? null : Names.GetValueOrDefault(name);

    public Scope Bind(string name, Meaning meaning) => this with { Names = Names.SetItem(name, meaning) };

    public Scope Bind(string name, Operand value) => Bind(name, new Meaning.Data(value));

    public Scope Bind(IEnumerable<string> names, IEnumerable<Operand> values) =>
        names.Zip(values).Aggregate(this, (scope, pair) => scope.Bind(pair.First, pair.Second));
}
