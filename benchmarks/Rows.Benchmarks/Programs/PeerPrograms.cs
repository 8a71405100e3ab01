using static System.FormattableString;
using static Rows.Benchmarks.RecordPrograms;

namespace Rows.Benchmarks;

/// <summary>The programs over records, as each peer would have them written.</summary>
internal static class PeerPrograms
{
    public static string WideTypeScript(int fields) => Lines(
        TypeScriptRecord(fields),
        Each(fields, i => $"function get_{i}<R extends {{ f{i}: number }}>(r: R) {{ return r.f{i} + 1; }}"),
        Each(fields, i => $"const s{i} = {SumSoFar(i)}get_{i}(record);"),
        [Invariant($"export const result = s{fields - 1};")]);

    public static string ChainTypeScript(int length)
    {
        string Bound(int step) => string.Join(
            "; ", Each(Math.Min(ChainFields, 3 * (step + 1)), field => $"f{field}: number"));
        string Body(int step) => Reads(step, ".") + (step == 0 ? "" : Invariant($" + step_{step - 1}(r)"));
        return Lines(
            Each(length, i => $"function step_{i}<R extends {{ {Bound(i)} }}>(r: R): number {{ return {Body(i)}; }}"),
            TypeScriptRecord(ChainFields),
            [Invariant($"export const result = step_{length - 1}(record);")]);
    }

    public static string ChainOCaml(int length) => Lines(
        Each(length, i => $"let step_{i} r = {Reads(i, "#")}{(i == 0 ? "" : Invariant($" + step_{i - 1} r"))}"),
        ["let record = object", .. Each(ChainFields, i => $"  method f{i} = {i}"), "end"],
        [Invariant($"let () = print_int (step_{length - 1} record)")]);

    public static string GenericHaskell(int fields)
    {
        string[] types = ["Int", "String", "Bool"];
        return $$"""
            {-# LANGUAGE DataKinds, DeriveGeneric, FlexibleContexts, GADTs #-}
            {-# LANGUAGE TypeApplications #-}
            {-# OPTIONS_GHC -freduction-depth=0 #-}
            module Main (main) where

            import Data.List (intercalate)
            import qualified GHC.Generics as GHC
            import Generics.SOP

            fields :: IsProductType a xs => a -> NP I xs
            fields = unZ . unSOP . from

            geq :: (IsProductType a xs, All Eq xs) => a -> a -> Bool
            geq a b = and . hcollapse $ hczipWith (Proxy @Eq) (mapIIK (==)) (fields a) (fields b)

            gshow :: (IsProductType a xs, All Show xs) => a -> String
            gshow = intercalate ", " . hcollapse . hcmap (Proxy @Show) (mapIK show) . fields

            data R = R { {{string.Join("\n  , ", Each(fields, i => $"f{i} :: {types[i % 3]}"))}} } deriving GHC.Generic
            instance Generic R
            record :: R
            record = R {{string.Join(' ', Enumerable.Range(0, fields).Select(i => MixedValue(i, "True")))}}
            main :: IO ()
            main = print (geq record record) >> putStrLn (gshow record)

            """;
    }

    private static string[] TypeScriptRecord(int fields) =>
        ["const record = {", .. Each(fields, i => $"  f{i}: {i},"), "};"];
}
