using static Rows.Syntax.Building;

namespace Rows.Syntax;

/// <summary>
/// Builds trees of Rω. A binder takes a C# lambda, and never captures another variable of its name. It is given as
/// <c>"x"</c>, or with its type or kind as <c>("x", type)</c>.
/// </summary>
/// <example><c>Lam("l", "x", (l, x) =&gt; x.Prj().Unlabel(l))</c></example>
public static class RwBuilder
{
    /// <summary>The kind <c>*</c>.</summary>
    public static RwKind Star { get; } = new RwKind.Star();

    /// <summary>The kind <c>Label</c>.</summary>
    public static RwKind LabelKind { get; } = new RwKind.Label();

    /// <summary>The kind <c>Constraint</c>.</summary>
    public static RwKind ConstraintKind { get; } = new RwKind.Constraint();

    /// <summary><c>_</c>, a type to infer.</summary>
    public static RwType Hole { get; } = new RwType.Hole();

    /// <summary><c>(-&gt;)</c></summary>
    public static RwType ArrowCon { get; } = new RwType.ArrowCon();

    /// <summary>The kind <c>Row k</c>.</summary>
    public static RwKind RowKind(RwKind element) => Checked(new RwKind.Row(element));

    /// <summary>The kind <c>k1 -&gt; k2 -&gt; …</c>, nested to the right.</summary>
    public static RwKind Arrow(RwKind first, params IEnumerable<RwKind> rest) =>
        NestRight(first, rest, (domain, codomain) => new RwKind.Arrow(domain, codomain));

    /// <summary><c>a -&gt; b -&gt; …</c>, nested to the right.</summary>
    public static RwType Arrow(RwType first, params IEnumerable<RwType> rest) =>
        NestRight(first, rest, (domain, codomain) => new RwType.Arrow(domain, codomain));

    /// <summary>A type variable that no builder's lambda binds.</summary>
    public static RwType TypeVar(string name) => Checked(new RwType.Var(name));

    /// <summary>A declared type, applied to any arguments.</summary>
    public static RwType Con(string name, params IEnumerable<RwType> arguments) =>
        new RwType.Con(name).Apply(arguments);

