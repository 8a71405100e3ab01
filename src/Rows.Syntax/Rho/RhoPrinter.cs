using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints a node of any sort of λρ⇒.</summary>
internal sealed class RhoPrinter
{
    private readonly RhoTypePrinter _types;
    private readonly RhoTermPrinter _terms;

    public RhoPrinter(PrintOptions options)
    {
        var layout = new RowLayout(options, RhoNotation.Lexicon);
        _types = new RhoTypePrinter(layout);
        _terms = new RhoTermPrinter(layout, _types);
    }

    public Doc Print(Node node) => node switch
    {
        RhoKind kind => _types.Kind(kind).Doc,
        RhoType type => _types.Type(type).Doc,
        RhoTypeBinder binder => _types.Binders([binder]).Single(),
        RhoFieldType field => _types.Field(field),
        RhoScheme scheme => _types.Scheme(scheme).Doc,
        RhoTerm term => _terms.Term(term).Doc,
        RhoBinder binder => _terms.Binder(binder),
        RhoField field => _terms.Field(field),
        RhoArm arm => _terms.Arm(arm),
        RhoMethodType method => Hang(method.Name + " :", _types.Scheme(method.Scheme).Doc),
        RhoMethod method => Define(method.Name, null, _terms.Term(method.Body)),
        RhoDecl declaration => Declaration(declaration),
        RhoProgram program => Program(program.Theory, program.Declarations.Select(Declaration)),
        _ => throw new UnreachableException(),
    };

    private Doc Declaration(RhoDecl declaration) => declaration switch
    {
        RhoDecl.Import import => "import " + import.Module,
        RhoDecl.Alias(var name, var parameters, var body) => TypeDefinition("type " + name, parameters, body),
        RhoDecl.Newtype(var name, var parameters, var body) => TypeDefinition("newtype " + name, parameters, body),
        RhoDecl.Class(var context, var name, var parameter, var methods) =>
            WithMethods("class ", context, name + " " + Print(parameter), methods),
        RhoDecl.Instance(var context, var name, var head, var methods) =>
            WithMethods("instance ", context, name + " " + _types.Atom(head), methods),
        RhoDecl.Def(var name, var scheme, var body) =>
            Define("def " + name, _terms.Signature(scheme), _terms.Term(body)),
        RhoDecl.Broken broken => Unparsed(broken.Names),
        _ => throw new UnreachableException(),
    };

    private Doc TypeDefinition(string head, ImmutableArray<RhoTypeBinder> parameters, RhoType body) =>
        Define(Words(head, _types.Binders(parameters)), null, _types.Type(body));

    private Doc WithMethods(string keyword, ImmutableArray<RhoType> context, Doc head, IEnumerable<Node> methods) =>
        keyword + _types.Qualify(context, head).Doc.Indent() + " " + Doc.List("{", methods.Select(Print), "}");
}
