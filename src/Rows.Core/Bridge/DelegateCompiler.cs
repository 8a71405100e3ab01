using System.Diagnostics.CodeAnalysis;
using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Checks a term or a program against a delegate's type, and has the delegate made.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class DelegateCompiler(HostScope scope, Type delegateType, CancellationToken cancellation)
{
    private readonly Limits _limits = scope.Options.Limits;

    /// <summary>Text that starts with a declaration is a program, and any other a term.</summary>
    public Result<DelegateRequest> Check(SourceFile source) => RhoParser.StartsWithDeclaration(source)
        ? RhoParser.ParseProgram(source, _limits, cancellation).Then(Check)
        : RhoParser.ParseTerm(source, _limits, cancellation).Then(Check);

    public Result<DelegateRequest> Check(RhoTerm term) =>
        Admit(term).Then(_ =>
            Check(term.Span, WithTable(term), scope.Mentions.With(() => term), [], seen => Check(term, seen, null)));

    /// <summary>
    /// The function is the last <c>main</c>. With no signature, its body is checked against the delegate's type, as a
    /// term's would be, and not inferred alone.
    /// </summary>
    public Result<DelegateRequest> Check(RhoProgram program) => Admit(program).Then(_ =>
    {
        var definitions = program.Declarations.OfType<RhoDecl.Def>().ToList();
        if (definitions.LastOrDefault(definition => definition.Name == "main") is not { } main)
        {
            return Result.Failure<DelegateRequest>(
                TextErrors.NoSuchDefinition(program.Span, "main", definitions.Select(definition => definition.Name)));
        }

        var place = program.Declarations.Index().Last(item => ReferenceEquals(item.Item, main)).Index
            + (main.Scheme is null ? 0 : 1);
        var term = main.Scheme is null ? main.Body : new RhoTerm.Var(main.Name) { Span = main.Span };
        var (before, after) = (program.Declarations[..place], program.Declarations[place..]);
        return Check(main.Span, scope, scope.Mentions.With(() => program), program.Declarations, seen =>
            seen.Scope.Checker.Check(new RhoProgram(before), cancellation)
                .Then(declared => Check(term, seen, declared.Context, main.Scheme is null ? after[1..] : after)));
    });

    private Result<T> Admit<T>(T tree)
        where T : Node
    {
        Guard.IsNotNull(tree);
        return Result.Catch(
            () =>
            {
                new Budget(_limits, cancellation).Admit(tree);
                return tree;
            },
            tree.Span);
    }

    private IEnumerable<string> TypeNames(RhoDecl declaration) => declaration switch
    {
        RhoDecl.Alias alias => [alias.Name],
        RhoDecl.Newtype newtype => [newtype.Name],
        RhoDecl.Class typeClass => [typeClass.Name],
        RhoDecl.Import import => scope.Module(import.Module)?.TypeNames ?? [],
        _ => [],
    };

    // A term has no place for an import, so it is given those names of Table that it uses and nothing else defines.
    private HostScope WithTable(RhoTerm term)
    {
        var (environment, types) = (new RhoEnvironment(scope.Environment), new HashSet<string>());
        term.Rewrite<RhoType>(type =>
        {
            types.UnionWith(type is RhoType.Con(var name) && environment.Type(name) is null ? [name] : []);
            return type;
        });
        var terms = term.FreeVariables().Where(name => environment.Term(name) is null).ToList();
        if (terms.Count + types.Count == 0 || scope.Module(HostScope.TableModule) is not { } table)
        {
            return scope;
        }

        var lacking = environment.Lacking(table);
        lacking.Terms.Where(global => environment.Term(global.Name) is null).ToList().ForEach(environment.Define);
        lacking.Types.FindAll(type => types.Contains(type.Key))
            .ForEach(type => environment.Declare(type.Key, type.Value));
        lacking.Instances.ForEach(environment.Add);
        return scope with { Environment = environment };
    }

    private Result<DelegateRequest> Check(
        SourceSpan span,
        HostScope outer,
        Mentions mentions,
        ImmutableArray<RhoDecl> declarations,
        Func<Seen, Result<DelegateRequest>> check)
    {
        Result<Seen> Viewed(ViewRequest view) => Result.Catch(() => See(outer, mentions, declarations, view), span);
        return Viewed(new(Needed: mentions))
            .Then(seen => Views.First(check(seen), seen.Scope, mentions, asked => Viewed(new(asked)).Then(check)))
            .Select(BuildCheck.Require)
            .Then(request => Result.Of(request, request.Linked.Boundary.UnmatchedNames))
            .OrAt(span);
    }

    private Seen See(HostScope outer, Mentions mentions, ImmutableArray<RhoDecl> declarations, ViewRequest view)
    {
        var layer = new HostLayer(outer, declarations.SelectMany(TypeNames), cancellation, view);
        var shape = layer.See(HostType.Of(delegateType)) as HostShape.Function
            ?? throw new Fault(BridgeErrors.NotADelegate(delegateType));
        layer.NameTheRest();
        EnumOrders.Declare(layer, declarations);
        var type = layer.Types.Of(shape, Flow.Out);
        return new Seen(layer.Scope, shape, type, mentions);
    }

    private Result<DelegateRequest> Check(
        RhoTerm term, Seen seen, RhoContext? context, ImmutableArray<RhoDecl> after = default)
    {
        // For a delegate of no parameters the term is the result, unless it plainly takes the unit.
        if (seen.Shape.TakesNothing && (term is not RhoTerm.Lam || seen.Shape.Result is HostShape.Function))
        {
            term = new RhoTerm.Lam("_", term) { Span = term.Span };
        }

        return seen.Scope.Checker.Check(term, seen.Type, context, cancellation)
            .Then(typed => after.IsDefaultOrEmpty ? Result.Success(typed) : CheckRest(after, typed, seen.Scope))
            .Then(typed => LinkedProgram.Of(typed.Translation(cancellation), _limits, seen.Mentions, seen.Shape))
            .Select(linked => new DelegateRequest(
                linked,
                seen.Shape,
                linked.Types.ToDictionary(type => type.Key, type => seen.Scope.ShapeCalled(type.Value.Name)!),
                _limits,
                term.Span,
                cancellation));
    }

    // What follows main is not run, but a fault in it is still the program's.
    private Result<RhoJudgement> CheckRest(ImmutableArray<RhoDecl> rest, RhoJudgement main, HostScope seen)
    {
        var environment = new RhoEnvironment(main.Environment);
        environment.Define(main.Environment.Term("main") ?? main.Closed);
        return (seen with { Environment = environment }).Checker.Check(new RhoProgram(rest), cancellation)
            .Select(_ => main);
    }

    private sealed record Seen(HostScope Scope, HostShape.Function Shape, RhoType Type, Mentions Mentions);
}
