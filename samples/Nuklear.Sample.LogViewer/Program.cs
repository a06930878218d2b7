// A log viewer: dotnet run --project samples/Nuklear.Sample.LogViewer -- [FILE]
using Nuklear.Hosting;
using Nuklear.Sample.LogViewer;

Viewer? viewer = null;
try
{
    NkApp.Run("Log viewer", (ui, app) =>
    {
        if (viewer is null)
        {
            viewer = new Viewer(app.Font, app.Wake, app.Quit);
            if (args is [string path, ..]) viewer.Open(path);
        }

        viewer.Draw(ui);
        app.Title = viewer.Title;
    });
    return 0;
}
catch (NotSupportedException noDisplay)
{
    Console.Error.WriteLine(noDisplay.Message);
    return 1;
}
finally
{
    viewer?.Dispose();
}
