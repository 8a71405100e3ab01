using static Rows.Syntax.Building;

namespace Rows.Graded;

/// <summary>Builds trees of the graded calculus. Binders take C# lambdas, and never capture.</summary>
public static class GradedBuilder
{
    /// <summary><c>Unit</c></summary>
    public static GradedType UnitType { get; } = new GradedType.Unit();

    /// <summary><c>Empty</c></summary>
    public static GradedType EmptyType { get; } = new GradedType.Empty();

    /// <summary><c>unit</c></summary>
    public static GradedTerm Unit { get; } = Var("unit");

    /// <summary>A free type variable.</summary>
    public static GradedType TypeVar(string name) => new GradedType.Var(NonEmpty(name));

    /// <summary><c>a -> b -> …</c>, nested to the right.</summary>
    public static GradedType Arrow(GradedType first, params IEnumerable<GradedType> rest) =>
        NestRight(first, rest, (domain, codomain) => new GradedType.Arrow(domain, codomain));

    /// <summary><c>left + right</c></summary>
    public static GradedType Sum(GradedType left, GradedType right) => Checked(new GradedType.Sum(left, right));

    /// <summary><c>left * right</c></summary>
    public static GradedType Product(GradedType left, GradedType right) =>
        Checked(new GradedType.Product(left, right));

    /// <summary><c>![grade] body</c></summary>
    public static GradedType Bang(Grade grade, GradedType body) => Checked(new GradedType.Bang(grade, body));

    /// <summary><c>forall {name : Type[bound]}. body</c></summary>
    public static GradedType Forall(string name, Func<GradedType, GradedType> body, Grade? bound = null)
    {
        var (binder, type) = BindType(name, body);
        return new GradedType.Forall(binder, bound, type);
    }

    /// <summary><c>forall (name : Type[bound]). body</c></summary>
    public static GradedType ExplicitForall(string name, Func<GradedType, GradedType> body, Grade? bound = null)
    {
        var (binder, type) = BindType(name, body);
        return new GradedType.Forall(binder, bound, type, IsExplicit: true);
    }

    /// <summary>A free variable, a constant or an earlier declaration.</summary>
    public static GradedTerm Var(string name) => new GradedTerm.Var(NonEmpty(name));

    /// <summary><c>\name. body</c></summary>
    public static GradedTerm Lam(string name, Func<GradedTerm, GradedTerm> body)
    {
        Guard.IsNotNull(body);
        var (binder, term) = Hygiene.Bind(Namespace.Term, name, own => body(new GradedTerm.Var(own)));
        return new GradedTerm.Lam(binder, term);
    }

    /// <summary><c>\first second. body</c></summary>
    public static GradedTerm Lam(string first, string second, Func<GradedTerm, GradedTerm, GradedTerm> body)
    {
        Guard.IsNotNull(body);
        return Lam(first, x => Lam(second, y => body(x, y)));
    }

    /// <summary><c>\first second third. body</c></summary>
    public static GradedTerm Lam(
        string first, string second, string third, Func<GradedTerm, GradedTerm, GradedTerm, GradedTerm> body)
    {
        Guard.IsNotNull(body);
        return Lam(first, x => Lam(second, third, (y, z) => body(x, y, z)));
    }

    /// <summary><c>\@name. body</c></summary>
    public static GradedTerm TypeLam(string name, Func<GradedType, GradedTerm> body)
    {
        var (binder, term) = BindType(name, body);
        return new GradedTerm.TypeLam(binder, term);
    }

    /// <summary><c>function a b …</c></summary>
    public static GradedTerm Apply(this GradedTerm function, params IEnumerable<GradedTerm> arguments) =>
        arguments.Aggregate(Present(function), (head, argument) => Checked(new GradedTerm.App(head, argument)));

    /// <summary><c>function @a @b …</c></summary>
    public static GradedTerm Instantiate(this GradedTerm function, params IEnumerable<GradedType> arguments) =>
        arguments.Aggregate(Present(function), (head, argument) => Checked(new GradedTerm.TypeApp(head, argument)));

    /// <summary><c>(term : type)</c></summary>
    public static GradedTerm As(this GradedTerm term, GradedType type) =>
        Checked(new GradedTerm.Annotated(term, type));

    /// <summary><c>pair first second</c></summary>
    public static GradedTerm Pair(GradedTerm first, GradedTerm second) => Var("pair").Apply(first, second);

    /// <summary><c>unpair pair consumer</c></summary>
    public static GradedTerm Unpair(GradedTerm pair, GradedTerm consumer) => Var("unpair").Apply(pair, consumer);

    /// <summary><c>inl value</c></summary>
    public static GradedTerm Inl(GradedTerm value) => Var("inl").Apply(value);

    /// <summary><c>inr value</c></summary>
    public static GradedTerm Inr(GradedTerm value) => Var("inr").Apply(value);

    /// <summary><c>either onLeft onRight sum</c></summary>
    public static GradedTerm Either(GradedTerm onLeft, GradedTerm onRight, GradedTerm sum) =>
        Var("either").Apply(onLeft, onRight, sum);

    /// <summary><c>absurd empty</c></summary>
    public static GradedTerm Absurd(GradedTerm empty) => Var("absurd").Apply(empty);

    /// <summary><c>def name = body</c></summary>
    public static GradedDecl Def(string name, GradedTerm body) =>
        Checked(new GradedDecl.Def(NonEmpty(name), null, body));

    /// <summary><c>def name : type = body</c></summary>
    public static GradedDecl Def(string name, GradedType type, GradedTerm body)
    {
        Guard.IsNotNull(type);
        return Checked(new GradedDecl.Def(NonEmpty(name), type, body));
    }

    /// <summary><c>postulate name : type</c></summary>
    public static GradedDecl Postulate(string name, GradedType type) =>
        Checked(new GradedDecl.Postulate(NonEmpty(name), type));

    /// <summary>A program of the declarations, in order.</summary>
    public static GradedProgram ProgramOf(params IEnumerable<GradedDecl> declarations) =>
        Checked(new GradedProgram([.. Present(declarations)]));

    private static (string Name, TBody Body) BindType<TBody>(string name, Func<GradedType, TBody> body)
        where TBody : Node
    {
        Guard.IsNotNull(body);
        return Hygiene.Bind(Namespace.Type, name, own => body(new GradedType.Var(own)));
    }

    private static string NonEmpty(string name)
    {
        Guard.IsNotNullOrEmpty(name);
        return name;
    }
}
