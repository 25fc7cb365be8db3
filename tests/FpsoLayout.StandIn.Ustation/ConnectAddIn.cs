namespace Bentley.MstnPlatformNET;

public abstract class AddIn
{
    protected AddIn(IntPtr mdlDesc) => _ = mdlDesc;

    protected abstract int Run(string[] commandLine);
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class AddInAttribute : Attribute
{
    public string? MdlTaskID { get; set; }
}
