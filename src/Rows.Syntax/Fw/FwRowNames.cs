using System.Globalization;

namespace Rows.Syntax;

/// <summary>
/// Names the wide lists that an expansion mentions, with aliases put before the declaration in hand. Every injection
/// holds its sum's list, so the text would otherwise grow by another factor of the width.
/// </summary>
internal sealed class FwRowNames(FwProgram program)
{
    private const int Narrowest = 8;

    private readonly Dictionary<FwType, FwType.Var> _aliases = [];
    private int _count;

    /// <summary>The aliases that are still to be put in the program.</summary>
    public Queue<FwDecl> Undeclared { get; } = [];

    private HashSet<string> Declared => field ??=
    [
        .. program.Declarations.OfType<FwDecl.Alias>().Select(alias => alias.Name),
        .. program.Declarations.OfType<FwDecl.Newtype>().Select(newtype => newtype.Name),
        .. program.Free.In(Namespace.Type),
    ];

    /// <summary>The kinds that the program's Λs give to each name.</summary>
    private ILookup<string, FwKind> Bound => field ??= BindersOf(program).Distinct().ToLookup(b => b.Name, b => b.Kind);

    /// <summary>
    /// An alias for the list, applied to its variables, or the list itself if it is narrow or cannot be moved.
    /// </summary>
    public FwType Name(FwType row)
    {
        if (row is not FwType.List { Items.Length: >= Narrowest })
        {
            return row;
        }

        // Where a name has two meanings, only its place tells which one this is.
        var variables = row.Free.In(Namespace.Type).Where(Bound.Contains).ToList();
        if (variables.Exists(name => Declared.Contains(name) || Bound[name].Count() > 1))
        {
            return row;
        }

        var body = Enumerable.Reverse(variables).Aggregate(
            row, (inner, name) => new FwType.Lam(name, Bound[name].First(), inner));
        if (!_aliases.TryGetValue(body, out var alias))
        {
            _aliases[body] = alias = new FwType.Var(FreshName());
            Undeclared.Enqueue(new FwDecl.Alias(alias.Name, body));
        }

        return variables.Aggregate((FwType)alias, (function, name) => new FwType.App(function, new FwType.Var(name)));
    }

    private static List<FwTypeBinder> BindersOf(FwProgram program)
    {
        List<FwTypeBinder> binders = [];
        program.Rewrite<FwTerm>(term =>
        {
            if (term is FwTerm.TypeLam(var name, var kind, _))
            {
                binders.Add(new FwTypeBinder(name, kind));
            }

            return term;
        });
        return binders;
    }

    private string FreshName()
    {
        var name = "";
        while (name.Length == 0 || Declared.Contains(name) || Bound.Contains(name))
        {
            name = "Row" + (++_count).ToString(CultureInfo.InvariantCulture);
        }

        return name;
    }
}
