using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Checks the declarations of aliases, newtypes and classes, and adds them to the environment.</summary>
internal sealed class TypeDeclarations(RhoSession session)
{
    private readonly RhoEnvironment _environment = session.Environment;

    public string Unused(string name, SourceSpan span) =>
        _environment.Type(name) is null ? name : throw RhoErrors.AlreadyDeclared(span, name);

    public RhoDeclared Alias(RhoDecl.Alias alias)
    {
        var unknowns = new RhoKinds();
        var name = Unused(alias.Name, alias.Span);
        var template = Kinds(alias, unknowns).Template(alias);
        _environment.Declare(name, new TypeName.Alias(alias, template, HasOpenKinds: unknowns.Default()));
        return RhoDeclared.Nothing;
    }

    public RhoDeclared Newtype(RhoDecl.Newtype declaration)
    {
        var unknowns = new RhoKinds();
        var kinds = Kinds(declaration, unknowns);
        var newtype = new Newtype(Unused(declaration.Name, declaration.Span), kinds.Binders(declaration.Parameters));
        _environment.Declare(newtype.Name, new TypeName.Constant(newtype));
        try
        {
            newtype.Content = kinds.Under(newtype.Parameters, () => kinds.Check(declaration.Body, Kind.Star));
        }
        catch (Exception failure) when (failure is Fault or Abandoned)
        {
            _environment.Declare(newtype.Name, new TypeName.Broken());
            throw;
        }

        unknowns.Default();
        _environment.Define(new Global.Conversion(newtype, unwraps: false));
        _environment.Define(new Global.Conversion(newtype, unwraps: true));
        return new RhoDeclared.OfType(newtype);
    }

    // Cls:  TC ∉ Γc    TC′ᵢ ∈ Γc    a : κ ⊢ σⱼ : ★  ⟹  class TC′ᵢ a ⇒ TC a { mⱼ : σⱼ }
    public RhoDeclared Class(RhoDecl.Class declaration)
    {
        var name = Unused(declaration.Name, declaration.Span);
        RequireSound(declaration);
        var unknowns = new RhoKinds();
        var kinds = Kinds(declaration, unknowns);
        var parameter = kinds.Binders([declaration.Parameter]);
        var typeClass = kinds.Under(parameter, () => new TypeClass(
            name,
            parameter[0].Kind,
            [.. declaration.Context.Select(super => kinds.Check(super, Kind.Constraint))],
            [.. declaration.Methods.Select(method => (method.Name, kinds.Scheme(method.Scheme)))]));
        unknowns.Default();

        _environment.Declare(name, new TypeName.Constant(typeClass));
        for (var i = 0; i < typeClass.Methods.Length; i++)
        {
            _environment.Define(new Global.Method(typeClass, i));
        }

        return new RhoDeclared.OfType(typeClass);
    }

    // A dictionary is a plain tuple, so its type cannot hold itself.
    private static void RequireSound(RhoDecl.Class declaration)
    {
        declaration.Rewrite<RhoType>(type =>
            type is RhoType.Con constant && constant.Name == declaration.Name
                ? throw RhoErrors.MethodMentionsClass(type.Span, declaration.Name)
                : type);
        var names = new HashSet<string>();
        if (declaration.Methods.FirstOrDefault(method => !names.Add(method.Name)) is { } repeated)
        {
            throw RhoErrors.Repeated(repeated.Span, "method", repeated.Name);
        }
    }

    private RhoKindChecker Kinds(RhoDecl declaration, RhoKinds unknowns) =>
        new(session, unknowns) { Enclosing = declaration.Span };
}
