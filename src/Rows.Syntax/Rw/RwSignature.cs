namespace Rows.Syntax;

/// <summary>The scope of a signature, whose leading quantifiers also bind in the term that it describes.</summary>
internal static class RwSignature
{
    /// <summary>Visits a signature as part of its parent, so that those binders stay in scope.</summary>
    public static RwType Inline(Visitor v, RwType signature)
    {
        if (!v.MindsScope)
        {
            return v.Child(signature);
        }

        Stack<Func<RwType, RwType>> layers = [];
        var rest = signature;
        while (true)
        {
            if (rest is RwType.Forall all)
            {
                var binder = v.Inline(all.Binder);
                layers.Push(body => all with { Binder = binder, Body = body });
                rest = all.Body;
            }
            else if (rest is RwType.Qualified qualified)
            {
                var predicate = v.Child(qualified.Predicate);
                layers.Push(body => qualified with { Predicate = predicate, Body = body });
                rest = qualified.Body;
            }
            else
            {
                return layers.Aggregate(v.Child(rest), (body, wrap) => wrap(body));
            }
        }
    }

    public static RwType? InlineOptional(Visitor v, RwType? signature) =>
        v.Data(signature is not null) ? Inline(v, signature!) : null;
}
