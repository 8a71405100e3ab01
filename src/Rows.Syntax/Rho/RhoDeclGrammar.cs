namespace Rows.Syntax;

/// <summary>The declarations of λρ⇒, and the stand-ins for those that do not parse.</summary>
internal sealed class RhoDeclGrammar(TokenCursor cursor, RhoTypeGrammar types, RhoTermGrammar terms)
{
    public bool AtDeclaration() => StartsDeclaration(0);

    public RhoDecl Declaration() => cursor.Advance().Text switch
    {
        "def" => Definition(cursor.Expect(TokenKind.Name, "a name")),
        "import" => Import(cursor.Expect(TokenKind.Name, "the name of a module")),
        "type" => Alias(types.DeclaredName()),
        "newtype" => Newtype(types.DeclaredName()),
        "class" => Class(OptionalContext(), types.DeclaredName()),
        "instance" => Instance(OptionalContext(), cursor.Current),
        _ => throw new UnreachableException(),
    };

    /// <summary>Stands for the bad declaration at the cursor, with such of its names as can be seen.</summary>
    public RhoDecl StandIn()
    {
        var keyword = cursor.Advance();
        var name = cursor.Peek(keyword.Is("class") ? ContextLength() : 0);
        ImmutableArray<string> own = name.Kind == TokenKind.Name ? [name.Text] : [];
        var names = keyword.Text switch
        {
            "def" or "type" => own,
            "newtype" when !own.IsEmpty => RhoDecl.Newtype.Conversions(name.Text),
            "class" => [.. own, .. MethodNames()],
            _ => [],
        };
        return new RhoDecl.Broken(names) { Span = cursor.SpanOf(own.IsEmpty ? keyword : name) };
    }

    private bool StartsDeclaration(int ahead) =>
        cursor.Peek(ahead).Spelling() is "def" or "import" or "type" or "newtype" or "class" or "instance"
        && !cursor.IsFieldAt(ahead);

    private bool EndsDeclaration(int ahead) => cursor.Peek(ahead).Kind == TokenKind.End || StartsDeclaration(ahead);

    private RhoDecl.Def Definition(Token name)
    {
        var (scheme, body) = terms.Definition();
        return new RhoDecl.Def(name.Text, scheme, body) { Span = cursor.SpanOf(name) };
    }

    private RhoDecl.Import Import(Token module) => new(module.Text) { Span = cursor.SpanOf(module) };

    private RhoDecl.Alias Alias(Token name) =>
        new(name.Text, types.Binders(), RightSide()) { Span = cursor.SpanOf(name) };

    private RhoDecl.Newtype Newtype(Token name) =>
        new(name.Text, types.Binders(), RightSide()) { Span = cursor.SpanOf(name) };

    private RhoType RightSide()
    {
        cursor.Expect("=");
        return types.Type();
    }

    // class [context =>] Name tbind {name : scheme, …}
    private RhoDecl.Class Class(ImmutableArray<RhoType> context, Token name)
    {
        var parameter = types.Binders() switch
        {
            [] => throw cursor.Expected("a type variable"),
            [var only] => only,
            [_, var second, ..] => throw new Fault(RowSyntaxErrors.SeveralClassParameters(second.Span)),
        };
        return new RhoDecl.Class(context, name.Text, parameter, Members(MethodType)) { Span = cursor.SpanOf(name) };
    }

    // instance [context =>] Name atype {name = term, …}
    private RhoDecl.Instance Instance(ImmutableArray<RhoType> context, Token start)
    {
        var name = start.IsCapitalized() ? cursor.Advance() : throw cursor.Expected("the name of a class");
        var head = types.Atom();
        var span = cursor.From(name);
        return new RhoDecl.Instance(context, name.Text, head, Members(Method)) { Span = span };
    }

    private ImmutableArray<T> Members<T>(Func<Token, T> member)
    {
        cursor.Expect("{");
        return cursor.Separated("}", () => member(cursor.Expect(TokenKind.Name, "the name of a method")));
    }

    private RhoMethodType MethodType(Token name)
    {
        cursor.Expect(":");
        return new RhoMethodType(name.Text, types.Scheme()) { Span = cursor.SpanOf(name) };
    }

    private RhoMethod Method(Token name) => new(name.Text, terms.RestOfDefinition()) { Span = cursor.SpanOf(name) };

    private ImmutableArray<RhoType> OptionalContext() => ContextLength() > 0 ? types.Context() : [];

    /// <summary>The tokens up to and including a <c>=&gt;</c> before the brace, or 0 if there is none.</summary>
    private int ContextLength()
    {
        for (var ahead = 0; !cursor.Peek(ahead).Is("{") && !EndsDeclaration(ahead); ahead++)
        {
            if (cursor.Peek(ahead).Is("=>"))
            {
                return ahead + 1;
            }

            // A row that closes straight before the arrow is first read as `>=` and `>`.
            if (cursor.Peek(ahead).Is(">=") && cursor.Peek(ahead + 1).Is(">"))
            {
                return ahead + 2;
            }
        }

        return 0;
    }

    // Each `name :` to the end of the declaration, except within a pair of brackets, where it is a field or a binder.
    private List<string> MethodNames()
    {
        List<string> names = [];
        Stack<int> opened = [];
        for (var ahead = 0; !EndsDeclaration(ahead); ahead++)
        {
            var token = cursor.Peek(ahead);
            if (token.Spelling() is "(" or "<" or "⟨")
            {
                opened.Push(names.Count);
            }
            else if (token.Spelling() is ")" or ">" or "⟩" && opened.TryPop(out var count))
            {
                names.RemoveRange(count, names.Count - count);
            }
            else if (token.Kind == TokenKind.Name && cursor.Peek(ahead + 1).Is(":"))
            {
                names.Add(token.Text);
            }
        }

        return names;
    }
}
