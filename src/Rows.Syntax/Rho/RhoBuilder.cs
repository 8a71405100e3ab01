using static Rows.Syntax.Building;

namespace Rows.Syntax;

/// <summary>
/// Builds trees of λρ⇒. A binder takes a C# lambda, and never captures another variable of its name. It is given as
/// <c>"x"</c>, or with its type or kind as <c>("x", type)</c>.
/// </summary>
/// <example><c>Lam("x", "y", (x, y) =&gt; x.Concat(y).Select("name"))</c></example>
public static class RhoBuilder
{
    /// <summary>The kind <c>*</c>.</summary>
    public static RhoKind Star { get; } = new RhoKind.Star();

    /// <summary>The kind <c>Label</c>.</summary>
    public static RhoKind LabelKind { get; } = new RhoKind.Label();

    /// <summary>The kind <c>Constraint</c>.</summary>
    public static RhoKind ConstraintKind { get; } = new RhoKind.Constraint();

    /// <summary>The kind <c>Comm</c>.</summary>
    public static RhoKind CommKind { get; } = new RhoKind.Comm();

    /// <summary><c>_</c>, a type to infer.</summary>
    public static RhoType Hole { get; } = new RhoType.Hole();

    /// <summary><c>N</c>: the order of the fields matters.</summary>
    public static RhoType N { get; } = new RhoType.Comm(Commutativity.N);

    /// <summary><c>C</c>: the fields may come in any order. It is what a missing order means.</summary>
    public static RhoType C { get; } = new RhoType.Comm(Commutativity.C);

    /// <summary>The kind <c>Row k</c>.</summary>
    public static RhoKind RowKind(RhoKind element) => Checked(new RhoKind.Row(element));

    /// <summary>The kind <c>k1 -&gt; k2 -&gt; …</c>, nested to the right.</summary>
    public static RhoKind Arrow(RhoKind first, params IEnumerable<RhoKind> rest) =>
        NestRight(first, rest, (domain, codomain) => new RhoKind.Arrow(domain, codomain));

    /// <summary><c>a -&gt; b -&gt; …</c>, nested to the right.</summary>
    public static RhoType Arrow(RhoType first, params IEnumerable<RhoType> rest) =>
        NestRight(first, rest, (domain, codomain) => new RhoType.Arrow(domain, codomain));

    /// <summary>A type variable that no builder's lambda binds.</summary>
    public static RhoType TypeVar(string name) => Checked(new RhoType.Var(name));

    /// <summary>A declared type, applied to any arguments.</summary>
    public static RhoType Con(string name, params IEnumerable<RhoType> arguments) =>
        new RhoType.Con(name).Apply(arguments);

