using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The source types of the constants that the target provides. The prelude is written on these.</summary>
internal static class Primitives
{
    private static readonly (string Names, string Type)[] Signatures =
    [
        ("intAdd intSub intMul div mod intCompare", "Int -> Int -> Int"),
        ("intEq", "Int -> Int -> Bool"),
        ("floatAdd floatSub floatMul floatDiv", "Float -> Float -> Float"),
        ("floatCompare", "Float -> Float -> Int"),
        ("strCompare", "String -> String -> Int"),
        ("intShow", "Int -> String"),
        ("floatShow", "Float -> String"),
        ("strShow", "String -> String"),
        ("toFloat", "Int -> Float"),
        ("floor", "Float -> Int"),
        ("strAppend", "String -> String -> String"),
        ("strLength", "String -> Int"),
        ("cons", "forall a. a -> List a -> List a"),
        ("isEmpty", "forall a. List a -> Bool"),
        ("listHead", "forall a. List a -> a"),
        ("listTail", "forall a. List a -> List a"),
        ("Some", "forall a. a -> Option a"),
        ("None", "forall a. Option a"),
        ("option", "forall a b. b -> (a -> b) -> Option a -> b"),
        ("error", "forall a. String -> a"),
        ("labelName", "forall l. Lab l -> String"),
    ];

    public static IEnumerable<string> Names => Signatures.SelectMany(signature => signature.Names.Split(' '));

    public static void Declare(RhoSession session)
    {
        foreach (var (names, text) in Signatures)
        {
            var unknowns = new RhoKinds();
            var type = new RhoKindChecker(session, unknowns).Scheme(RhoParser.ParseScheme(text).Value);
            unknowns.Default();
            Array.ForEach(names.Split(' '), name => session.Environment.Define(new Global.Primitive(name, type)));
        }
    }
}
