using Rows.Syntax;
using static Rows.Syntax.Building;

namespace Rows.Directed;

/// <summary>Builds trees in C#. A binder takes a lambda, and is renamed if it would capture a variable.</summary>
public static class DirectedBuilder
{
    /// <summary><c>refl</c></summary>
    public static DirectedTerm Refl { get; } = new DirectedTerm.Refl();

    /// <summary>A program.</summary>
    public static DirectedProgram ProgramOf(params IEnumerable<DirectedDecl> declarations) =>
        new([.. Present(declarations)]);

    /// <summary><c>category A</c></summary>
    public static DirectedDecl Category(string name) => new DirectedDecl.Category(name);

    /// <summary><c>functor F(+A, ...) : B</c></summary>
    public static DirectedDecl Functor(string name, IEnumerable<DirectedParameter> parameters, string result) =>
        new DirectedDecl.Functor(name, [.. Present(parameters)], result);

    /// <summary><c>type P(+A, ...)</c></summary>
    public static DirectedDecl Family(string name, params IEnumerable<DirectedParameter> parameters) =>
        new DirectedDecl.Family(name, [.. Present(parameters)]);

    /// <summary><c>def name ... = d</c></summary>
    public static DirectedDecl Def(string name, DirectedSequent sequent, DirectedTerm body) =>
        new DirectedDecl.Def(name, sequent, body);

    /// <summary><c>+A</c></summary>
    public static DirectedParameter Plus(string category) => new(Variance.Covariant, category);

    /// <summary><c>-A</c></summary>
    public static DirectedParameter Minus(string category) => new(Variance.Contravariant, category);

    /// <summary><c>(x y : A) h : M, ... |- N</c></summary>
    public static DirectedSequent Sequent(
        IEnumerable<DirectedWire> wires, IEnumerable<DirectedHypothesis> hypotheses, DirectedType goal) =>
        new([.. Present(wires)], [.. Present(hypotheses)], goal);

    /// <summary><c>(x y : A)</c></summary>
    public static ImmutableArray<DirectedWire> Wires(string category, params IEnumerable<string> names) =>
        [.. names.Select(name => new DirectedWire(name, category))];

    /// <summary><c>h : M</c></summary>
    public static DirectedHypothesis Assume(string name, DirectedType type) => new(name, type);

    /// <summary>The category variable <c>x</c>.</summary>
    public static DirectedObject Obj(string name) => new DirectedObject.Var(name);

    /// <summary><c>F(a, ...)</c></summary>
    public static DirectedObject Apply(string functor, params IEnumerable<DirectedObject> arguments) =>
        new DirectedObject.App(functor, [.. Present(arguments)]);

    /// <summary><c>P(a, ...)</c></summary>
    public static DirectedType Atom(string name, params IEnumerable<DirectedObject> arguments) =>
        new DirectedType.Atom(name, [.. Present(arguments)]);

    /// <summary><c>hom(a, b)</c></summary>
    public static DirectedType Hom(DirectedObject source, DirectedObject target) =>
        new DirectedType.Hom(source, target);

    /// <summary><c>M * N</c></summary>
    public static DirectedType Tensor(DirectedType left, DirectedType right) =>
        new DirectedType.Tensor(left, right);

    /// <summary><c>M -o N -o …</c>, nested to the right.</summary>
    public static DirectedType Arrow(DirectedType first, params IEnumerable<DirectedType> rest) =>
        NestRight(first, rest, (domain, codomain) => new DirectedType.Arrow(domain, codomain));

    /// <summary><c>end x : A. M</c></summary>
    public static DirectedType End(string name, string category, Func<DirectedObject, DirectedType> body)
    {
        var bound = BindWire(name, body);
        return new DirectedType.End(bound.Name, category, bound.Body);
    }

    /// <summary><c>coend x : A. M</c></summary>
    public static DirectedType Coend(string name, string category, Func<DirectedObject, DirectedType> body)
    {
        var bound = BindWire(name, body);
        return new DirectedType.Coend(bound.Name, category, bound.Body);
    }

