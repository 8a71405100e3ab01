using System.Diagnostics.CodeAnalysis;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>
/// Adds a host's functions, types, instances and modules to an engine. Each method gives a new engine, and leaves the
/// old one as it was. What cannot be added throws a <see cref="RowsException"/> that says why.
/// </summary>
public static class RowsHosting
{
    private delegate Result<CheckedRhoProgram> ProgramCheck(RowsEngine engine, CancellationToken cancellation);

    /// <summary>
    /// Adds a curried function, which hides any other of its name. It is called once all its arguments are given, and
    /// an exception from it passes through the program: see <see cref="HostExceptions"/>.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static RowsEngine WithFunction(this RowsEngine engine, string name, Delegate function)
    {
        RequireName(name);
        Guard.IsNotNull(function);
        return Extend(engine, layer => layer.Define(name, function, layer.See(function)));
    }

    /// <summary>
    /// Adds a constant, which hides any other of its name. It is converted now, and once more for each other row theory
    /// that a program names.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static RowsEngine WithValue<T>(this RowsEngine engine, string name, T value)
    {
        RequireName(name);
        return Extend(engine, layer => layer.Define(name, value, layer.See(HostType.Of(typeof(T)))));
    }

    /// <summary>Gives programs a name for a type: by default, the one that it has in .NET.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static RowsEngine WithType<T>(this RowsEngine engine, string? name = null) =>
        Extend(engine, layer => layer.Name(typeof(T), TypeName<T>(name), asOpaque: false));

    /// <summary>
    /// Adds a type whose objects programs pass on untouched, and never look into. This must come before anything
    /// else that mentions the type.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static RowsEngine WithOpaqueType<T>(this RowsEngine engine, string? name = null) => Extend(engine, layer =>
    {
        if (Outline.IsPrimitive(typeof(T))
            || layer.Name(typeof(T), TypeName<T>(name), asOpaque: true) is not HostShape.Opaque)
        {
            throw new Fault(BridgeErrors.AlreadySeen(typeof(T)));
        }
    });

    /// <summary>Adds an instance of a class, such as <c>Num</c>, for a type. Each method is a delegate.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static RowsEngine WithInstance<T>(
        this RowsEngine engine, string className, params IEnumerable<(string Name, Delegate Body)> methods)
    {
        RequireName(className);
        Guard.IsNotNull(methods);
        var given = methods.ToList();
        Guard.IsFalse(
            given.Exists(method => method.Name is null || method.Body is null), nameof(methods), "A method is null.");
        return Extend(engine, layer =>
        {
            var shape = layer.See(HostType.Of(typeof(T)));
            given.ForEach(
                method => layer.Define(HostLayer.MethodName(method.Name, shape), method.Body, layer.See(method.Body)));
            layer.Instance(className, shape, given.Select(method => method.Name), BodyChecker.AtOnce);
        });
    }

    /// <summary>Parses and checks a program, and puts all that it declares in scope, as the prelude is.</summary>
    public static RowsEngine WithDeclarations(
        this RowsEngine engine, SourceFile source, CancellationToken cancellation = default) =>
        Declare(
            engine,
            (own, stop) => own.Check(source, stop),
            known => known.With(source, engine.Options.Limits),
            cancellation);

    /// <summary>Checks a program, and puts all that it declares in scope, as the prelude is.</summary>
    public static RowsEngine WithDeclarations(
        this RowsEngine engine, RhoProgram program, CancellationToken cancellation = default) =>
        Declare(engine, (own, stop) => own.Check(program, stop), known => known.With(() => program), cancellation);

    /// <summary>Parses and checks a program, and lets others import what it declares.</summary>
    public static RowsEngine WithModule(
        this RowsEngine engine, string name, SourceFile source, CancellationToken cancellation = default) =>
        Offer(
            engine,
            name,
            (own, stop) => own.Check(source, stop),
            known => known.With(source, engine.Options.Limits),
            cancellation);

    /// <summary>Checks a program, and lets others import what it declares.</summary>
    public static RowsEngine WithModule(
        this RowsEngine engine, string name, RhoProgram program, CancellationToken cancellation = default) =>
        Offer(engine, name, (own, stop) => own.Check(program, stop), known => known.With(() => program), cancellation);

    private static RowsEngine Declare(
        RowsEngine engine, ProgramCheck check, Func<Mentions, Mentions> mentions, CancellationToken cancellation)
    {
        Guard.IsNotNull(engine);
        var program = check(engine, cancellation).Value;

        // Every later program sees these declarations, so the engine keeps to the theory that they name.
        engine = engine.Under(program.Theory.Theory).Value;
        return engine.With(
            engine.Scope with { Environment = program.Environment, Mentions = mentions(engine.Scope.Mentions) },
            other => Declare(other, check, mentions, default));
    }

    private static RowsEngine Offer(
        RowsEngine engine,
        string name,
        ProgramCheck check,
        Func<Mentions, Mentions> mentions,
        CancellationToken cancellation)
    {
        Guard.IsNotNull(engine);
        RequireName(name);
        Guard.IsFalse(engine.Scope.Modules.ContainsKey(name), nameof(name), "The engine has a module of this name.");
        var program = check(engine, cancellation).Value;
        var (theory, isNamed) = (program.Theory.Theory, program.Theory.By == TheoryChoice.Chooser.Program);
        return AddTo(engine);

        RowsEngine AddTo(RowsEngine owner)
        {
            var module = theory == owner.Options.Theory
                ? Result.Success(program.Environment)
                : Result.Failure<RhoEnvironment>(TheoryErrors.OtherModule(program.Span, theory.Name));

            // A module of one theory is not checked under another, whose programs need not import it.
            return owner.With(
                owner.Scope with
                {
                    Modules = owner.Scope.Modules.Add(name, () => module),
                    Mentions = mentions(owner.Scope.Mentions),
                },
                other => isNamed && theory != other.Options.Theory
                    ? AddTo(other)
                    : Offer(other, name, check, mentions, default));
        }
    }

    private static void RequireName(string name)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsTrue(
            RhoNotation.Lexicon.IsWord(name) && !RhoNotation.Lexicon.IsKeyword(name) && name != "_",
            nameof(name),
            "A program could not write this name.");
    }

    private static string TypeName<T>(string? name)
    {
        RequireName(name ??= HostType.NameOf(typeof(T)));
        Guard.IsTrue(char.IsUpper(name, 0), nameof(name), "The name of a type starts with a capital.");
        return name;
    }

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private static RowsEngine Extend(RowsEngine engine, Action<HostLayer> declare)
    {
        Guard.IsNotNull(engine);
        var layer = new HostLayer(engine.Scope, [], default);
        return Result.Catch(() =>
        {
            declare(layer);
            return engine.With(layer.Scope, other => Extend(other, declare));
        }).Value;
    }
}
