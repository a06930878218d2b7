namespace Nuklear.Replay;

/// <summary>Runs a scene's program.</summary>
internal sealed class Interpreter(CallTable calls, ArgumentReader reader)
{
    private List<Result> _results = [];

    /// <summary>Runs the program once and returns what it printed.</summary>
    public List<Result> Run(IReadOnlyList<SceneLine> program)
    {
        _results = [];
        foreach (CallFamily family in calls.Families)
        {
            family.BeginFrame();
        }

        RunAll(program);
        return _results;
    }

    private void RunAll(IReadOnlyList<SceneLine> lines)
    {
        foreach (SceneLine line in lines)
        {
            line.Run(() =>
            {
                if (Execute(line) is IConvertible result && (bool)Variable.Cast(result, typeof(bool)))
                {
                    RunAll(line.Children);
                }
            });
        }
    }

    private object? Execute(SceneLine line)
    {
        switch (line.Tokens)
        {
            case ["if", string condition]:
                return reader.Read<bool>(condition);
            case ["set", string name, string value]:
                reader.Assign(name, value);
                return null;
            case ["repeat", string count]:
                Loop(line, (0, reader.Read<int>(count)));
                return null;
            case ["rows", string view]:
                Loop(line, reader.Find(view).Rows);
                return null;
            case ["print", string function, .. string[] arguments]:
                _results.Add(new Result(line.Number, reader.Index, function, ResultOf(function, arguments)));
                return _results[^1].Value;
            case [['$', ..] name, "=", string function, .. string[] arguments]:
                return reader.Find(name).Value = ResultOf(function, arguments);
            default:
                return calls.Call(line.Tokens[0], line.Tokens[1..]);
        }
    }

    private object ResultOf(string function, string[] arguments) =>
        calls.Call(function, arguments) ?? throw new FormatException($"`{function}` has no result.");

    private void Loop(SceneLine line, (int First, int Count) indices)
    {
        int outer = reader.Index;
        for (int i = 0; i < indices.Count; i++)
        {
            reader.Index = indices.First + i;
            RunAll(line.Children);
        }

        reader.Index = outer;
    }
}
