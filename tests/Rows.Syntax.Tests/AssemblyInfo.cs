// Every garbage collection scans every stack, so tests that allocate would slow a test of deep input beside them.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
