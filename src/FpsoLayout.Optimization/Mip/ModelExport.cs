namespace FpsoLayout.Optimization.Mip;

public enum ModelFormat
{
    /// <summary>Free-format MPS.</summary>
    Mps,

    /// <summary>The LP format of CPLEX, which Gurobi and Xpress also read.</summary>
    Lp,
}
