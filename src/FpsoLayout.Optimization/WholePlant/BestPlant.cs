namespace FpsoLayout.Optimization.WholePlant;

/// <summary>The cheapest plant so far, which all threads share. Each improvement is reported.</summary>
internal sealed class BestPlant
{
    private readonly Project project;
    private readonly double lowerBound;
    private readonly SearchRun run;
    private readonly Lock gate = new();

    public BestPlant(JudgedPlant first, Project project, double lowerBound, SearchRun run)
    {
        (Plant, this.project, this.lowerBound, this.run) = (first, project, lowerBound, run);
        Report();
    }

    public JudgedPlant Plant { get; private set; }

    /// <summary>Whether the run is over, or no plant can be cheaper.</summary>
    public bool IsFinal => run.IsOver || Plant.Meets(lowerBound, project);

    public void Offer(JudgedPlant? plant)
    {
        lock (gate)
        {
            if (plant is not null && plant.IsCheaperThan(Plant))
            {
                Plant = plant;
                Report();
            }
        }
    }

    private void Report() => run.Report(Plant.Objective, Math.Min(lowerBound, Plant.Objective));
}
