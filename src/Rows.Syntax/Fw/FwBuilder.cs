namespace Rows.Syntax;

/// <summary>Builds Fω⊗⊕ trees. A binder takes a C# lambda, and never captures another variable of its name.</summary>
public static class FwBuilder
{
    /// <summary><c>*</c></summary>
    public static FwKind Star => FwEvidence.Star;

    /// <summary><c>Int</c></summary>
    public static FwType IntType { get; } = TypeVar("Int");

    /// <summary><c>Float</c></summary>
    public static FwType FloatType { get; } = TypeVar("Float");

    /// <summary><c>Bool</c></summary>
    public static FwType BoolType { get; } = TypeVar("Bool");

    /// <summary><c>String</c></summary>
    public static FwType StringType { get; } = TypeVar("String");

    /// <summary>A program of these declarations.</summary>
    public static FwProgram ProgramOf(params IEnumerable<FwDecl> declarations) => new([.. declarations]);

    /// <summary><c>type Name = A</c></summary>
    public static FwDecl Alias(string name, FwType body) => new FwDecl.Alias(name, body);

    /// <summary>
    /// <c>newtype T (a : K)... = A</c>. The body mentions the parameters, and the type itself, by name.
    /// </summary>
    public static FwDecl Newtype(string name, IEnumerable<FwTypeBinder> parameters, FwType body) =>
        new FwDecl.Newtype(name, [.. parameters], body);

    /// <summary><c>def name : A = E</c></summary>
    public static FwDecl Def(string name, FwType type, FwTerm body) => new FwDecl.Def(name, type, body);

    /// <summary><c>[K]</c></summary>
    public static FwKind ListKind(FwKind element) => new FwKind.List(element);

    /// <summary><c>K1 -> K2 -> …</c>, nested to the right.</summary>
    public static FwKind Arrow(FwKind first, params IEnumerable<FwKind> rest) =>
        Building.NestRight(first, rest, (domain, codomain) => new FwKind.Arrow(domain, codomain));

    /// <summary>A type that is bound elsewhere, such as a base type or an alias.</summary>
    public static FwType TypeVar(string name) => new FwType.Var(name);

    /// <summary><c>\(a : K). A</c></summary>
    public static FwType Fun(string name, FwKind kind, Func<FwType, FwType> body)
    {
        var bound = BindType(name, body);
        return new FwType.Lam(bound.Name, kind, bound.Body);
    }

    /// <summary><c>forall (a : K). A</c></summary>
    public static FwType Forall(string name, FwKind kind, Func<FwType, FwType> body)
    {
        var bound = BindType(name, body);
        return new FwType.Forall(bound.Name, kind, bound.Body);
    }

    /// <summary><c>A B ...</c></summary>
    public static FwType Apply(this FwType function, params IEnumerable<FwType> arguments) =>
        arguments.Aggregate(function, (head, argument) => new FwType.App(head, argument));

    /// <summary><c>A -> B -> …</c>, nested to the right.</summary>
    public static FwType Arrow(FwType first, params IEnumerable<FwType> rest) =>
        Building.NestRight(first, rest, (domain, codomain) => new FwType.Arrow(domain, codomain));

    /// <summary><c>{A, ...}</c></summary>
    public static FwType Types(params IEnumerable<FwType> items) => new FwType.List([.. items]);

    /// <summary><c>({A, ...} : [K])</c></summary>
    public static FwType Types(FwKind element, params IEnumerable<FwType> items) =>
        new FwType.List([.. items], element);

    /// <summary><c>Map A B</c></summary>
    public static FwType Map(FwType function, FwType items) => new FwType.Mapped(function, items);

    /// <summary><c>Prod A</c></summary>
    public static FwType Prod(FwType items) => new FwType.Prod(items);

    /// <summary><c>Sum A</c></summary>
    public static FwType Sum(FwType items) => new FwType.Sum(items);

    /// <summary>A variable that is bound elsewhere, such as a definition or a primitive.</summary>
    public static FwTerm Var(string name) => new FwTerm.Var(name);

    /// <summary>An integer.</summary>
    public static FwTerm Int(long value) => new FwTerm.Int(value);

