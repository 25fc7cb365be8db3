using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>How each list was read, for people.</summary>
internal static class ListText
{
    public static void ShowAccounts(IEnumerable<RowAccount> accounts, Terminal terminal)
    {
        foreach (RowAccount account in accounts)
        {
            terminal.List(
                $"{account.List} in {account}",
                [
                    $"Columns: {string.Join("; ", account.Columns)}",
                    .. account.Readings,
                    .. account.PassedOver.Select(
                        cause => $"{cause.Rows.Count} passed over, as {cause.Cause}: {cause.FirstFew}"),
                ]);
        }
    }
}
