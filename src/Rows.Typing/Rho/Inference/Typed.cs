using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The primitives on rows that are applied like functions.</summary>
internal enum RowOperator
{
    Prj,
    Inj,
    Concat,
    Elim,
}

/// <summary>A typing derivation of λρ⇒: a term, its type, and the rule that gives it.</summary>
internal abstract class Typed(RhoTerm term, Ty type)
{
    public RhoTerm Term { get; } = term;

    public Ty Type { get; } = type;

    internal sealed class Variable(RhoTerm term, Local local) : Typed(term, local.Type)
    {
        public Local Local { get; } = local;
    }

    internal sealed class Named(RhoTerm term, Global global) : Typed(term, global.Type)
    {
        public Global Global { get; } = global;
    }

    /// <summary>A number, a string, a Boolean or a label: the term says which.</summary>
    internal sealed class Literal(RhoTerm term, Ty type) : Typed(term, type);

    internal sealed class Lam(RhoTerm term, Local parameter, Typed body)
        : Typed(term, new Ty.Arrow(parameter.Type, body.Type))
    {
        public Local Parameter { get; } = parameter;

        public Typed Body { get; } = body;
    }

    internal sealed class App(RhoTerm term, Ty type, Typed function, IReadOnlyList<Typed> arguments) : Typed(term, type)
    {
        public Typed Function { get; } = function;

        public IReadOnlyList<Typed> Arguments { get; } = arguments;
    }

    /// <summary>SchemeI and QualI.</summary>
    internal sealed class Introduce(Ty type, ImmutableArray<Implicit> binders, Typed body) : Typed(body.Term, type)
    {
        public ImmutableArray<Implicit> Binders { get; } = binders;

        public Typed Body { get; } = body;
    }

    /// <summary>SchemeE and QualE.</summary>
    internal sealed class Instantiate(Ty type, Typed subject, IReadOnlyList<Implicit> arguments)
        : Typed(subject.Term, type)
    {
        public Typed Subject { get; } = subject;

        public IReadOnlyList<Implicit> Arguments { get; } = arguments;
    }

    internal sealed class Annotated(RhoTerm term, Ty type, Typed subject) : Typed(term, type)
    {
        public Typed Subject { get; } = subject;
    }

    internal sealed class Sub(Ty type, Typed subject, Coercion coercion) : Typed(subject.Term, type)
    {
        public Typed Subject { get; } = subject;

        public Coercion Coercion { get; } = coercion;
    }

    internal sealed class Let(RhoTerm term, Local local, Typed value, Typed body) : Typed(term, body.Type)
    {
        public Local Local { get; } = local;

        public Typed Value { get; } = value;

        public Typed Body { get; } = body;
    }

    internal sealed class If(RhoTerm term, Ty type, Typed condition, Typed then, Typed otherwise) : Typed(term, type)
    {
        public Typed Condition { get; } = condition;

        public Typed Then { get; } = then;

        public Typed Otherwise { get; } = otherwise;
    }

    internal sealed class List(RhoTerm term, Ty element, Typed[] items) : Typed(term, BaseTypes.List.Apply(element))
    {
        public Ty Element { get; } = element;

        public Typed[] Items { get; } = items;
    }

    /// <summary>A record, or a variant of one case. Only one of a single field has a label to compute.</summary>
    internal sealed class Data(RhoTerm term, Ty.Data type, Typed? label, Typed[] values) : Typed(term, type)
    {
        public Shape Shape { get; } = type.Shape;

        public Ty Fields { get; } = type.Fields;

        public Typed? Label { get; } = label;

        public Typed[] Values { get; } = values;
    }

    internal sealed class Unlabel(RhoTerm term, Ty type, Typed operand, Typed label) : Typed(term, type)
    {
        /// <summary>The operand at a record or variant type of one field, once it is known which.</summary>
        public Typed Operand { get; set; } = operand;

        public Typed Label { get; } = label;
    }

    /// <summary><c>M.l</c>: Unlabel over Prj.</summary>
    internal sealed class Select(RhoTerm term, Ty type, Typed operand, Typed label, Evidence evidence)
        : Typed(term, type)
    {
        public Typed Operand { get; } = operand;

        public Typed Label { get; } = label;

        public Evidence Evidence { get; } = evidence;
    }

    internal sealed class Operator(RhoTerm term, Ty type, RowOperator form, Evidence evidence, Ty? result)
        : Typed(term, type)
    {
        public RowOperator Form { get; } = form;

        public Evidence Evidence { get; } = evidence;

        /// <summary>What the branches of an elimination give.</summary>
        public Ty? Result { get; } = result;
    }

    /// <summary>
    /// A function on a variant of literal cases, with a function on the payload of each: Elim over Unlabel.
    /// </summary>
    internal sealed class Cases(RhoTerm term, Ty.Data variant, Ty result, Typed[] arms)
        : Typed(term, new Ty.Arrow(variant, result))
    {
        public Ty Variant { get; } = variant;

        public Ty Result { get; } = result;

        public Typed[] Arms { get; } = arms;
    }

    internal sealed class Ind(
        RhoTerm term, Ty type, Ty.Lam motive, Evidence evidence, Step scope, Typed step, Typed start)
        : Typed(term, type)
    {
        public Ty.Lam Motive { get; } = motive;

        public Evidence Evidence { get; } = evidence;

        public Step Scope { get; } = scope;

        public Typed Step { get; } = step;

        public Typed Start { get; } = start;
    }

    /// <summary>Evidence as a term of its own, which is how a call that asks for an entailment is answered.</summary>
    internal sealed class Proof(Evidence evidence) : Typed(new RhoTerm.Var("_"), evidence.Conclusion)
    {
        public Evidence Evidence { get; } = evidence;
    }
}
