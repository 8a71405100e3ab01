namespace Rows.Bridge;

/// <summary>The types that the tool declares for parts of its input. See <see cref="InputTypes"/>.</summary>
internal enum InputRole
{
    /// <summary>A value that the program only passes on. At run time it is the number of its node.</summary>
    Json,

    /// <summary>The same for a field that the program never names, and that an object may lack.</summary>
    Unread,

    /// <summary>A number that is only compared or shown, and that neither an Int nor a Float holds exactly.</summary>
    Number,

    /// <summary>An object that is only compared as a whole.</summary>
    Object,
}
