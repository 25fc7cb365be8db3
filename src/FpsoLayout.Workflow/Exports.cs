namespace FpsoLayout.Workflow;

/// <summary>The results that are written only on request.</summary>
[Flags]
public enum Exports
{
    None = 0,

    /// <summary>layout.ifc, the model for a review.</summary>
    Ifc = 1,

    /// <summary>plans.pdf, the sheets of plans.dxf.</summary>
    Pdf = 2,
}
