namespace Rows;

/// <summary>Gives up a declaration quietly, because it rests on one whose fault is already reported.</summary>
internal sealed class Abandoned : Exception;
