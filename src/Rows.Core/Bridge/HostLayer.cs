using System.Diagnostics.CodeAnalysis;
using Rows.Syntax;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>Declares a host's types and constants, in a new layer over a scope. A fault abandons the layer.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostLayer
{
    private readonly HostScope _outer;
    private readonly RhoSession _session;
    private readonly ShapeView _view;
    private readonly ShapeReader _reader;
    private readonly HashSet<string> _taken;
    private readonly Dictionary<Type, string> _chosen = [];
    private readonly Dictionary<string, HostShape> _aliased = [];
    private int _declared;

    /// <param name="outer">The scope.</param>
    /// <param name="reserved">Names that a program is about to declare, which no type is given unasked.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="request">How types are shown. The host's functions that it asks for are declared again.</param>
    public HostLayer(
        HostScope outer, IEnumerable<string> reserved, CancellationToken cancellation, ViewRequest request = default)
    {
        var budget = new Budget(outer.Options.Limits, cancellation);
        var asked = request.Asked;
        _outer = asked is null ? outer : outer.WithoutData();
        (_taken, Types) = ([.. reserved], new ShapeTypes(budget, NamePart));
        _session =
            new RhoSession(new RhoEnvironment(outer.Environment), new CheckedTheory(outer.Options.Theory), budget);
        _view = new ShapeView(request, InRowOrder);
        _reader = new ShapeReader(_outer.Shapes, NameFor, _view, budget);
        foreach (var name in asked is null ? [] : outer.Environment.TermNames.Distinct().Where(asked.Has))
        {
            if (outer.Environment.Term(name) is HostConstant.Registered { Host: Delegate function })
            {
                Define(name, function, See(function));
            }
        }
    }

    public ShapeTypes Types { get; }

    /// <summary>The scope with all that has been declared so far.</summary>
    public HostScope Scope => HostJsonStyle.AddTo(_outer with
    {
        Environment = Environment,
        Shapes = _outer.Shapes.SetItems(_reader.Added),
        Aliased = _outer.Aliased.SetItems(_aliased),
        Withheld = _outer.Withheld.Union(_view.Withheld),
        ForProgram = ForProgram,
    });

    private RhoEnvironment Environment => _session.Environment;

    /// <summary>The shape of a type. Each opaque or recursive type in it is declared, with its instances.</summary>
    public HostShape See(HostType type) => Declaring(_reader.Read(type));

    /// <summary>The shape of a delegate, with the nullable annotations of the method behind it.</summary>
    public HostShape See(Delegate function)
    {
        var (type, method) = (function.GetType(), function.Method);
        static IEnumerable<Type> TypesOf(System.Reflection.MethodInfo method) =>
            HostMembers.Places(method).Select(place => place.ParameterType);
        return method is { IsGenericMethod: false, DeclaringType: { } owner }
            && HostType.IsFramework(type)
            && TypesOf(method).SequenceEqual(TypesOf(type.GetMethod(nameof(Action.Invoke))!))
            ? Declaring(
                Outline.OfFunction(type, HostMembers.Signature(HostType.Of(owner), method)).Assemble(_reader.Read))
            : See(HostType.Of(type));
    }

    /// <summary>
    /// Declares a type under a name: itself if it is opaque or recursive and new, and otherwise an alias.
    /// </summary>
    public HostShape Name(Type type, string name, bool asOpaque)
    {
        _taken.Add(_chosen[type] = new TypeDeclarations(_session).Unused(name, default));
        var shape = Declaring(asOpaque ? _reader.ReadAsOpaque(HostType.Of(type)) : _reader.Read(HostType.Of(type)));
        if (Environment.Type(name) is null)
        {
            Alias(name, shape);
        }

        return shape;
    }

    /// <summary>
    /// Gives each record and variant that this layer has met its .NET name as an alias, if that is free.
    /// </summary>
    public void NameTheRest()
    {
        foreach (var shape in _reader.Added.Values.Where(shape => !shape.Type.IsGenericType))
        {
            if (shape is HostShape.Record or HostShape.Enum or HostShape.Hierarchy
                && HostType.NameOf(shape.Type) is var name && IsFree(name))
            {
                Alias(name, shape);
            }
        }
    }

    public void Define(string name, object? host, HostShape shape) =>
        Define(new HostConstant.Registered(name, Read(Types.Of(shape, Flow.In)), host, shape, _outer.Options.Limits));

    public void Define(HostConstant constant) => Environment.Define(constant);

    /// <summary>
    /// Declares an instance, each of whose methods is a constant that <see cref="MethodName"/> names.
    /// </summary>
    public void Instance(string className, HostShape shape, IEnumerable<string> methods, BodyChecker bodies)
    {
        var instance = new RhoDecl.Instance(
            [],
            className,
            Types.Of(shape, Flow.In),
            [.. methods.Select(method => new RhoMethod(method, new RhoTerm.Var(MethodName(method, shape))))]);
        new InstanceChecker(_session, bodies, instance).Check();
    }

    /// <summary>A name for a method of a host's instance. No program can write it.</summary>
    public static string MethodName(string method, HostShape shape) =>
        $"{method} of {(shape as HostShape.Named)?.Name ?? shape.Type.ToString()}";

    public static string Unwrapper(string name) => Global.Conversion.NameOf(name, unwraps: true);

    public Ty Read(RhoType type) =>
        new RhoOpenContext(_session, RhoContext.Empty).Read(type, kinds => kinds.Check(type, Kind.Star));

    private void Alias(string name, HostShape shape)
    {
        new TypeDeclarations(_session).Alias(new RhoDecl.Alias(name, [], Types.Of(shape, Flow.In)));
        _aliased[name] = shape;
    }

    private static HostScope ForProgram(HostScope scope, Mentions asked, ImmutableArray<RhoDecl> declarations)
    {
        var layer = new HostLayer(scope, [], default, new(Asked: asked));
        EnumOrders.Declare(layer, declarations);
        return layer.Scope;
    }

    // No program can write this name.
    private string NamePart(HostShape shape, RhoType type)
    {
        var name = ".NET " + HostType.Show(shape.Type);
        while (Environment.Type(name) is not null)
        {
            name += "'";
        }

        new TypeDeclarations(_session).Alias(new RhoDecl.Alias(name, [], type));
        return name;
    }

    // A theory in which order means nothing has the checker sort each row.
    private IEnumerable<string> InRowOrder(IEnumerable<string> labels)
    {
        var written = RhoBuilder.Row(labels.Select(label => RhoBuilder.Field(label, RhoBuilder.Con("Int"))));
        var row = (Ty.Row)((Ty.Data)Read(RhoBuilder.Pi(written, RhoBuilder.N))).Fields;
        return Enumerable.Range(0, row.Count).Select(place => ((Ty.Label)row.LabelAt(place)).Text);
    }

    private HostShape Declaring(HostShape root)
    {
        var named = _reader.Added.Values.Skip(_declared).OfType<HostShape.Named>().ToList();
        _declared = _reader.Added.Count;

        // All are named before any is defined, since each may mention any other.
        var constants = named.ConvertAll(shape => shape is HostShape.Opaque opaque
            ? (Ty.Con)new OpaqueType(opaque)
            : new Newtype(shape.Name, []) { IsPostulate = true });
        constants.ForEach(constant => Environment.Declare(constant.Name, new TypeName.Constant(constant)));
        foreach (var (shape, constant) in named.Zip(constants))
        {
            if ((shape, constant) is (HostShape.Newtype { Content: var content }, Newtype newtype))
            {
                newtype.Content = Read(Types.Of(content, Flow.In));
                Define(new HostConstant.Identity(shape.Name, new Ty.Arrow(Read(Types.Of(content, Flow.Out)), newtype)));
                Define(new HostConstant.Identity(Unwrapper(shape.Name), new Ty.Arrow(newtype, newtype.Content)));
            }
        }

        if (Environment.Prelude is not null)
        {
            named.ForEach(new HostInstances(this).Declare);
        }

        return root;
    }

    private string NameFor(Type type)
    {
        if (_chosen.Remove(type, out var chosen))
        {
            return chosen;
        }

        var written = string.Concat(HostType.NameOf(type).Where(char.IsLetterOrDigit));
        var stem = written is [var first, ..] && char.IsUpper(first) ? written : "T" + written;
        var name = stem;
        for (var suffix = 2; !IsFree(name) || WouldHideTerm(name); suffix++)
        {
            name = stem + Literals.Integer(suffix);
        }

        _taken.Add(name);
        return name;
    }

    private bool WouldHideTerm(string name) =>
        (Environment.Term(name) ?? Environment.Term(Unwrapper(name))) is not null;

    private bool IsFree(string name) =>
        !_taken.Contains(name) && Environment.Type(name) is null && !RhoNotation.Lexicon.IsKeyword(name);
}