    /// <summary>The hypothesis <c>h</c>.</summary>
    public static DirectedTerm.Var Var(string name) => new(name);

    /// <summary><c>name(u, ...)</c></summary>
    public static DirectedTerm Call(string name, params IEnumerable<DirectedTerm> arguments) =>
        new DirectedTerm.Call(name, [.. Present(arguments)]);

    /// <summary><c>(d, e)</c></summary>
    public static DirectedTerm Pair(DirectedTerm first, DirectedTerm second) => new DirectedTerm.Pair(first, second);

    /// <summary><c>[a, d]</c></summary>
    public static DirectedTerm Pack(DirectedObject witness, DirectedTerm body) => new DirectedTerm.Pack(witness, body);

    /// <summary><c>\h. d</c></summary>
    public static DirectedTerm.Lam Lam(string name, Func<DirectedTerm.Var, DirectedTerm> body)
    {
        Guard.IsNotNull(body);
        var bound = Hygiene.Bind(Namespace.Term, name, own => body(Var(own)));
        return new DirectedTerm.Lam(bound.Name, bound.Body);
    }

    /// <summary><c>\@x. d</c></summary>
    public static DirectedTerm Gen(string wire, Func<DirectedObject, DirectedTerm> body)
    {
        var bound = BindWire(wire, body);
        return new DirectedTerm.Gen(bound.Name, bound.Body);
    }

    /// <summary><c>let refl = h in d</c></summary>
    public static DirectedTerm LetRefl(this DirectedTerm.Var subject, DirectedTerm body) =>
        new DirectedTerm.LetRefl(NameOf(subject), body);

    /// <summary><c>let (l, r) = h in d</c></summary>
    public static DirectedTerm LetPair(
        this DirectedTerm.Var subject,
        string left,
        string right,
        Func<DirectedTerm.Var, DirectedTerm.Var, DirectedTerm> body)
    {
        Guard.IsNotNull(body);
        var (name, inner) = Hygiene.Bind(Namespace.Term, left, own => Lam(right, second => body(Var(own), second)));
        return new DirectedTerm.LetPair(NameOf(subject), name, inner.Name, inner.Body);
    }

    /// <summary><c>let r = h e in d</c></summary>
    public static DirectedTerm LetApp(
        this DirectedTerm.Var subject, DirectedTerm argument, string name, Func<DirectedTerm.Var, DirectedTerm> body)
    {
        var bound = Lam(name, body);
        return new DirectedTerm.LetApp(NameOf(subject), argument, bound.Name, bound.Body);
    }

    /// <summary><c>let r = h @a in d</c></summary>
    public static DirectedTerm LetAt(
        this DirectedTerm.Var subject, DirectedObject witness, string name, Func<DirectedTerm.Var, DirectedTerm> body)
    {
        var bound = Lam(name, body);
        return new DirectedTerm.LetAt(NameOf(subject), witness, bound.Name, bound.Body);
    }

    /// <summary><c>let [x, r] = h in d</c></summary>
    public static DirectedTerm LetPack(
        this DirectedTerm.Var subject,
        string wire,
        string name,
        Func<DirectedObject, DirectedTerm.Var, DirectedTerm> body)
    {
        Guard.IsNotNull(body);
        var (variable, inner) = BindWire(wire, x => Lam(name, content => body(x, content)));
        return new DirectedTerm.LetPack(NameOf(subject), variable, inner.Name, inner.Body);
    }

    private static (string Name, TBody Body) BindWire<TBody>(string name, Func<DirectedObject, TBody> body)
        where TBody : Node
    {
        Guard.IsNotNull(body);
        return Hygiene.Bind(Namespace.Type, name, own => body(Obj(own)));
    }

    private static string NameOf(DirectedTerm.Var subject)
    {
        Guard.IsNotNull(subject);
        return subject.Name;
    }
}
