namespace Nuklear.Demo;

internal readonly record struct FolderEntry(string Name, bool IsFolder, long Bytes, DateTime Changed);

/// <summary>What a folder held when it was read, or why it could not be.</summary>
internal sealed class FolderListing
{
    // Reading more would hold the UI up for too long.
    private const int MostEntries = 10_000;

    public FolderListing(string path)
    {
        FullPath = path;
        try
        {
            var folder = new DirectoryInfo(path);
            (FullPath, Parent) = (folder.FullName, folder.Parent?.FullName);
            foreach (FileSystemInfo item in folder.EnumerateFileSystemInfos())
            {
                if (Entries.Count == MostEntries)
                {
                    Status = $"Only the first {MostEntries:N0} items are shown.";
                    return;
                }

                long bytes = item is FileInfo { Exists: true } file ? file.Length : 0;
                Entries.Add(new FolderEntry(item.Name, item is DirectoryInfo, bytes, item.Exists ? item.LastWriteTime : default));
            }

            Status = Entries.Count == 1 ? "1 item" : $"{Entries.Count:N0} items";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            (Status, HasFailed) = ($"Cannot read this folder: {error.Message}", true);
        }
    }

    public string FullPath { get; }

    public string? Parent { get; }

    public List<FolderEntry> Entries { get; } = [];

    public string Status { get; }

    public bool HasFailed { get; }

    /// <summary>Sorts by name, size or time, with folders first.</summary>
    public void Sort(TableSort sort) => Entries.Sort((a, b) =>
    {
        int order = sort.Column switch { 1 => a.Bytes.CompareTo(b.Bytes), 2 => a.Changed.CompareTo(b.Changed), _ => 0 };
        order = order != 0 ? order : StringComparer.OrdinalIgnoreCase.Compare(a.Name, b.Name);
        return a.IsFolder != b.IsFolder ? b.IsFolder.CompareTo(a.IsFolder) : sort.IsDescending ? -order : order;
    });
}
