using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Gives the module that an <c>import</c> names, or what is wrong with it.</summary>
internal delegate Result<RhoEnvironment> ModuleLoader();

/// <summary>Checks declarations in order, each in the scope of those before it, and goes on after a fault.</summary>
/// <param name="session">Holds the layer that the declarations are added to.</param>
/// <param name="modules">What can be imported.</param>
/// <param name="bodies">When the bodies of definitions and instances are checked.</param>
internal sealed class RhoProgramChecker(
    RhoSession session, ImmutableDictionary<string, ModuleLoader> modules, BodyChecker bodies)
{
    private readonly RhoEnvironment _environment = session.Environment;
    private readonly TypeDeclarations _types = new(session);
    private readonly HashSet<string> _imported = [];
    private readonly List<RhoDeclared> _declared = [];
    private bool _isWhole = true;

    public void Check(RhoProgram program)
    {
        foreach (var declaration in program.Declarations)
        {
            Check(declaration);
        }
    }

    public void Check(RhoDecl declaration)
    {
        var declared = session.Attempt(declaration.Span, () => declaration switch
        {
            RhoDecl.Import import => Import(import),
            RhoDecl.Alias alias => _types.Alias(alias),
            RhoDecl.Newtype newtype => _types.Newtype(newtype),
            RhoDecl.Class typeClass => _types.Class(typeClass),
            RhoDecl.Instance instance =>
                new RhoDeclared.OfInstance(new InstanceChecker(session, bodies, instance).Check()),
            RhoDecl.Def definition => new RhoDeclared.OfTerm(
                new DefinitionChecker(session, bodies, definition).Check(), _environment.Aliases),
            _ => throw new Abandoned(),
        });
        if (declared is not null)
        {
            _declared.Add(declared);
        }
        else
        {
            _isWhole = false;
            Poison(declaration);
        }
    }

    /// <summary>The program so far, with its diagnostics.</summary>
    public Result<CheckedRhoProgram> Finish(TheoryChoice theory, SourceSpan span) =>
        Result.Of(new CheckedRhoProgram(_environment, theory, _declared, _isWhole, span), session.Diagnostics);

    /// <summary>
    /// Declares the names of a faulty declaration all the same, so that their uses are not reported as well.
    /// </summary>
    private void Poison(RhoDecl declaration)
    {
        (string? Type, IEnumerable<string> Terms) names = declaration switch
        {
            RhoDecl.Alias alias => (alias.Name, []),
            RhoDecl.Newtype newtype =>
                (newtype.Name, [newtype.Name, Global.Conversion.NameOf(newtype.Name, unwraps: true)]),
            RhoDecl.Class typeClass => (typeClass.Name, typeClass.Methods.Select(method => method.Name)),
            RhoDecl.Broken broken => (broken.Names.FirstOrDefault(), broken.Names),
            _ => (null, []),
        };
        if (names.Type is not null && _environment.Type(names.Type) is null)
        {
            _environment.Declare(names.Type, new TypeName.Broken());
        }

        foreach (var name in names.Terms)
        {
            _environment.Define(new Global.Broken(name));
        }
    }

    private RhoDeclared Import(RhoDecl.Import import)
    {
        if (!modules.TryGetValue(import.Module, out var load))
        {
            throw RhoErrors.UnknownModule(
                import.Span, import.Module, session.Errors.Suggest(import.Module, modules.Keys));
        }

        if (_imported.Add(import.Module))
        {
            var module = load();
            var (terms, types, instances) = _environment.Lacking(
                module.Succeeded
                    ? module.Value
                    : throw RhoErrors.FaultyModule(import.Span, import.Module, module.Diagnostics));
            foreach (var term in terms)
            {
                _environment.Define(term);
            }

            types.ForEach(type => _environment.Declare(_types.Unused(type.Key, import.Span), type.Value));
            instances.ForEach(
                instance => _environment.Add(InstanceChecker.RequireApart(session, instance, import.Span)));
        }

        return Typing.RhoDeclared.Nothing;
    }
}

/// <summary>What a declaration leaves for the translation.</summary>
internal abstract record RhoDeclared
{
    public static RhoDeclared Nothing { get; } = new Erased();

    /// <summary>A definition, with the aliases that its type may be shown under.</summary>
    internal sealed record OfTerm(Global.Definition Definition, AliasTable Aliases) : RhoDeclared;

    internal sealed record OfType(Ty.Con Type) : RhoDeclared;

    internal sealed record OfInstance(RhoInstance Instance) : RhoDeclared;

    private sealed record Erased : RhoDeclared;
}
