using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>A typing derivation of Rω: a term, its type, and the rule that gives it.</summary>
internal abstract class RwTyped(RwTerm term, Ty type)
{
    public RwTerm Term { get; } = term;

    public Ty Type { get; } = type;

    internal sealed class Variable(RwTerm term, Local local) : RwTyped(term, local.Type)
    {
        public Local Local { get; } = local;
    }

    internal sealed class Named(RwTerm term, RwDeclared.Term global) : RwTyped(term, global.Type)
    {
        public RwDeclared.Term Global { get; } = global;
    }

    internal sealed class Label(RwTerm term, Ty label) : RwTyped(term, new Ty.Lab(label));

    internal sealed class Lam(RwTerm term, Local parameter, RwTyped body)
        : RwTyped(term, new Ty.Arrow(parameter.Type, body.Type))
    {
        public Local Parameter { get; } = parameter;

        public RwTyped Body { get; } = body;
    }

    internal sealed class App(RwTerm term, Ty type, RwTyped function, RwTyped argument) : RwTyped(term, type)
    {
        public RwTyped Function { get; } = function;

        public RwTyped Argument { get; } = argument;
    }

    /// <summary>T-∀I and T-⇒I.</summary>
    internal sealed class Introduce(Ty type, ImmutableArray<Implicit> binders, RwTyped body) : RwTyped(body.Term, type)
    {
        public ImmutableArray<Implicit> Binders { get; } = binders;

        public RwTyped Body { get; } = body;
    }

    /// <summary>T-∀E and T-⇒E.</summary>
    internal sealed class Instantiate(Ty type, RwTyped subject, ImmutableArray<Implicit> arguments)
        : RwTyped(subject.Term, type)
    {
        public RwTyped Subject { get; } = subject;

        public ImmutableArray<Implicit> Arguments { get; } = arguments;
    }

    /// <summary>T-≡. Once all is solved, the two types differ in the forms of their singletons at most.</summary>
    internal sealed class Cast(Ty type, RwTyped subject) : RwTyped(subject.Term, type)
    {
        public RwTyped Subject { get; } = subject;
    }

    /// <summary>A place that is filled later: an argument not yet checked, or a term not yet instantiated.</summary>
    internal sealed class Hole(RwTerm term, Ty type) : RwTyped(term, type)
    {
        public RwTyped? Filling { get; set; }
    }

    internal sealed class Let(RwTerm term, Local local, RwTyped value, RwTyped body) : RwTyped(term, body.Type)
    {
        public Local Local { get; } = local;

        public RwTyped Value { get; } = value;

        public RwTyped Body { get; } = body;
    }

    internal sealed class Labeled(RwTerm term, Ty type, RwTyped key, RwTyped value) : RwTyped(term, type)
    {
        public RwTyped Key { get; } = key;

        public RwTyped Value { get; } = value;
    }

    internal sealed class Unlabel(RwTerm term, Ty type, RwTyped operand, RwTyped key) : RwTyped(term, type)
    {
        public RwTyped Operand { get; } = operand;

        public RwTyped Key { get; } = key;
    }

    /// <summary>A record, with its values in the order of its row. Only one of a single field has a key.</summary>
    internal sealed class Record(RwTerm term, Ty row, RwTyped? key, RwTyped[] values)
        : RwTyped(term, new Ty.Data(Shape.Pi, Orders.N, row))
    {
        public Ty Row { get; } = row;

        public RwTyped? Key { get; } = key;

        public RwTyped[] Values { get; } = values;
    }

    /// <summary>An operation on rows, as a function of its operands. The term says which it is.</summary>
    internal sealed class Operator(RwTerm term, Ty type, Ty[] types, Evidence? evidence) : RwTyped(term, type)
    {
        /// <summary>The types that its rule is used at, in the order that the row library takes them.</summary>
        public Ty[] Types { get; } = types;

        public Evidence? Evidence { get; } = evidence;
    }

    /// <summary>Evidence as a term of its own, which is how a call that asks for an entailment is answered.</summary>
    internal sealed class Proof(Evidence evidence) : RwTyped(new RwTerm.Var("_"), evidence.Conclusion)
    {
        public Evidence Evidence { get; } = evidence;
    }
}
