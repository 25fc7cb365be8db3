using System.Text;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class InstallTests
{
    private const string Root2024 = "Program Files/Bentley/MicroStation 2024/MicroStation";
    private const string RootV8i = "Program Files (x86)/Bentley/MicroStation V8i (SELECTseries)/MicroStation";
    private const string UsersOfV8i = "ProgramData/Bentley/MicroStation V8i (SELECTseries)/WorkSpace/Users";
    private const string Folder2024 = "FpsoLayout/MicroStation-2024-MicroStation";

    [SkippableFact]
    public void InstallTwiceThenUninstall_ThreeMicroStations_ServesEachAndPutsEveryByteBack()
    {
        using var computer = new WindowsComputer();
        computer.MakeTheBuiltAddInFit();
        computer.AddMicroStation(Root2024, AddInBuild.Connect);
        computer.AddMicroStation("Program Files/Bentley/MicroStation CONNECT Edition/MicroStation", AddInBuild.Connect);
        computer.AddMicroStation(RootV8i, AddInBuild.V8i);
        computer.AddMicroStation("Program Files/Bentley/Bentley View 2024/BentleyView", AddInBuild.Connect);
        string prefs = $"{computer.Local}/Bentley/MicroStation";
        byte[] usersLine = Encoding.Latin1.GetBytes("MS_DGNAPPS > Tubulação");
        string personal = computer.Write($"{prefs}/24.0.0/prefs/Personal.ucf", usersLine);
        string untitled = computer.Write($"{UsersOfV8i}/untitled.ucf", Encoding.Unicode.GetBytes("\uFEFFA = 1\n"));
        string[] before = computer.State();

        string said = computer.Succeed("install");

        Assert.DoesNotMatch("Building|BentleyView", said);
        Assert.Matches(@"(?s)Visual C\+\+ runtime is not installed.*Redistributable", said);
        string folder = $"{computer.Local}/{Folder2024}", named = $"$(LOCALAPPDATA)/{Folder2024}";
        AssertHolds(folder, AddInBuild.Connect);
        AssertHolds($"{computer.Local}/FpsoLayout/MicroStation-V8i-SELECTseries-MicroStation", AddInBuild.V8i);
        Assert.True(File.Exists($"{folder}/FpsoLayoutRibbon.xml"));
        Assert.Equal(
            [
                "%level Organization", $"MS_ADDINPATH > {named}/", "MS_DGNAPPS > FpsoLayout",
                $"MS_RIBBONXML > {named}/FpsoLayoutRibbon.xml", "%level User",
                "FPSO_LAYOUT_ENGINE = $(USERPROFILE)/Downloads/fpso/bin/fpso-layout.exe",
            ],
            File.ReadAllLines($"{folder}/FpsoLayout.cfg").Where(line => !line.StartsWith('#')));
        string config = $"{named}/FpsoLayout.cfg";
        Assert.Equal(
            ["", $"%if exists ({config})", $"%include {config}", "%endif", "MS_DGNAPPS > Tubulação"],
            File.ReadAllLines(personal, Encoding.Latin1));
        Assert.Matches("%include .*/MicroStation-V8i", File.ReadAllText(untitled));
        Assert.Matches("%include .*/MicroStation-CONNECT", File.ReadAllText($"{prefs}/10.0.0/prefs/Personal.ucf"));

        string[] installed = computer.State();
        computer.Succeed("install");
        Assert.Equal(installed, computer.State());

        computer.Succeed("uninstall");
        Assert.Equal(before, computer.State());
        Assert.False(Directory.Exists($"{computer.Local}/FpsoLayout"));
    }

    [SkippableFact]
    public void ReinstallThenUninstall_UserAddedLinesAndOneMicroStationFails_KeepsThemAndServesTheOther()
    {
        using var computer = new WindowsComputer();
        computer.MakeTheBuiltAddInFit();
        computer.AddMicroStation(Root2024, AddInBuild.Connect);
        computer.AddMicroStation(RootV8i, AddInBuild.V8i);
        string prefs = $"{computer.Local}/Bentley/MicroStation/24.0.0/prefs";
        string personal = computer.Write($"{prefs}/Personal.ucf", [.. "A = 1"u8]);
        string config = $"{computer.Local}/{Folder2024}/FpsoLayout.cfg";

        ProgramRun install = computer.Run("install");

        Assert.Equal(1, install.ExitCode);
        Assert.Matches("^error: No user configuration file .*V8i.*-ConfigFolder.\\s*$", install.Errors);
        string[] usersLines = ["FPSO_LAYOUT_ITEM_TYPES = Planta:Válvula", "%level User", "MS_ADDINPATH > D:/mine/"];
        File.AppendAllLines(config, usersLines);
        File.AppendAllText(personal, "\r\nB = 2\r\n");
        computer.Succeed("install", "-MicroStationRoot", computer.Path(Root2024));
        Assert.Equal(usersLines, File.ReadAllLines(config)[^3..]);

        Directory.Delete(computer.Path(Root2024), recursive: true);
        computer.Succeed("uninstall");

        Assert.Equal("A = 1\r\nB = 2\r\n", File.ReadAllText(personal));
        Assert.Equal(usersLines, File.ReadAllLines(config)[1..]);
        Assert.Equal([config], Directory.GetFiles(Path.GetDirectoryName(config)!));
    }

    [SkippableTheory]
    [InlineData("", "Site;FpsoLayout;Piping")]
    [InlineData("\uFEFFMS_DGNAPPS > Mine\r\n", "Site;FpsoLayout;Mine")]
    [InlineData("A = 1\nms_dgnapps=Mine\nB = 2\n", "Mine;FpsoLayout")]
    [InlineData("%if exists (nowhere)\r\n  MS_DGNAPPS = Mine\r\n%endif\r\n", "Site;FpsoLayout;Piping")]
    public void Install_WorkSpaceLoadsAddIns_OnlyAddsOursToWhatWasLoaded(string usersText, string loaded)
    {
        using var computer = new WindowsComputer();
        computer.MakeTheBuiltAddInFit();
        computer.AddMicroStation(Root2024, AddInBuild.Connect);
        computer.AddMicroStation(RootV8i, AddInBuild.V8i);
        byte[] text = Encoding.UTF8.GetBytes(usersText + "# Mine");
        string personal = computer.Write($"{computer.Local}/Bentley/MicroStation/24.0.0/prefs/Personal.ucf", text);
        string untitled = computer.Write($"{UsersOfV8i}/untitled.ucf", text);
        string[] before = computer.State();

        computer.Succeed("install");

        Assert.Equal(loaded, ConfigurationLevels.OfConnect(computer, personal)["MS_DGNAPPS"]);
        Assert.Equal(loaded, ConfigurationLevels.OfV8i(computer, untitled)["MS_DGNAPPS"]);
        Assert.Matches("^Site;.*Ribbon.xml;Piping$", ConfigurationLevels.OfConnect(computer, personal)["MS_RIBBONXML"]);
        computer.Succeed("uninstall");
        Assert.Equal(before, computer.State());
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void UpgradeOrUninstall_WhatRelease11Installed_BringsTheWorkSpacesAddInsBack(bool upgrades)
    {
        using var computer = new WindowsComputer();
        computer.MakeTheBuiltAddInFit();
        computer.AddMicroStation(Root2024, AddInBuild.Connect);
        const string Named = $"$(LOCALAPPDATA)/{Folder2024}", Prefs = "Bentley/MicroStation/24.0.0/prefs/Personal.ucf";
        string personal = computer.Write($"{computer.Local}/{Prefs}", [.. "A = 1"u8]);
        computer.Write("Windows/System32/msvcp140.dll", File.ReadAllBytes(AddInBuild.PathOf(AddInBuild.Connect)));
        string[] before = computer.State();
        File.AppendAllText(
            personal, $"\r\n%if exists ({Named}/FpsoLayout.cfg)\r\n%include {Named}/FpsoLayout.cfg\r\n%endif\r\n");
        computer.Write($"{computer.Local}/{Folder2024}/FpsoLayout.dll", [1]);
        File.WriteAllLines(
            $"{computer.Local}/{Folder2024}/FpsoLayout.cfg",
            [
                "# Written by the FpsoLayout install.ps1. Lines that you add at the end are kept.",
                $"MS_ADDINPATH > {Named}/", "MS_DGNAPPS > FpsoLayout", "FPSO_LAYOUT_ENGINE = C:/old/fpso-layout.exe",
                $"MS_RIBBONXML > {Named}/FpsoLayoutRibbon.xml", $"# Included by $(LOCALAPPDATA)/{Prefs}",
            ]);
        Assert.Equal("Site;FpsoLayout", ConfigurationLevels.OfConnect(computer, personal)["MS_DGNAPPS"]);

        if (upgrades)
        {
            Assert.Matches(@"Visual C\+\+ runtime is \d\.\d+\. Without 14\.44", computer.Succeed("install"));
            Assert.Equal("Site;FpsoLayout;Piping", ConfigurationLevels.OfConnect(computer, personal)["MS_DGNAPPS"]);
            AssertHolds($"{computer.Local}/{Folder2024}", AddInBuild.Connect);
        }

        computer.Succeed("uninstall");
        Assert.Equal(before, computer.State());
    }

    [SkippableTheory]
    [InlineData(AddInBuild.Connect)]
    [InlineData(AddInBuild.V8i)]
    public void Install_OtherIdentities_BuildsFromSourceIntoTheFoldersGiven(string framework)
    {
        using var computer = new WindowsComputer();
        string root = computer.AddMicroStation("MicroStation (x86), 1", framework);
        string[] places = ["-MicroStationRoot", root, "-ConfigFolder", computer.Path("site")];
        string[] before = computer.State();

        string said = computer.Succeed(
            "install", [.. places, "-Destination", computer.Path("add-in"), "-Engine", Engine.Program]);

        Assert.Matches(@"Its ustation\.dll is .*, not ustation, .*9bfed12b64a9b7df", said);
        byte[] built = File.ReadAllBytes(computer.Path("add-in/FpsoLayout.dll"));
        byte[] token = System.Reflection.AssemblyName.GetAssemblyName($"{root}/ustation.dll").GetPublicKeyToken()!;
        Assert.True(built.AsSpan().IndexOf(token) > 0);
        string[] config = File.ReadAllLines(computer.Path("site/FpsoLayout.cfg"));
        Assert.Contains($"MS_ADDINPATH > {computer.Path("add-in")}/", config);
        Assert.False(Directory.Exists(computer.Local));

        computer.Succeed("uninstall", places);
        Assert.Equal(before, computer.State());
    }

    /// <summary>PowerShell 7 can only look for what 5.1 lacks; it cannot run a script as 5.1 would.</summary>
    [SkippableFact]
    public void Scripts_Parsed_UseNothingNewerThanWindowsPowerShell()
    {
        WindowsComputer.NeedPowerShell();
        using var folder = new ScratchFolder();
        string[] scripts = Directory.GetFiles(AddInBuild.Source(""), "*.ps1", SearchOption.AllDirectories);
        string newer = folder.Write("newer.ps1", "$a ? 1 : 2\n$a ?? $IsWindows\nJoin-Path a b c\nls -AsByteStream # é");
        string checker = Repository.File("tests/FpsoLayout.Hosts.Tests/MicroStation/find-newer-powershell.ps1");

        string[] found = ExternalProgram.Run("pwsh", ["-NoProfile", "-File", checker, newer, .. scripts])
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.NotEmpty(scripts);
        Assert.All(found, line => Assert.StartsWith(newer, line));
        Assert.Equal(7, found.Length);
    }

    private static void AssertHolds(string folder, string framework) =>
        Assert.Equal(File.ReadAllBytes(AddInBuild.PathOf(framework)), File.ReadAllBytes($"{folder}/FpsoLayout.dll"));
}
