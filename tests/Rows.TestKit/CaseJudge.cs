using System.Text.Json;

namespace Rows.TestKit;

/// <summary>Holds a calculus to a case, and throws if the outcome is not the one that the case states.</summary>
internal static class CaseJudge
{
    /// <param name="id">The case.</param>
    /// <param name="language">The calculus that it is written in.</param>
    /// <param name="target">
    /// The calculus that must accept the translation of an accepted program, if there is one.
    /// </param>
    public static void Judge(string id, Language language, Language? target = null)
    {
        var test = CaseFile.Get(id);
        var want = test.Directives;
        var request = new Request(test.Source) { Theory = test.Directives.GetValueOrDefault("--theory") };
        var listing = language.Check(request)!;
        if (want.TryGetValue("--!", out var refusal))
        {
            RequireReport(test, listing, Severity.Error, refusal);
            return;
        }

        Require(want.Keys.Any(key => key != "--theory"), "the case expects nothing");
        Require(listing.Succeeded, $"refused:\n{listing}");
        foreach (var text in Texts(want.GetValueOrDefault("--prints", "")))
        {
            Require(listing.Value.Contains(text, StringComparison.Ordinal), $"the listing lacks '{text}':\n{listing}");
        }

        if (want.TryGetValue("--warns", out var warning))
        {
            RequireReport(test, listing, Severity.Warning, warning);
        }

        if (want.TryGetValue("--fails", out var failure))
        {
            RequireReport(test, language.Run(request)!, Severity.Error, failure);
        }

        if (want.TryGetValue("-->", out var value))
        {
            RequireValue(language, request, value);
        }

        if (target is not null)
        {
            var translation = new Request(new SourceFile(language.Translate(request)!.Value, "translation"));
            var verdict = target.Check(translation)!;
            Require(verdict.Succeeded, $"the translation is refused:\n{verdict}");
            if (target.Extension == ".fw" && value is not null && IsLabelFree(JsonElement.Parse(value)))
            {
                RequireValue(target, translation, value);
            }
        }
    }

    private static void RequireValue(Language language, Request request, string expected)
    {
        var printed = language.Run(request with { Json = true })!.Value;
        Require(Same(JsonElement.Parse(printed), JsonElement.Parse(expected)), $"printed {printed}, not {expected}");
    }

    private static void RequireReport(Case test, Result<string> result, Severity severity, string texts)
    {
        var found = result.Diagnostics.Where(diagnostic => diagnostic.Severity == severity).ToList();
        var report = string.Join('\n', found);
        Require(found.Count > 0, $"no {severity}; the result is:\n{result}");

        // The echoed source holds every name, so only codes, messages and notes count.
        var message = string.Join(
            '\n', found.SelectMany(d => d.Notes.Select(note => note.Message).Prepend($"{d.Code}: {d.Message}")));
        foreach (var text in Texts(texts))
        {
            Require(
                message.Contains(text, StringComparison.OrdinalIgnoreCase), $"the message lacks '{text}':\n{report}");
        }

        var marked = test.Lines.Index().Where(line => line.Item.EndsWith("-- here", StringComparison.Ordinal));
        foreach (var (index, _) in marked)
        {
            Require(
                found.Any(diagnostic => diagnostic.Span.Line == index + 1), $"nothing on line {index + 1}:\n{report}");
        }
    }

    private static string[] Texts(string texts) =>
        texts.Split(" | ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static bool IsLabelFree(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
            ? value.EnumerateArray().All(IsLabelFree)
            : value.ValueKind != JsonValueKind.Object;

    // Unlike JsonElement.DeepEquals, this minds the order of keys.
    private static bool Same(JsonElement a, JsonElement b) => a.ValueKind == b.ValueKind && a.ValueKind switch
    {
        JsonValueKind.Array => Pairwise(a.EnumerateArray(), b.EnumerateArray(), Same),
        JsonValueKind.Object =>
            Pairwise(a.EnumerateObject(), b.EnumerateObject(), (x, y) => x.Name == y.Name && Same(x.Value, y.Value)),
        JsonValueKind.Number when a.TryGetInt64(out var x) && b.TryGetInt64(out var y) => x == y,
        JsonValueKind.Number => Math.Abs(a.GetDouble() - b.GetDouble()) <= 1e-9 * Math.Abs(b.GetDouble()),
        _ => a.ToString() == b.ToString(),
    };

    private static bool Pairwise<T>(IEnumerable<T> a, IEnumerable<T> b, Func<T, T, bool> same) =>
        a.Count() == b.Count() && a.Zip(b, same).All(agrees => agrees);

    private static void Require(bool holds, string problem)
    {
        if (!holds)
        {
            throw new InvalidOperationException(problem);
        }
    }
}
