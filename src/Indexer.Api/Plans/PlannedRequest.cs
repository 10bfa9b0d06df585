using HotChocolate;

namespace Indexer.Api.Plans;

/// <summary>What <see cref="PlanStore"/> tells HotChocolate's run of a request that may get a plan.</summary>
/// <param name="Keep">Takes the plan, once the request has an answer with no errors.</param>
/// <param name="Failure">What the database said to its earlier plan, which is not waited for a second time.</param>
internal sealed record PlannedRequest(Action<Plan> Keep, GraphQLException? Failure);
