// Each garbage collection scans every stack, so a test of deep input is slowed many times over by one beside it.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
