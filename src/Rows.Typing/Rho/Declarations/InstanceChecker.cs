using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>Checks one instance, and adds it to the environment, even if only its head is sound.</summary>
internal sealed class InstanceChecker(RhoSession session, BodyChecker bodies, RhoDecl.Instance declaration)
{
    private readonly RhoEnvironment _environment = session.Environment;
    private RhoInstance? _added;

    /// <summary>Requires that no type could match both this instance and one in scope.</summary>
    public static Instance RequireApart(RhoSession session, Instance instance, SourceSpan span)
    {
        var solver = new Solver(session.Setting);
        Ty Head(Instance of, Converter<Ty.Forall, Ty> open) =>
            of.Scheme.Body.Instantiate(of.Scheme.Binders.ConvertAll(open));
        Ty Fresh(Instance of) => Head(of, binder => solver.Store.Fresh(binder.Domain, 0));
        string Show(Instance of) => session.Errors.Show(Head(of, binder => new Ty.Var(binder.Name, binder.Domain, 0)));

        var rival = session.Environment.InstancesOf(instance.Class)
            .FirstOrDefault(other => solver.Store.Probe(() => solver.Unifier.Unify(Fresh(other), Fresh(instance))));
        return rival is null ? instance : throw RhoErrors.Overlap(span, Show(instance), Show(rival), rival.Span);
    }

    // Inst:  ā, ψ̄ ⊨ TC′ᵢ τ    ā, ψ̄ ⊢ Mⱼ : σⱼ[τ/a]  ⟹  instance ψ̄ ⇒ TC τ { mⱼ = Mⱼ }
    public RhoInstance Check() => DeclarationGains.Settle(gains =>
    {
        if (_added is not null)
        {
            _environment.Remove(_added);
        }

        var own = gains.Next();
        var instance = ReadHead(own);
        RequireApart(session, instance, declaration.Span);
        _environment.Add(_added = instance);
        var methods = MethodsOf(instance.Class);
        instance.Body = bodies.Check(
            session,
            gains,
            (inner, innerGains) => CheckBody(inner, innerGains, bodies.IsForLibrary ? null : own, instance, methods));
        return instance;
    });

    private RhoInstance ReadHead(Gains gains)
    {
        var typeClass = _environment.Type(declaration.ClassName) switch
        {
            TypeName.Constant(TypeClass found) => found,
            TypeName.Broken => throw new Abandoned(),
            null =>
                throw RhoErrors.UnknownType(
                    declaration.Span,
                    declaration.ClassName,
                    session.Errors.Suggest(declaration.ClassName, _environment.TypeNames)),
            _ => throw RhoErrors.NotAClass(declaration.Span, declaration.ClassName),
        };
        var unknowns = new RhoKinds();
        var kinds = new RhoKindChecker(session, unknowns) { Enclosing = declaration.Span };
        var binders =
            kinds.Binders([.. declaration.Head.FreeVariables().Select(name => new RhoTypeBinder(name, null))]);
        var type = kinds.Signature(
            binders, declaration.Context, () => typeClass.Apply(kinds.Check(declaration.Head, typeClass.Parameter)));
        unknowns.Default();
        return new RhoInstance(
            typeClass, gains.Extend(type), declaration.Span)
        { IsLibrary = bodies.IsForLibrary };
    }

    /// <summary>The bodies of the methods, in the order of the class.</summary>
    private List<RhoMethod> MethodsOf(TypeClass typeClass)
    {
        var names = typeClass.Methods.Select(method => method.Name).ToHashSet();
        var given = new Dictionary<string, RhoMethod>();
        foreach (var method in declaration.Methods)
        {
            if (!names.Contains(method.Name))
            {
                throw RhoErrors.UnknownMethod(
                    method.Span, method.Name, typeClass.Name, session.Errors.Suggest(method.Name, names));
            }

            if (!given.TryAdd(method.Name, method))
            {
                throw RhoErrors.Repeated(method.Span, "method", method.Name);
            }
        }

        RhoMethod Body(string name) =>
            given.GetValueOrDefault(name) ?? throw RhoErrors.MissingMethod(declaration.Span, name, typeClass.Name);
        return [.. typeClass.Methods.Select(method => Body(method.Name))];
    }

    private InstanceBody CheckBody(
        RhoSession own, DeclarationGains gains, Gains? gained, RhoInstance instance, List<RhoMethod> methods)
    {
        var (variables, scope, conclusion) = SignatureChecker.Open(instance.Type, Scope.Empty, gained);
        var (head, named) = (((Ty.App)conclusion).Argument, variables[..declaration.Head.FreeVariables().Count]);
        T Within<T>(SolverSetting setting, Func<RhoInference, T> check)
        {
            var inference = new RhoInference(own, gains, declaration.Span, setting) { Scope = scope };
            named.ForEach(variable => inference.TypeVariables.Bind(variable.Name, variable));
            var result = check(inference);
            inference.Close();
            return result;
        }

        // The dictionary holds its superclasses' evidence outright, so that evidence cannot rest on the dictionary.
        var others = own.Setting with
        {
            InstancesOf = typeClass => own.Setting.InstancesOf(typeClass).Where(other => other != instance),
            Proved = [],
        };
        var call = new Site.Call($"instance {own.Errors.Show(conclusion)}", conclusion, declaration.Span);
        var supers = ImmutableArray.CreateRange(instance.Class.Supers, super =>
            Within(others, inference => inference.Want(super.Instantiate(head), new Origin(declaration.Span, call))));

        // Proofs that rest on this attempt at the instance must not outlive it.
        var inner = own.Setting with { Proved = [] };
        var typed = methods.Zip(instance.Class.Methods, (method, declared) =>
            Within(inner, inference => inference.Signatures.CheckMethod(method.Body, declared.Type.Instantiate(head))));
        return new InstanceBody(Implicit.Of(variables, scope.Givens), [.. typed], supers);
    }
}
