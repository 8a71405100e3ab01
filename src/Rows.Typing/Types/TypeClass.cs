namespace Rows.Typing;

/// <summary>A class. In its superclasses and its methods' types, index 0 is its parameter.</summary>
internal sealed class TypeClass(
    string name, Kind parameter, ImmutableArray<Ty> supers, ImmutableArray<(string Name, Ty Type)> methods)
    : Ty.Con(name, new Kind.Arrow(parameter, Kind.Constraint))
{
    public Kind Parameter { get; } = parameter;

    public ImmutableArray<Ty> Supers { get; } = supers;

    public ImmutableArray<(string Name, Ty Type)> Methods { get; } = methods;
}

/// <summary>An instance, as the solver needs it: <c>∀ variables. context ⇒ Class head</c>.</summary>
internal class Instance(TypeClass typeClass, Ty type, SourceSpan span)
{
    public TypeClass Class { get; } = typeClass;

    public Ty Type { get; } = type;

    public Scheme Scheme { get; } = Scheme.Of(type);

    public SourceSpan Span { get; } = span;

    public Ty Head => ((Ty.App)Scheme.Body).Argument;
}
