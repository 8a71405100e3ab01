namespace Rows;

/// <summary>A calculus as a kind of file: text in, report out. A command that it lacks gives null.</summary>
internal abstract class Language
{
    /// <summary>The extension of its files, with the dot.</summary>
    public abstract string Extension { get; }

    /// <summary>Checks the file, and lists each definition with its type.</summary>
    public virtual Result<string>? Check(Request request) => null;

    /// <summary>Checks the file, and prints its value.</summary>
    public virtual Result<string>? Run(Request request) => null;

    /// <summary>Checks the file, and prints it in its target calculus.</summary>
    public virtual Result<string>? Translate(Request request) => null;

    /// <summary>Checks the file, and prints the derivation of one definition.</summary>
    public virtual Result<string>? Explain(Request request, string name, ExplainFormat format) => null;
}