    /// <summary>A float.</summary>
    public static FwTerm Float(double value) => new FwTerm.Float(value);

    /// <summary>A string.</summary>
    public static FwTerm Text(string value) => new FwTerm.Text(value);

    /// <summary><c>true</c> or <c>false</c>.</summary>
    public static FwTerm Bool(bool value) => new FwTerm.Bool(value);

    /// <summary><c>\(x : A). E</c></summary>
    public static FwTerm Lam(string name, FwType type, Func<FwTerm, FwTerm> body)
    {
        var bound = BindTerm(name, body);
        return new FwTerm.Lam(bound.Name, type, bound.Body);
    }

    /// <summary><c>\@(a : K). E</c></summary>
    public static FwTerm TypeLam(string name, FwKind kind, Func<FwType, FwTerm> body)
    {
        var bound = BindType(name, body);
        return new FwTerm.TypeLam(bound.Name, kind, bound.Body);
    }

    /// <summary><c>E F ...</c></summary>
    public static FwTerm Apply(this FwTerm function, params IEnumerable<FwTerm> arguments) =>
        arguments.Aggregate(function, (head, argument) => new FwTerm.App(head, argument));

    /// <summary><c>E @A ...</c></summary>
    public static FwTerm Instantiate(this FwTerm function, params IEnumerable<FwType> arguments) =>
        arguments.Aggregate(function, (head, argument) => new FwTerm.TypeApp(head, argument));

    /// <summary><c>(E, ...)</c></summary>
    public static FwTerm Tuple(params IEnumerable<FwTerm> items) => new FwTerm.Tuple([.. items]);

    /// <summary><c>E.n</c></summary>
    public static FwTerm Project(this FwTerm operand, int index) => new FwTerm.Project(operand, index);

    /// <summary><c>inj[n] A E</c></summary>
    public static FwTerm Inject(int index, FwType cases, FwTerm operand) => new FwTerm.Inject(index, cases, operand);

    /// <summary><c>case E of {F, ...}</c></summary>
    public static FwTerm Case(this FwTerm scrutinee, params IEnumerable<FwTerm> branches) =>
        new FwTerm.Case(null, scrutinee, [.. branches]);

    /// <summary><c>case @A E of {F, ...}</c></summary>
    public static FwTerm Case(this FwTerm scrutinee, FwType result, params IEnumerable<FwTerm> branches) =>
        new FwTerm.Case(result, scrutinee, [.. branches]);

    /// <summary><c>let x = E in F</c></summary>
    public static FwTerm Let(string name, FwTerm value, Func<FwTerm, FwTerm> body)
    {
        var bound = BindTerm(name, body);
        return new FwTerm.Let(bound.Name, value, bound.Body);
    }

    /// <summary><c>letrec x : A = E in F</c></summary>
    public static FwTerm LetRec(string name, FwType type, Func<FwTerm, FwTerm> value, Func<FwTerm, FwTerm> body)
    {
        Guard.IsNotNull(value);
        Guard.IsNotNull(body);
        var bound = BindTerm(name, self => new FwTerm.Tuple([value(self), body(self)]));
        return new FwTerm.LetRec(bound.Name, type, bound.Body.Items[0], bound.Body.Items[1]);
    }

    /// <summary><c>if E then F else G</c></summary>
    public static FwTerm If(FwTerm condition, FwTerm then, FwTerm otherwise) =>
        new FwTerm.If(condition, then, otherwise);

    /// <summary><c>[@A E, ...]</c></summary>
    public static FwTerm List(FwType element, params IEnumerable<FwTerm> items) => new FwTerm.List(element, [.. items]);

    private static (string Name, TBody Body) BindType<TBody>(string name, Func<FwType, TBody> body)
        where TBody : Node
    {
        Guard.IsNotNull(body);
        return Hygiene.Bind(Namespace.Type, name, own => body(TypeVar(own)));
    }

    private static (string Name, TBody Body) BindTerm<TBody>(string name, Func<FwTerm, TBody> body)
        where TBody : Node
    {
        Guard.IsNotNull(body);
        return Hygiene.Bind(Namespace.Term, name, own => body(Var(own)));
    }
}
