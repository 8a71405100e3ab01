using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints a node of any sort of Rω.</summary>
internal sealed class RwPrinter
{
    private readonly RwTypePrinter _types;
    private readonly RwTermPrinter _terms;

    public RwPrinter(PrintOptions options)
    {
        var layout = new RowLayout(options, RwNotation.Lexicon);
        _types = new RwTypePrinter(layout);
        _terms = new RwTermPrinter(layout, _types);
    }

    public Doc Print(Node node) => node switch
    {
        RwKind kind => _types.Kind(kind).Doc,
        RwType type => _types.Type(type).Doc,
        RwTypeBinder binder => _types.Binder(binder),
        RwFieldType field => _types.Field(field),
        RwTerm term => _terms.Term(term).Doc,
        RwBinder binder => _terms.Binder(binder),
        RwField field => _terms.Field(field),
        RwDecl declaration => Declaration(declaration),
        RwProgram program => Program(program.Theory, program.Declarations.Select(Declaration)),
        _ => throw new UnreachableException(),
    };

    private Doc Declaration(RwDecl declaration) => declaration switch
    {
        RwDecl.Alias(var name, var parameters, var body) =>
            Define(Words("type " + name, _types.Binders(parameters)), null, _types.Type(body)),
        RwDecl.TypePostulate(var name, var kind) => Hang($"postulate {name} :", _types.Kind(kind).Doc),
        RwDecl.Postulate(var name, var type) => Hang($"postulate {name} :", _types.Type(type).Doc),
        RwDecl.Def(var name, var type, var body) => Define("def " + name, _types.Optional(type), _terms.Term(body)),
        RwDecl.Broken broken => Unparsed(broken.Names),
        _ => throw new UnreachableException(),
    };
}
