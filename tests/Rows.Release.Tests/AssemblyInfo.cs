// The samples of the manual write to the one console.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
