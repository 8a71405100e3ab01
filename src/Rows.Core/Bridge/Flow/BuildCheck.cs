namespace Rows.Bridge;

/// <summary>Refuses, when a delegate is compiled, a program that would build an object with data missing.</summary>
internal static class BuildCheck
{
    public static DelegateRequest Require(DelegateRequest request)
    {
        var boundary = request.Linked.Boundary;
        if (!boundary.Leaving.Any(shape => boundary.Obstacle(shape) is not null))
        {
            return request;
        }

        // What never comes in can only be built, even if the analysis cannot follow the program. Cases need not be.
        var results = request.Shape.Result.Reach(shape =>
            shape is HostShape.Hierarchy or HostShape.Function || boundary.Receives(shape) ? [] : shape.Parts);
        var built = results.Where(shape => !boundary.Receives(shape))
            .Concat(request.Built ?? ImmutableHashSet<HostShape>.Empty);
        return built.Select(boundary.Obstacle).OfType<Diagnostic>().FirstOrDefault() is { } obstacle
            ? throw new Fault(obstacle.OrAt(request.Span))
            : request;
    }
}
