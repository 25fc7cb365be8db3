using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Says how two layouts differ.</summary>
internal static class MoveSummary
{
    /// <summary>Of the modules and items that are in both.</summary>
    /// <param name="why">The reason for the move of the item or module with this id.</param>
    public static IReadOnlyList<RevisionMove> Moves(Layout before, Layout after, Func<string, string> why) =>
    [
        .. from now in after.Modules
           join was in before.Modules on now.Id equals was.Id
           let move = Of(was, now)
           where move.Length > 0
           select new RevisionMove(now.Id, IsModule: true, move, why(now.Id)),
        .. from now in after.Equipment
           join was in before.Equipment on now.Id equals was.Id
           let move = was.Module == now.Module
               ? Joined(Steps(was.Position!, now.Position!))
               : $"from {was.Module} to {now.Module}"
           where move.Length > 0
           select new RevisionMove(now.Id, IsModule: false, move, why(now.Id)),
    ];

    public static string Of(ModulePlacement was, ModulePlacement now) => Joined(Steps(was, now));

    private static string Joined(string?[] steps) => string.Join(", ", steps.OfType<string>());

    private static string?[] Steps(ModulePlacement was, ModulePlacement now) =>
    [
        Resized("length", was.Length, now.Length),
        Resized("width", was.Width, now.Width),
        now.Side is { } side && side != was.Side ? $"to {Words.Of(side)}" : null,

        // Its items are measured from its aft end, so they move when that does.
        Shift(now.X - (now.Length / 2) - (was.X - (was.Length / 2)), "forward", "aft"),
    ];

    private static string?[] Steps(ItemPosition was, ItemPosition now)
    {
        (int from, int to) = (was.Orientation.Rotation, now.Orientation.Rotation);
        string mirroring = now.Orientation.Mirrored ? "mirrored" : "mirrored back";
        return
        [
            Shift(now.X - was.X, "forward", "aft"),
            Shift(now.Y - was.Y, "to port", "to starboard"),
            was.Deck == now.Deck ? null : $"from deck {was.Deck} to deck {now.Deck}",
            from == to ? null : $"turned from {from} to {to} degrees",
            was.Orientation.Mirrored == now.Orientation.Mirrored ? null : mirroring,
        ];
    }

    private static string? Resized(string size, double was, double now) => Math.Abs(was - now) > Judge.DefaultTolerance
        ? $"{size} from {Figures.Metres(was)} to {Figures.Metres(now)}"
        : null;

    private static string? Shift(double? by, string positive, string negative) =>
        by is { } metres && Math.Abs(metres) > Judge.DefaultTolerance
            ? $"{Figures.Metres(Math.Abs(metres))} {(metres > 0 ? positive : negative)}"
            : null;
}