    /// <summary><c>f a b …</c></summary>
    public static RhoType Apply(this RhoType function, params IEnumerable<RhoType> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RhoType.App(applied, argument)));

    /// <summary>The type <c>#name</c>.</summary>
    public static RhoType LabelType(string text) => Checked(new RhoType.Label(text));

    /// <summary><c>Lab l</c></summary>
    public static RhoType Lab(RhoType label) => Checked(new RhoType.Lab(label));

    /// <summary><c>&lt;a : t, …&gt;</c></summary>
    public static RhoType Row(params IEnumerable<RhoFieldType> fields) => Checked(new RhoType.Row([.. fields]));

    /// <summary><c>&lt;a : t, … | tail&gt;</c>. With no field, it is the tail itself.</summary>
    public static RhoType Extend(this RhoType tail, params IEnumerable<RhoFieldType> fields) =>
        Checked(fields.ToImmutableArray() is { IsEmpty: false } entries ? new RhoType.Extension(entries, tail) : tail);

    /// <summary><c>name : t</c></summary>
    public static RhoFieldType Field(string label, RhoType type) => Field(LabelType(label), type);

    /// <summary><c>(l) : t</c></summary>
    public static RhoFieldType Field(RhoType label, RhoType type) => Checked(new RhoFieldType(label, type));

    /// <summary>The type function <c>\a. t</c>.</summary>
    public static RhoType Fun(RhoTypeBinder binder, Func<RhoType, RhoType> body) =>
        Bind(binder, body, (bound, type) => new RhoType.Lam(bound, type));

    /// <summary><c>Pi[order] r</c></summary>
    public static RhoType Pi(RhoType row, RhoType? order = null) => Checked(new RhoType.Pi(order ?? C, row));

    /// <summary><c>Sigma[order] r</c></summary>
    public static RhoType Sigma(RhoType row, RhoType? order = null) => Checked(new RhoType.Sigma(order ?? C, row));

    /// <summary><c>Lift f r</c></summary>
    public static RhoType Lift(RhoType function, RhoType row) => Checked(new RhoType.Lift(function, row));

    /// <summary><c>part &lt;=[order] whole</c></summary>
    public static RhoType Within(this RhoType part, RhoType whole, RhoType? order = null) =>
        Checked(new RhoType.Contain(order ?? C, part, whole));

    /// <summary><c>left +[order] right ~ whole</c></summary>
    public static RhoType Combine(RhoType left, RhoType right, RhoType whole, RhoType? order = null) =>
        Checked(new RhoType.Concat(order ?? C, left, right, whole));

    /// <summary><c>All p r</c></summary>
    public static RhoType All(RhoType predicate, RhoType row) => Checked(new RhoType.All(predicate, row));

    /// <summary><c>Split f matched rest whole</c></summary>
    public static RhoType Split(RhoType function, RhoType matched, RhoType rest, RhoType whole) =>
        Checked(new RhoType.Split(function, matched, rest, whole));

    /// <summary>The constraint <c>Ind r</c>.</summary>
    public static RhoType Ind(RhoType row) => Checked(new RhoType.Ind(row));

    /// <summary><c>(p, q) =&gt; t</c></summary>
    public static RhoScheme Given(IEnumerable<RhoType> context, RhoType body) =>
        Checked(new RhoScheme([], [.. context], body));

    /// <summary><c>forall a. …</c></summary>
    public static RhoScheme Forall(RhoTypeBinder binder, Func<RhoType, RhoScheme> body) => Bind(binder, body, Quantify);

    /// <summary><c>forall a b. …</c></summary>
    public static RhoScheme Forall(RhoTypeBinder first, RhoTypeBinder second, Func<RhoType, RhoType, RhoScheme> body) =>
        Forall(first, a => Forall(second, b => Present(body)(a, b)));

    /// <summary><c>(M : forall a. …)</c>: quantifies a signature over a variable that its term may use too.</summary>
    public static RhoTerm.Annotated Forall(RhoTypeBinder binder, Func<RhoType, RhoTerm.Annotated> body) =>
        Bind(binder, body, (bound, signed) => signed with { Scheme = Quantify(bound, signed.Scheme) });

    /// <summary><c>(M : forall a b. …)</c></summary>
    public static RhoTerm.Annotated Forall(
        RhoTypeBinder first, RhoTypeBinder second, Func<RhoType, RhoType, RhoTerm.Annotated> body) =>
        Forall(first, a => Forall(second, b => Present(body)(a, b)));

    /// <summary><c>(M : scheme)</c></summary>
    public static RhoTerm.Annotated As(this RhoTerm term, RhoScheme scheme) =>
        Enclose(term, Var, hole => new RhoTerm.Annotated(hole, scheme));

    /// <summary>A variable that no builder's lambda binds, such as the name of a definition.</summary>
    public static RhoTerm Var(string name) => Checked(new RhoTerm.Var(name));

    /// <summary>The term <c>#name</c>.</summary>
    public static RhoTerm Label(string name) => Checked(new RhoTerm.Label(name));

    /// <summary><c>\x. M</c></summary>
    public static RhoTerm Lam(RhoBinder binder, Func<RhoTerm, RhoTerm> body) =>
        Bind(binder, body, (bound, term) => new RhoTerm.Lam(bound, term));

    /// <summary><c>\x y. M</c></summary>
    public static RhoTerm Lam(RhoBinder first, RhoBinder second, Func<RhoTerm, RhoTerm, RhoTerm> body) =>
        Lam(first, x => Lam(second, y => Present(body)(x, y)));

    /// <summary><c>\x y z. M</c></summary>
    public static RhoTerm Lam(
        RhoBinder first, RhoBinder second, RhoBinder third, Func<RhoTerm, RhoTerm, RhoTerm, RhoTerm> body) =>
        Lam(first, x => Lam(second, third, (y, z) => Present(body)(x, y, z)));

    /// <summary><c>M N O …</c></summary>
    public static RhoTerm Apply(this RhoTerm function, params IEnumerable<RhoTerm> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RhoTerm.App(applied, argument)));

    /// <summary><c>M @a @b …</c></summary>
    public static RhoTerm Instantiate(this RhoTerm function, params IEnumerable<RhoType> arguments) =>
        Checked(arguments.Aggregate(function, (applied, argument) => new RhoTerm.TypeApp(applied, argument)));

    /// <summary><c>let x = M in N</c></summary>
    public static RhoTerm Let(string name, RhoTerm value, Func<RhoTerm, RhoTerm> body) =>
        Bind(name, body, (bound, term) => new RhoTerm.Let(bound.Name, null, value, term));

    /// <summary><c>let x : t = M in N</c>, where <c>(M : t)</c> is given.</summary>
    public static RhoTerm LetSigned(string name, RhoTerm.Annotated value, Func<RhoTerm, RhoTerm> body) =>
        Bind(name, body, (bound, term) => new RhoTerm.Let(bound.Name, Present(value).Scheme, value.Term, term));

    /// <summary><c>{a = M, …}</c></summary>
    public static RhoTerm Record(params IEnumerable<RhoField> fields) => Checked(new RhoTerm.Record([.. fields]));

    /// <summary><c>name = M</c></summary>
    public static RhoField Field(string label, RhoTerm value) => Field(Label(label), value);

    /// <summary><c>(l) = M</c></summary>
    public static RhoField Field(RhoTerm label, RhoTerm value) => Checked(new RhoField(label, value));

    /// <summary><c>M.name</c></summary>
    public static RhoTerm Select(this RhoTerm record, string label) => record.Select(Label(label));

    /// <summary><c>M.(l)</c></summary>
    public static RhoTerm Select(this RhoTerm record, RhoTerm label) => Checked(new RhoTerm.Select(record, label));

    /// <summary><c>unlabel M #name</c></summary>
    public static RhoTerm Unlabel(this RhoTerm operand, string label) => operand.Unlabel(Label(label));

    /// <summary><c>unlabel M l</c></summary>
    public static RhoTerm Unlabel(this RhoTerm operand, RhoTerm label) => Checked(new RhoTerm.Unlabel(operand, label));

    /// <summary><c>M ++ N</c></summary>
    public static RhoTerm Concat(this RhoTerm left, RhoTerm right) => Checked(new RhoTerm.Concat(left, right));

    /// <summary><c>M \/ N</c></summary>
    public static RhoTerm Branch(this RhoTerm left, RhoTerm right) => Checked(new RhoTerm.Branch(left, right));

    /// <summary><c>\@a. M</c></summary>
    public static RhoTerm TypeLam(string name, Func<RhoType, RhoTerm> body) =>
        Bind(name, body, (bound, term) => new RhoTerm.TypeLam(bound.Name, term));

    /// <summary><c>if M then N else O</c></summary>
    public static RhoTerm If(RhoTerm condition, RhoTerm then, RhoTerm otherwise) =>
        Checked(new RhoTerm.If(condition, then, otherwise));

    /// <summary><c>[a = M]</c></summary>
    public static RhoTerm Variant(RhoField field) => Checked(new RhoTerm.Variant(field));

    /// <summary><c>prj M</c></summary>
    public static RhoTerm Prj(this RhoTerm record) => Checked(new RhoTerm.Prj(record));

    /// <summary><c>inj M</c></summary>
    public static RhoTerm Inj(this RhoTerm variant) => Checked(new RhoTerm.Inj(variant));

    /// <summary><c>ind f r step base</c></summary>
    public static RhoTerm Ind(RhoType motive, RhoType row, RhoTerm step, RhoTerm start) =>
        Checked(new RhoTerm.Ind(motive, row, step, start));

    /// <summary><c>#{a, b}</c></summary>
    public static RhoTerm Labels(params IEnumerable<string> labels) => Labels(labels.Select(Label));

    /// <summary><c>#{(l), (m)}</c></summary>
    public static RhoTerm Labels(IEnumerable<RhoTerm> labels) => Checked(new RhoTerm.Labels([.. labels]));

    /// <summary><c>case M of {…}</c></summary>
    public static RhoTerm Case(this RhoTerm variant, params IEnumerable<RhoArm> arms) =>
        Checked(new RhoTerm.Case(variant, [.. arms]));

    /// <summary>The arm <c>name x -&gt; M</c>.</summary>
    public static RhoArm When(string label, RhoBinder binder, Func<RhoTerm, RhoTerm> body) =>
        When(Label(label), binder, body);

    /// <summary>The arm <c>(l) x -&gt; M</c>.</summary>
    public static RhoArm When(RhoTerm label, RhoBinder binder, Func<RhoTerm, RhoTerm> body) =>
        Bind(binder, body, (bound, term) => new RhoArm(Present(label), bound, term));

    /// <summary>The arm <c>else x -&gt; M</c>, which must be the last.</summary>
    public static RhoArm Else(RhoBinder binder, Func<RhoTerm, RhoTerm> body) =>
        Bind(binder, body, (bound, term) => new RhoArm(null, bound, term));

    /// <summary><c>[M, N, …]</c></summary>
    public static RhoTerm List(params IEnumerable<RhoTerm> items) => Checked(new RhoTerm.List([.. items]));

    /// <summary>Any infix operator of the prelude.</summary>
    public static RhoTerm Binary(RhoOperator op, RhoTerm left, RhoTerm right) =>
        Checked(new RhoTerm.Binary(op, left, right));

    /// <summary><c>M == N</c></summary>
    public static RhoTerm EqualTo(this RhoTerm left, RhoTerm right) => Binary(RhoOperator.Equal, left, right);

    /// <summary><c>M &amp;&amp; N</c></summary>
    public static RhoTerm And(this RhoTerm left, RhoTerm right) => Binary(RhoOperator.And, left, right);

    /// <summary><c>M || N</c></summary>
    public static RhoTerm Or(this RhoTerm left, RhoTerm right) => Binary(RhoOperator.Or, left, right);

    /// <summary>A program of these declarations.</summary>
    public static RhoProgram ProgramOf(params IEnumerable<RhoDecl> declarations) =>
        Checked(new RhoProgram([.. declarations]));

    /// <summary>The program with the first line <c>theory name</c>.</summary>
    public static RhoProgram WithTheory(this RhoProgram program, string name) =>
        Checked(Present(program) with { Theory = new TheoryLine(name) });

    /// <summary><c>def x = M</c></summary>
    public static RhoDecl Def(string name, RhoTerm body) => Checked(new RhoDecl.Def(name, null, body));

    /// <summary><c>type T a b = t</c>. The body names the parameters with <see cref="TypeVar"/>.</summary>
    public static RhoDecl Alias(string name, IEnumerable<RhoTypeBinder> parameters, RhoType body) =>
        Checked(new RhoDecl.Alias(name, [.. parameters], body));

    /// <summary>
    /// <c>def f : scheme = M</c>. For a body that mentions <c>f</c> or the scheme's variables, see
    /// <see cref="DefSigned"/>.
    /// </summary>
    public static RhoDecl Def(string name, RhoScheme type, RhoTerm body) =>
        Checked(new RhoDecl.Def(name, Present(type), body));

    /// <summary>
    /// <c>def f : scheme = M</c>, where <c>(M : scheme)</c> is given. The lambda is handed <c>f</c> itself.
    /// </summary>
    public static RhoDecl DefSigned(string name, Func<RhoTerm, RhoTerm.Annotated> body)
    {
        var (term, scheme) = Present(Present(body)(Var(name)));
        return Checked(new RhoDecl.Def(name, scheme, term));
    }

    /// <summary><c>newtype T a b = t</c>. The body names the parameters with <see cref="TypeVar"/>.</summary>
    public static RhoDecl Newtype(string name, IEnumerable<RhoTypeBinder> parameters, RhoType body) =>
        Checked(new RhoDecl.Newtype(name, [.. parameters], body));

    /// <summary><c>import Module</c></summary>
    public static RhoDecl Import(string module) => Checked(new RhoDecl.Import(module));

    /// <summary><c>class context =&gt; Name a {…}</c>. The parameter is named with <see cref="TypeVar"/>.</summary>
    public static RhoDecl Class(
        IEnumerable<RhoType> context,
        string name,
        RhoTypeBinder parameter,
        params IEnumerable<RhoMethodType> methods) =>
        Checked(new RhoDecl.Class([.. context], name, parameter, [.. methods]));

    /// <summary>
    /// <c>instance context =&gt; Name head {…}</c>. The head binds its variables, named with <see cref="TypeVar"/>.
    /// </summary>
    public static RhoDecl Instance(
        IEnumerable<RhoType> context, string className, RhoType head, params IEnumerable<RhoMethod> methods) =>
        Checked(new RhoDecl.Instance([.. context], className, head, [.. methods]));

    /// <summary><c>name : scheme</c>, in a class.</summary>
    public static RhoMethodType Method(string name, RhoScheme scheme) => Checked(new RhoMethodType(name, scheme));

    /// <summary><c>name = M</c>, in an instance.</summary>
    public static RhoMethod Method(string name, RhoTerm body) => Checked(new RhoMethod(name, body));

    private static RhoScheme Quantify(RhoTypeBinder binder, RhoScheme scheme) =>
        scheme with { Binders = scheme.Binders.Insert(0, binder) };

    private static TNode Bind<TBody, TNode>(
        RhoTypeBinder binder, Func<RhoType, TBody> body, Func<RhoTypeBinder, TBody, TNode> make)
        where TBody : Node
        where TNode : Node
    {
        var (name, built) = Hygiene.Bind(Namespace.Type, Present(binder).Name, own => Present(body)(TypeVar(own)));
        return Checked(make(binder with { Name = name }, built));
    }

    private static TNode Bind<TNode>(
        RhoBinder binder, Func<RhoTerm, RhoTerm> body, Func<RhoBinder, RhoTerm, TNode> make)
        where TNode : Node
    {
        var (name, built) = Hygiene.Bind(Namespace.Term, Present(binder).Name, own => Present(body)(Var(own)));
        return Checked(make(binder with { Name = name }, built));
    }

    extension(RhoTerm)
    {
        /// <summary><c>M + N</c></summary>
        public static RhoTerm operator +(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Add, m, n);

        /// <summary><c>M - N</c></summary>
        public static RhoTerm operator -(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Subtract, m, n);

        /// <summary><c>M * N</c></summary>
        public static RhoTerm operator *(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Multiply, m, n);

        /// <summary><c>M / N</c></summary>
        public static RhoTerm operator /(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Divide, m, n);

        /// <summary><c>M &lt; N</c></summary>
        public static RhoTerm operator <(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Less, m, n);

        /// <summary><c>M &lt;= N</c></summary>
        public static RhoTerm operator <=(RhoTerm m, RhoTerm n) => Binary(RhoOperator.LessOrEqual, m, n);

        /// <summary><c>M &gt; N</c></summary>
        public static RhoTerm operator >(RhoTerm m, RhoTerm n) => Binary(RhoOperator.Greater, m, n);

        /// <summary><c>M &gt;= N</c></summary>
        public static RhoTerm operator >=(RhoTerm m, RhoTerm n) => Binary(RhoOperator.GreaterOrEqual, m, n);

        /// <summary><c>-M</c></summary>
        public static RhoTerm operator -(RhoTerm m) => Checked(new RhoTerm.Negate(m));
    }
}
