using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// One Ix program in the making. A declaration is emitted when it is first needed, so it comes before its user, and a
/// translation holds only as much of the row library as it uses.
/// </summary>
internal sealed class RwTranslation
{
    private readonly List<IxDecl> _declarations = [];
    private readonly Dictionary<RwDeclared.Term, string> _terms = [];
    private readonly Dictionary<Ty.Con, string> _types = [];
    private readonly Dictionary<string, string> _library = [];
    private readonly HashSet<string> _emitted = [];

    private RwTranslation(Budget budget) => Budget = budget;

    public Budget Budget { get; }

    public Names Names { get; } = new(IxNotation.Lexicon, []);

    /// <summary>The names given to large closed types.</summary>
    public Dictionary<Ty, IxTerm> NamedTypes { get; } = [];

    /// <summary>Translates declarations, and whatever they use of those before them.</summary>
    public static Result<IxProgram> Of(IReadOnlyList<RwDeclared> program, Budget budget) => Run(budget, translation =>
    {
        // The program's names come first, so that a value shows its postulates as they were written. They are taken
        // from the end, so that the definition which hides the others is the one to keep its name.
        foreach (var declared in program.Reverse())
        {
            translation.Reserve(declared);
        }

        foreach (var declared in program)
        {
            budget.BeginDeclaration();
            _ = declared switch
            {
                RwDeclared.TypePostulate postulate => translation.NameOf(postulate.Type),
                RwDeclared.Term term => translation.NameOf(term),
                _ => null,
            };
        }
    });

    /// <summary>Translates a closed type, as the definition <c>main</c>.</summary>
    public static Result<IxProgram> Of(Ty type, Budget budget) => Run(budget, translation =>
    {
        var types = new RwTypeTranslator(translation, translation.Names.ForDeclaration());
        translation.Add("main", name => new IxDecl.Def(name, types.Of(type.Kind), types.Of(type)));
    });

    public IxTerm NameOf(RwDeclared.Term term) =>
        Emit(Reserve(term)!, name => new RwTermTranslator(this).Declaration(name, term));

    public IxTerm NameOf(Ty.Con type) => Emit(
        Reserve(type), name => new IxDecl.Postulate(
            name, new RwTypeTranslator(this, Names.ForDeclaration()).Of(type.Kind)));

    /// <summary>A definition of the row library, applied. It gives way to a namesake in the program.</summary>
    public IxTerm Library(string name, params IEnumerable<IxTerm> arguments)
    {
        if (!_library.TryGetValue(name, out var own))
        {
            _library[name] = own = Names.Global(name, "x");
        }

        return Emit(own, _ => Import(own, IxRowLibrary.Definition(name))).Apply(arguments);
    }

    /// <summary>Emits a declaration under a new name.</summary>
    public IxTerm Add(string wanted, Func<string, IxDecl> declare) => Emit(Names.Global(wanted, "T"), declare);

    private static Result<IxProgram> Run(Budget budget, Action<RwTranslation> translate) => Result.Catch(() =>
    {
        using var meter = new ReductionMeter(budget);
        var translation = new RwTranslation(budget);
        translate(translation);
        return new IxProgram([.. translation._declarations]);
    });

    private IxDecl.Def Import(string name, IxDecl.Def definition)
    {
        IxTerm Link(IxTerm term) => term.FreeVariables().Aggregate(
            term,
            (linked, used) =>
                Library(used) is IxTerm.Var own && own.Name != used ? linked.Substitute(used, own) : linked);
        return new IxDecl.Def(name, Link(definition.Type), Link(definition.Body));
    }

    private string? Reserve(RwDeclared declared) => declared switch
    {
        RwDeclared.TypePostulate postulate => Reserve(postulate.Type),
        RwDeclared.Term term => _terms.TryGetValue(term, out var name) ? name : _terms[term] = Names.Exactly(term.Name),
        _ => null,
    };

    private string Reserve(Ty.Con type) =>
        _types.TryGetValue(type, out var name) ? name : _types[type] = Names.Exactly(type.Name);

    private IxTerm.Var Emit(string name, Func<string, IxDecl> declare)
    {
        if (_emitted.Add(name))
        {
            _declarations.Add(StackGuard.IsLow ? StackGuard.Continue(declare, name) : declare(name));
        }

        return new IxTerm.Var(name);
    }
}
