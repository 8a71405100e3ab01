namespace Rows;

/// <summary>What a <see cref="RhoValue"/> is, and so which of its members read it.</summary>
public enum RhoValueKind
{
    /// <summary>See <see cref="RhoValue.AsInt"/>.</summary>
    Int,

    /// <summary>See <see cref="RhoValue.AsFloat"/>.</summary>
    Float,

    /// <summary>See <see cref="RhoValue.AsBool"/>.</summary>
    Bool,

    /// <summary>See <see cref="RhoValue.AsString"/>.</summary>
    String,

    /// <summary>A first-class label. See <see cref="RhoValue.Label"/>.</summary>
    Label,

    /// <summary>See <see cref="RhoValue.Fields"/>, and the indexer.</summary>
    Record,

    /// <summary>See <see cref="RhoValue.Label"/> and <see cref="RhoValue.Content"/>.</summary>
    Variant,

    /// <summary>See <see cref="RhoValue.Items"/>.</summary>
    List,

    /// <summary>An option that holds nothing.</summary>
    None,

    /// <summary>An option that holds something. See <see cref="RhoValue.Content"/>.</summary>
    Some,

    /// <summary>See <see cref="RhoValue.Content"/>.</summary>
    Newtype,

    /// <summary>A function or a polymorphic value. See <see cref="RhoValue.Apply"/>.</summary>
    Function,

    /// <summary>A host's own value. See <see cref="RhoValue.AsOpaque"/>.</summary>
    Opaque,
}
