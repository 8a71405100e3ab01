using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;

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
internal abstract class RhoTyped(RhoTerm term, Ty type)
{
    public RhoTerm Term { get; } = term;

    public Ty Type { get; } = type;

    internal sealed class Variable(RhoTerm term, Local local) : RhoTyped(term, local.Type)
    {
        public Local Local { get; } = local;
    }

    internal sealed class Named(RhoTerm term, Global global) : RhoTyped(term, global.Type)
    {
        public Global Global { get; } = global;
    }

    /// <summary>A number, a string, a Boolean or a label: the term says which.</summary>
    internal sealed class Literal(RhoTerm term, Ty type) : RhoTyped(term, type);

    internal sealed class Lam(RhoTerm term, Local parameter, RhoTyped body)
        : RhoTyped(term, new Ty.Arrow(parameter.Type, body.Type))
    {
        public Local Parameter { get; } = parameter;

        public RhoTyped Body { get; } = body;
    }

    internal sealed class App(RhoTerm term, Ty type, RhoTyped function, IReadOnlyList<RhoTyped> arguments)
        : RhoTyped(term, type)
    {
        public RhoTyped Function { get; } = function;

        public IReadOnlyList<RhoTyped> Arguments { get; } = arguments;
    }

    /// <summary>SchemeI and QualI.</summary>
    internal sealed class Introduce(Ty type, ImmutableArray<Implicit> binders, RhoTyped body)
        : RhoTyped(body.Term, type)
    {
        public ImmutableArray<Implicit> Binders { get; } = binders;

        public RhoTyped Body { get; } = body;
    }

    /// <summary>SchemeE and QualE.</summary>
    internal sealed class Instantiate(Ty type, RhoTyped subject, IReadOnlyList<Implicit> arguments)
        : RhoTyped(subject.Term, type)
    {
        public RhoTyped Subject { get; } = subject;

        public IReadOnlyList<Implicit> Arguments { get; } = arguments;
    }

    internal sealed class Annotated(RhoTerm term, Ty type, RhoTyped subject) : RhoTyped(term, type)
    {
        public RhoTyped Subject { get; } = subject;
    }

    internal sealed class Sub(Ty type, RhoTyped subject, Coercion coercion) : RhoTyped(subject.Term, type)
    {
        public RhoTyped Subject { get; } = subject;

        public Coercion Coercion { get; } = coercion;
    }

    internal sealed class Let(RhoTerm term, Local local, RhoTyped value, RhoTyped body) : RhoTyped(term, body.Type)
    {
        public Local Local { get; } = local;

        public RhoTyped Value { get; } = value;

        public RhoTyped Body { get; } = body;
    }

    internal sealed class If(RhoTerm term, Ty type, RhoTyped condition, RhoTyped then, RhoTyped otherwise)
        : RhoTyped(term, type)
    {
        public RhoTyped Condition { get; } = condition;

        public RhoTyped Then { get; } = then;

        public RhoTyped Otherwise { get; } = otherwise;
    }

    internal sealed class List(RhoTerm term, Ty element, RhoTyped[] items)
        : RhoTyped(term, BaseTypes.List.Apply(element))
    {
        public Ty Element { get; } = element;

        public RhoTyped[] Items { get; } = items;
    }

    /// <summary>A record, or a variant of one case. Only one of a single field has a label to compute.</summary>
    internal sealed class Data(RhoTerm term, Ty.Data type, RhoTyped? label, RhoTyped[] values) : RhoTyped(term, type)
    {
        public Shape Shape { get; } = type.Shape;

        public Ty Fields { get; } = type.Fields;

        public RhoTyped? Label { get; } = label;

        public RhoTyped[] Values { get; } = values;
    }

    internal sealed class Unlabel(RhoTerm term, Ty type, RhoTyped operand, RhoTyped label) : RhoTyped(term, type)
    {
        /// <summary>The operand at a record or variant type of one field, once it is known which.</summary>
        public RhoTyped Operand { get; set; } = operand;

        public RhoTyped Label { get; } = label;
    }

    /// <summary><c>M.l</c>: Unlabel over Prj.</summary>
    internal sealed class Select(RhoTerm term, Ty type, RhoTyped operand, RhoTyped label, Evidence evidence)
        : RhoTyped(term, type)
    {
        public RhoTyped Operand { get; } = operand;

        public RhoTyped Label { get; } = label;

        public Evidence Evidence { get; } = evidence;
    }

    internal sealed class Operator(RhoTerm term, Ty type, RowOperator form, Evidence evidence, Ty? result)
        : RhoTyped(term, type)
    {
        public RowOperator Form { get; } = form;

        public Evidence Evidence { get; } = evidence;

        /// <summary>What the branches of an elimination give.</summary>
        public Ty? Result { get; } = result;
    }

    /// <summary>
    /// A function on a variant of literal cases, with a function on the payload of each: Elim over Unlabel.
    /// </summary>
    internal sealed class Cases(RhoTerm term, Ty.Data variant, Ty result, RhoTyped[] arms)
        : RhoTyped(term, new Ty.Arrow(variant, result))
    {
        public Ty Variant { get; } = variant;

        public Ty Result { get; } = result;

        public RhoTyped[] Arms { get; } = arms;
    }

    internal sealed class Ind(
        RhoTerm term, Ty type, Ty.Lam motive, Evidence evidence, Step scope, RhoTyped step, RhoTyped start)
        : RhoTyped(term, type)
    {
        public Ty.Lam Motive { get; } = motive;

        public Evidence Evidence { get; } = evidence;

        public Step Scope { get; } = scope;

        public RhoTyped Step { get; } = step;

        public RhoTyped Start { get; } = start;
    }

    /// <summary>Evidence as a term of its own, which is how a call that asks for an entailment is answered.</summary>
    internal sealed class Proof(Evidence evidence) : RhoTyped(new RhoTerm.Var("_"), evidence.Conclusion)
    {
        public Evidence Evidence { get; } = evidence;
    }
}
