using Rows.Syntax;

namespace Rows.Directed;

/// <summary>The grammar, with one method for each sort.</summary>
internal sealed class DirectedGrammar(TokenCursor cursor)
{
    public static Lexicon Lexicon { get; } = new(
        "category functor type def end coend hom refl let in",
        @"( ) [ ] , . : = + - * -o |- \ @",
        ("⊗", "*"),
        ("⊸", "-o"),
        ("⊢", "|-"),
        ("λ", @"\"));

    public static OperatorTable Operators { get; } = new((Associativity.Right, "-o"), (Associativity.Right, "*"));

    public bool AtDeclaration() =>
        cursor.At("category") || cursor.At("functor") || cursor.At("type") || cursor.At("def");

    public DirectedDecl Declaration()
    {
        var keyword = cursor.Advance();
        var span = cursor.SpanOf(cursor.Current);
        var name = Name("a name");
        DirectedDecl declaration = keyword.Text switch
        {
            "category" => new DirectedDecl.Category(name),
            "functor" => new DirectedDecl.Functor(name, List(Parameter), After(":", Category)),
            "type" => new DirectedDecl.Family(name, List(Parameter)),
            _ => new DirectedDecl.Def(name, Sequent(declared: true), After("=", Term)),
        };
        return declaration.At(span);
    }

    public DirectedDecl? StandIn() => cursor.Peek(1) is { Kind: TokenKind.Name } name
        ? new DirectedDecl.Broken(name.Text, cursor.Current.Text) { Span = cursor.SpanOf(name) }
        : null;

    /// <summary>In a declaration, a colon stands between the wires and the hypotheses.</summary>
    public DirectedSequent Sequent(bool declared)
    {
        var first = cursor.Current;
        var wires = ImmutableArray.CreateBuilder<DirectedWire>();
        while (cursor.Accept("("))
        {
            wires.AddRange(Wires());
        }

        if (declared)
        {
            cursor.Expect(":");
        }

        return Spanned(
            first, new DirectedSequent(wires.DrainToImmutable(), cursor.Separated("|-", Hypothesis), Type()));
    }

    public DirectedObject Object() => cursor.Nested(() =>
    {
        var first = cursor.Current;
        var name = Name("a variable or a functor");
        return Spanned<DirectedObject>(
            first, cursor.At("(") ? new DirectedObject.App(name, List(Object)) : new DirectedObject.Var(name));
    });

    public DirectedType Type() => cursor.Nested(() => Operators.Parse(cursor, TypeOperand, Join));

    public DirectedTerm Term() => cursor.Nested(() => cursor.Current switch
    {
        { Kind: TokenKind.Name } => Use(),
        var token when token.Is("refl") => Spanned<DirectedTerm>(cursor.Advance(), new DirectedTerm.Refl()),
        var token when token.Is("let") => Let(),
        var token when token.Is(@"\") => Lambda(),
        var token when token.Is("(") => PairOrGroup(),
        var token when token.Is("[") => Pack(),
        _ => throw cursor.Expected("a proof"),
    });

    private static DirectedType Join(DirectedType left, Token symbol, DirectedType right) => symbol.Is("*")
        ? new DirectedType.Tensor(left, right) { Span = left.Span.To(right.Span) }
        : new DirectedType.Arrow(left, right) { Span = left.Span.To(right.Span) };

    private DirectedParameter Parameter()
    {
        // In `-op`, the letter belongs to the category.
        if (cursor.At("-o"))
        {
            cursor.Split(1);
        }

        var first = cursor.Current;
        var variance = cursor.Accept("+") ? Variance.Covariant
            : cursor.Accept("-") ? Variance.Contravariant
            : throw cursor.Expected("a variance, '+' or '-'");
        return Spanned(first, new DirectedParameter(variance, Category()));
    }

    private IEnumerable<DirectedWire> Wires()
    {
        List<Token> names = [cursor.Expect(TokenKind.Name, "a variable")];
        while (cursor.Current.Kind == TokenKind.Name)
        {
            names.Add(cursor.Advance());
        }

        var category = Before(")", After(":", Category));
        return names.Select(name => new DirectedWire(name.Text, category) { Span = cursor.SpanOf(name) });
    }

    private DirectedHypothesis Hypothesis()
    {
        var name = cursor.Expect(TokenKind.Name, "a hypothesis or '|-'");
        return new DirectedHypothesis(name.Text, After(":", Type)) { Span = cursor.SpanOf(name) };
    }

    private DirectedType TypeOperand()
    {
        var first = cursor.Current;
        if (cursor.Accept("("))
        {
            return Before(")", Type());
        }

        return Spanned<DirectedType>(first, first switch
        {
            _ when cursor.Accept("end") => new DirectedType.End(Variable(), After(":", Category), After(".", Type)),
            _ when cursor.Accept("coend") => new DirectedType.Coend(Variable(), After(":", Category), After(".", Type)),
            _ when cursor.Accept("hom") => new DirectedType.Hom(After("(", Object), Before(")", After(",", Object))),
            _ => new DirectedType.Atom(Name("a type"), List(Object)),
        });
    }

    private DirectedTerm Use() => cursor.Nested(() =>
    {
        var first = cursor.Current;
        var name = Name("a hypothesis or a call");
        return Spanned<DirectedTerm>(
            first, cursor.At("(") ? new DirectedTerm.Call(name, List(Use)) : new DirectedTerm.Var(name));
    });

    private DirectedTerm Lambda()
    {
        var first = cursor.Advance();
        var bindsWire = cursor.Accept("@");
        var name = bindsWire ? Variable() : Assumption();
        var head = cursor.From(first);
        return bindsWire
            ? new DirectedTerm.Gen(name, After(".", Term)) { Span = head }
            : new DirectedTerm.Lam(name, After(".", Term)) { Span = head };
    }

    private DirectedTerm PairOrGroup()
    {
        var first = cursor.Advance();
        var left = Term();
        return cursor.Accept(",")
            ? Spanned<DirectedTerm>(first, new DirectedTerm.Pair(left, Before(")", Term())))
            : Before(")", left);
    }

    private DirectedTerm Pack() =>
        Spanned<DirectedTerm>(cursor.Advance(), new DirectedTerm.Pack(Object(), Before("]", After(",", Term))));

    // The span of a binding form is its head, since that is what its rule is about.
    private DirectedTerm Let()
    {
        var first = cursor.Advance();
        var complete = LetHead();
        var head = cursor.From(first);
        return complete(After("in", Term)).At(head);
    }

    private Func<DirectedTerm, DirectedTerm> LetHead()
    {
        if (cursor.Accept("refl"))
        {
            var path = After("=", Assumption);
            return body => new DirectedTerm.LetRefl(path, body);
        }

        if (cursor.Accept("("))
        {
            var (left, right, pair) = (Assumption(), Before(")", After(",", Assumption)), After("=", Assumption));
            return body => new DirectedTerm.LetPair(pair, left, right, body);
        }

        if (cursor.Accept("["))
        {
            var (wire, inner, pack) = (Variable(), Before("]", After(",", Assumption)), After("=", Assumption));
            return body => new DirectedTerm.LetPack(pack, wire, inner, body);
        }

        var (name, subject) = (Name("a name, 'refl', '(' or '['"), After("=", Assumption));
        if (cursor.Accept("@"))
        {
            var witness = Object();
            return body => new DirectedTerm.LetAt(subject, witness, name, body);
        }

        var argument = Term();
        return body => new DirectedTerm.LetApp(subject, argument, name, body);
    }

    private string Name(string description) => cursor.Expect(TokenKind.Name, description).Text;

    private string Category() => Name("a category");

    private string Variable() => Name("a variable");

    private string Assumption() => Name("a hypothesis");

    private ImmutableArray<T> List<T>(Func<T> item)
    {
        cursor.Expect("(");
        return cursor.Separated(")", item);
    }

    private T After<T>(string symbol, Func<T> phrase)
    {
        cursor.Expect(symbol);
        return phrase();
    }

    private T Before<T>(string symbol, T phrase)
    {
        cursor.Expect(symbol);
        return phrase;
    }

    private T Spanned<T>(Token first, T node)
        where T : Node<T> => node.At(cursor.From(first));
}