    /// <summary><c>f a b …</c></summary>
    public static RwType Apply(this RwType function, params IEnumerable<RwType> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RwType.App(applied, argument)));

    /// <summary>The type <c>#name</c>.</summary>
    public static RwType LabelType(string text) => Checked(new RwType.Label(text));

    /// <summary><c>Lab l</c></summary>
    public static RwType Lab(RwType label) => Checked(new RwType.Lab(label));

    /// <summary><c>&lt;a : t, …&gt;</c></summary>
    public static RwType Row(params IEnumerable<RwFieldType> fields) => Checked(new RwType.Row([.. fields]));

    /// <summary><c>name : t</c></summary>
    public static RwFieldType Field(string label, RwType type) => Field(LabelType(label), type);

    /// <summary><c>(l) : t</c></summary>
    public static RwFieldType Field(RwType label, RwType type) => Checked(new RwFieldType(label, type));

    /// <summary>The type function <c>\a. t</c>.</summary>
    public static RwType Fun(RwTypeBinder binder, Func<RwType, RwType> body) =>
        Bind(binder, body, (bound, type) => new RwType.Lam(bound, type));

    /// <summary>The type <c>l |&gt; t</c>.</summary>
    public static RwType Labeled(RwType label, RwType type) => Checked(new RwType.Labeled(label, type));

    /// <summary><c>Pi r</c></summary>
    public static RwType Pi(RwType row) => Checked(new RwType.Pi(row));

    /// <summary><c>Sigma r</c></summary>
    public static RwType Sigma(RwType row) => Checked(new RwType.Sigma(row));

    /// <summary><c>part &lt;=[direction] whole</c></summary>
    public static RwType Within(this RwType part, RwType whole, RwDirection direction = RwDirection.L) =>
        Checked(new RwType.Contain(direction, part, whole));

    /// <summary><c>left + right ~ whole</c></summary>
    public static RwType Combine(RwType left, RwType right, RwType whole) =>
        Checked(new RwType.Concat(left, right, whole));

    /// <summary><c>(p, q) =&gt; t</c></summary>
    public static RwType Given(IEnumerable<RwType> context, RwType body) =>
        Checked(context.Reverse().Aggregate(body, (type, predicate) => new RwType.Qualified(predicate, type)));

    /// <summary><c>forall a. …</c></summary>
    public static RwType Forall(RwTypeBinder binder, Func<RwType, RwType> body) =>
        Bind(binder, body, (bound, type) => new RwType.Forall(bound, type));

    /// <summary><c>forall a b. …</c></summary>
    public static RwType Forall(RwTypeBinder first, RwTypeBinder second, Func<RwType, RwType, RwType> body) =>
        Forall(first, a => Forall(second, b => Present(body)(a, b)));

    /// <summary><c>(M : forall a. …)</c>: quantifies a signature over a variable that its term may use too.</summary>
    public static RwTerm.Annotated Forall(RwTypeBinder binder, Func<RwType, RwTerm.Annotated> body) =>
        Bind(binder, body, (bound, signed) => signed with { Type = new RwType.Forall(bound, signed.Type) });

    /// <summary><c>(M : forall a b. …)</c></summary>
    public static RwTerm.Annotated Forall(
        RwTypeBinder first, RwTypeBinder second, Func<RwType, RwType, RwTerm.Annotated> body) =>
        Forall(first, a => Forall(second, b => Present(body)(a, b)));

    /// <summary><c>(M : t)</c></summary>
    public static RwTerm.Annotated As(this RwTerm term, RwType type) =>
        Enclose(term, Var, hole => new RwTerm.Annotated(hole, type));

    /// <summary>A variable that no builder's lambda binds, such as the name of a definition.</summary>
    public static RwTerm Var(string name) => Checked(new RwTerm.Var(name));

    /// <summary>The term <c>#name</c>.</summary>
    public static RwTerm Label(string name) => Checked(new RwTerm.Label(name));

    /// <summary><c>\x. M</c></summary>
    public static RwTerm Lam(RwBinder binder, Func<RwTerm, RwTerm> body) =>
        Bind(binder, body, (bound, term) => new RwTerm.Lam(bound, term));

    /// <summary><c>\x y. M</c></summary>
    public static RwTerm Lam(RwBinder first, RwBinder second, Func<RwTerm, RwTerm, RwTerm> body) =>
        Lam(first, x => Lam(second, y => Present(body)(x, y)));

    /// <summary><c>\x y z. M</c></summary>
    public static RwTerm Lam(
        RwBinder first, RwBinder second, RwBinder third, Func<RwTerm, RwTerm, RwTerm, RwTerm> body) =>
        Lam(first, x => Lam(second, third, (y, z) => Present(body)(x, y, z)));

    /// <summary><c>M N O …</c></summary>
    public static RwTerm Apply(this RwTerm function, params IEnumerable<RwTerm> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RwTerm.App(applied, argument)));

    /// <summary><c>M @a @b …</c></summary>
    public static RwTerm Instantiate(this RwTerm function, params IEnumerable<RwType> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RwTerm.TypeApp(applied, argument)));

    /// <summary><c>let x = M in N</c></summary>
    public static RwTerm Let(string name, RwTerm value, Func<RwTerm, RwTerm> body) =>
        Bind(name, body, (bound, term) => new RwTerm.Let(bound.Name, null, value, term));

    /// <summary><c>let x : t = M in N</c>, where <c>(M : t)</c> is given.</summary>
    public static RwTerm LetSigned(string name, RwTerm.Annotated value, Func<RwTerm, RwTerm> body) =>
        Bind(name, body, (bound, term) => new RwTerm.Let(bound.Name, Present(value).Type, value.Term, term));

    /// <summary><c>{a = M, …}</c></summary>
    public static RwTerm Record(params IEnumerable<RwField> fields) => Checked(new RwTerm.Record([.. fields]));

    /// <summary><c>name = M</c></summary>
    public static RwField Field(string label, RwTerm value) => Field(Label(label), value);

    /// <summary><c>(l) = M</c></summary>
    public static RwField Field(RwTerm label, RwTerm value) => Checked(new RwField(label, value));

    /// <summary><c>M.name</c></summary>
    public static RwTerm Select(this RwTerm record, string label) => record.Select(Label(label));

    /// <summary><c>M.(l)</c></summary>
    public static RwTerm Select(this RwTerm record, RwTerm label) => Checked(new RwTerm.Select(record, label));

    /// <summary><c>unlabel M #name</c></summary>
    public static RwTerm Unlabel(this RwTerm operand, string label) => operand.Unlabel(Label(label));

    /// <summary><c>unlabel M l</c></summary>
    public static RwTerm Unlabel(this RwTerm operand, RwTerm label) => Checked(new RwTerm.Unlabel(operand, label));

    /// <summary><c>M ++ N</c></summary>
    public static RwTerm Concat(this RwTerm left, RwTerm right) => Checked(new RwTerm.Concat(left, right));

    /// <summary><c>M \/ N</c></summary>
    public static RwTerm Branch(this RwTerm left, RwTerm right) => Checked(new RwTerm.Branch(left, right));

    /// <summary><c>\@a. M</c>, which is Λ.</summary>
    public static RwTerm TypeLam(RwTypeBinder binder, Func<RwType, RwTerm> body) =>
        Bind(binder, body, (bound, term) => new RwTerm.TypeLam(bound, term));

    /// <summary>The term <c>l |&gt; M</c>.</summary>
    public static RwTerm Labeled(RwTerm label, RwTerm value) => Checked(new RwTerm.Labeled(label, value));

    /// <summary><c>prj[direction] M</c></summary>
    public static RwTerm Prj(this RwTerm record, RwDirection direction = RwDirection.L) =>
        Checked(new RwTerm.Prj(direction, record));

    /// <summary><c>inj[direction] M</c></summary>
    public static RwTerm Inj(this RwTerm variant, RwDirection direction = RwDirection.L) =>
        Checked(new RwTerm.Inj(direction, variant));

    /// <summary><c>syn f r step</c></summary>
    public static RwTerm Syn(RwType function, RwType row, RwTerm step) => Checked(new RwTerm.Syn(function, row, step));

    /// <summary><c>ana f r step</c></summary>
    public static RwTerm Ana(RwType function, RwType row, RwTerm step) => Checked(new RwTerm.Ana(function, row, step));

    /// <summary><c>fold step combine base M</c></summary>
    public static RwTerm Fold(RwTerm step, RwTerm combine, RwTerm start, RwTerm record) =>
        Checked(new RwTerm.Fold(step, combine, start, record));

    /// <summary>A program of these declarations.</summary>
    public static RwProgram ProgramOf(params IEnumerable<RwDecl> declarations) =>
        Checked(new RwProgram([.. declarations]));

    /// <summary>The program with the first line <c>theory name</c>.</summary>
    public static RwProgram WithTheory(this RwProgram program, string name) =>
        Checked(Present(program) with { Theory = new TheoryLine(name) });

    /// <summary><c>def x = M</c></summary>
    public static RwDecl Def(string name, RwTerm body) => Checked(new RwDecl.Def(name, null, body));

    /// <summary><c>type T a b = t</c>. The body names the parameters with <see cref="TypeVar"/>.</summary>
    public static RwDecl Alias(string name, IEnumerable<RwTypeBinder> parameters, RwType body) =>
        Checked(new RwDecl.Alias(name, [.. parameters], body));

    /// <summary>
    /// <c>def x : t = M</c>. For a body that mentions the type's variables, see <see cref="DefSigned"/>.
    /// </summary>
    public static RwDecl Def(string name, RwType type, RwTerm body) =>
        Checked(new RwDecl.Def(name, Present(type), body));

    /// <summary><c>def x : t = M</c>, where <c>(M : t)</c> is given.</summary>
    public static RwDecl DefSigned(string name, RwTerm.Annotated body) =>
        Checked(new RwDecl.Def(name, Present(body).Type, body.Term));

    /// <summary><c>postulate T : k</c></summary>
    public static RwDecl Postulate(string name, RwKind kind) => Checked(new RwDecl.TypePostulate(name, kind));

    /// <summary><c>postulate x : t</c></summary>
    public static RwDecl Postulate(string name, RwType type) => Checked(new RwDecl.Postulate(name, type));

    private static TNode Bind<TBody, TNode>(
        RwTypeBinder binder, Func<RwType, TBody> body, Func<RwTypeBinder, TBody, TNode> make)
        where TBody : Node
        where TNode : Node
    {
        var (name, built) = Hygiene.Bind(Namespace.Type, Present(binder).Name, own => Present(body)(TypeVar(own)));
        return Checked(make(binder with { Name = name }, built));
    }

    private static TNode Bind<TNode>(RwBinder binder, Func<RwTerm, RwTerm> body, Func<RwBinder, RwTerm, TNode> make)
        where TNode : Node
    {
        var (name, built) = Hygiene.Bind(Namespace.Term, Present(binder).Name, own => Present(body)(Var(own)));
        return Checked(make(binder with { Name = name }, built));
    }
}
