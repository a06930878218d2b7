namespace Nuklear.Demo;

internal sealed class CalculatorPage(GalleryKit kit) : GalleryPage("Calculator", "A grid of buttons and three numbers.")
{
    private static readonly string[] Keys =
        ["C", "±", "%", "÷", "7", "8", "9", "×", "4", "5", "6", "−", "1", "2", "3", "+", "√", "0", ".", "="];

    private double _shown, _total;
    private char _pending = '=';
    private bool _isTyping;

    /// <summary>How many digits follow the point, or -1 before it is typed.</summary>
    private int _decimals = -1;

    public override void Draw(NkContext ui)
    {
        ui.RowStatic(400, Math.Min(320, ui.Panel.ContentRegion.Width));
        if (!ui.BeginCard("Result"))
        {
            return;
        }

        ui.RowDynamic(14);
        ui.Label(_pending == '=' ? default : ui.ToUtf8($"{_total:G10} {_pending}"), ui.Muted(), Alignment.Right);
        ui.RowDynamic(46);
        using (ui.PushFont(kit.Font(ui, 40)))
        {
            string point = _isTyping && _decimals == 0 ? "." : "";
            ui.Label(double.IsFinite(_shown) ? ui.ToUtf8($"{_shown:G10}{point}") : "Undefined"u8, Alignment.Right);
        }

        ui.RowDynamic(52, columns: 4);
        using (ui.PushFont(kit.Font(ui, 22)))
        {
            foreach (string key in Keys)
            {
                if (key is "=" or "+" or "−" or "×" or "÷" ? ui.PrimaryButton(key) : ui.Button(key))
                {
                    Press(key[0]);
                }
            }
        }

        ui.EndGroup();
    }

    private void Press(char key)
    {
        if (!_isTyping && key is '.' or (>= '0' and <= '9'))
        {
            (_shown, _decimals, _isTyping) = (0, -1, true);
        }

        switch (key)
        {
            case >= '0' and <= '9':
                double digit = double.CopySign(key - '0', _shown);
                _shown = _decimals < 0 ? (_shown * 10) + digit : _shown + (digit / Math.Pow(10, ++_decimals));
                break;
            case '.':
                _decimals = Math.Max(_decimals, 0);
                break;
            case 'C':
                (_shown, _total, _pending, _isTyping) = (0, 0, '=', false);
                break;
            case '±':
                _shown = -_shown;
                break;
            case '%' or '√':
                _shown = key == '%' ? _shown / 100 : Math.Sqrt(_shown);
                _total = _shown = Result();
                (_pending, _isTyping) = ('=', false);
                break;
            default:
                _total = _shown = _isTyping ? Result() : _shown;
                (_pending, _isTyping) = (key, false);
                break;
        }
    }

    private double Result() => _pending switch
    {
        '+' => _total + _shown,
        '−' => _total - _shown,
        '×' => _total * _shown,
        '÷' => _total / _shown,
        _ => _shown,
    };
}
