using System.Diagnostics;
using System.Reflection;
using System.Security.Cryptography;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>The folders of a Windows computer, with the add-in's part of a bundle unpacked in Downloads.</summary>
internal sealed class WindowsComputer : IDisposable
{
    private static readonly Lazy<bool> HasTools = new(() =>
        !OperatingSystem.IsWindows() && ExternalProgram.Works("pwsh", "-NoProfile", "-Command", "exit 0"));

    private readonly ScratchFolder disk;

    public WindowsComputer()
    {
        NeedPowerShell();
        disk = new ScratchFolder();
        string[] dlls = [AddInBuild.PathOf(AddInBuild.Connect), AddInBuild.PathOf(AddInBuild.V8i)];
        Assert.Equal("", ExternalProgram.Run(Repository.File("scripts/bundle-addin.sh"), [.. dlls, Plugin]).Errors);
        Write($"{Bundle}/bin/fpso-layout.exe", []);
    }

    public string Local => disk.File("Users/José [x]/AppData/Local");

    public string Plugin => $"{Bundle}/plugins/microstation";

    private string Bundle => disk.File("Users/José [x]/Downloads/fpso");

    /// <summary>On Windows the scripts would find the real MicroStations, through the registry.</summary>
    public static void NeedPowerShell() => Skip.IfNot(HasTools.Value, "It needs PowerShell, and not on Windows.");

    public string Path(string relative) => disk.File(relative);

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Path(path))!);
        File.WriteAllBytes(Path(path), bytes);
        return Path(path);
    }

    /// <summary>A root with the facades in it. Their keys are not Bentley's.</summary>
    public string AddMicroStation(string root, string framework)
    {
        foreach ((string name, string facade) in AddInBuild.Facades(framework))
        {
            Write($"{root}/{(name == "ustation" ? "" : "Assemblies/")}{name}.dll", File.ReadAllBytes(facade));
        }

        if (framework == AddInBuild.Connect)
        {
            Write($"{root}/Bentley.DgnPlatformNET.dll", []);
        }

        return Path(root);
    }

    /// <summary>Has the bundle say that it was built for the facades' identities.</summary>
    public void MakeTheBuiltAddInFit() => File.WriteAllLines(
        $"{Plugin}/source/identities.txt",
        AddInBuild.Facades(AddInBuild.Connect).Values.Select(facade => AssemblyName.GetAssemblyName(facade).FullName));

    /// <summary>Every file, with its bytes.</summary>
    public string[] State() => [.. Directory.GetFiles(disk.Root, "*", SearchOption.AllDirectories)
        .Select(file => $"{file} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))}")
        .Order()];

    public ProgramRun Run(string script, params string[] arguments) => ExternalProgram.Run(
        new ProcessStartInfo("pwsh", ["-NoProfile", "-File", $"{Plugin}/{script}.ps1", .. arguments])
        {
            Environment =
            {
                ["ProgramFiles"] = Path("Program Files"),
                ["ProgramFiles(x86)"] = Path("Program Files (x86)"),
                ["ProgramData"] = Path("ProgramData"),
                ["SystemRoot"] = Path("Windows"),
                ["USERPROFILE"] = Path("Users/José [x]"),
                ["LOCALAPPDATA"] = Local,
                ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
            },
        });

    public string Succeed(string script, params string[] arguments)
    {
        ProgramRun run = Run(script, arguments);
        Assert.True(run.ExitCode == 0, run.Output + run.Errors);
        return run.Output;
    }

    public void Dispose() => disk.Dispose();
}
