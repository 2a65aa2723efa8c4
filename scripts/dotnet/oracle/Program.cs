// Answers questions with the real .NET: one JSON object a line in, one JSON value a line out.
// The answer is null where .NET throws.
using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.Json;
using SmartFormat;

var smart = Smart.CreateDefaultSmartFormat();
var invariant = CultureInfo.InvariantCulture;
var cultures = new ConcurrentDictionary<string, CultureInfo>();
using var output = new StreamWriter(Console.OpenStandardOutput());
using var input = new StreamReader(Console.OpenStandardInput());

while (input.ReadLine() is { } line)
{
    var question = JsonSerializer.Deserialize<Question>(line, JsonSerializerOptions.Web)!;
    output.WriteLine(JsonSerializer.Serialize(Answer(question)));
}

object? Answer(Question question)
{
    var (kind, value, format, locale, timeZone, data) = question;
    var culture = data is null ? cultures.GetOrAdd(locale, name => Culture(name, [])) : Culture(locale, data);
    try
    {
        return kind switch
        {
            "long" => long.Parse(value, invariant).ToString(format, culture),
            "double" => double.Parse(value, invariant).ToString(format, culture),
            "bigint" => BigInteger.Parse(value, invariant).ToString(format, culture),
            "decimal" => decimal.Parse(value, invariant).ToString(format, culture),
            "date" => FormatDate(DateTimeOffset.Parse(value, invariant), format, culture, timeZone ?? "UTC"),
            "plural" => smart.Format(culture, format, decimal.Parse(value, invariant)),
            "list" => smart.Format(culture, format, [JsonSerializer.Deserialize<string[]>(value)]),
            "forms" => smart.Format(culture, format, [Plain(JsonDocument.Parse(value).RootElement)]),
            "timespan" => new TimeSpan(long.Parse(value, invariant)).ToString(format, culture),
            "culture" => Read(culture, value.Split(' ')),
            _ => throw new InvalidDataException($"Unknown kind '{kind}'"),
        };
    }
    catch (Exception error) when (error is not InvalidDataException)
    {
        return null;
    }
}

static object? Plain(JsonElement json) => json.ValueKind switch
{
    JsonValueKind.Object => json.EnumerateObject().ToDictionary(field => field.Name, field => Plain(field.Value)),
    JsonValueKind.Array => json.EnumerateArray().Select(Plain).ToList(),
    JsonValueKind.String => json.GetString(),
    JsonValueKind.Number => json.GetDecimal(),
    JsonValueKind.Null => null,
    _ => json.GetBoolean(),
};

// DateTimeOffset has no "U", so DateTime answers for it.
static string FormatDate(DateTimeOffset instant, string format, CultureInfo culture, string timeZone) =>
    format == "U"
        ? instant.UtcDateTime.ToString(format, culture)
        : TimeZoneInfo.ConvertTimeBySystemTimeZoneId(instant, timeZone).ToString(format, culture);

// A culture with some of its NumberFormatInfo and DateTimeFormatInfo properties replaced.
static CultureInfo Culture(string locale, Dictionary<string, JsonElement> data)
{
    var culture = (CultureInfo)CultureInfo.GetCultureInfo(locale == "invariant" ? "" : locale).Clone();
    // The documented default. On Linux, .NET takes three from ICU.
    culture.NumberFormat.NumberDecimalDigits = culture.NumberFormat.PercentDecimalDigits = 2;
    foreach (var (name, value) in data)
    {
        var (owner, property) = Find(culture, name);
        property.SetValue(owner, value.Deserialize(property.PropertyType));
    }
    return culture;
}

static Dictionary<string, object?> Read(CultureInfo culture, string[] names) =>
    names.ToDictionary(name => name, name =>
    {
        var (owner, property) = Find(culture, name);
        return property.GetValue(owner);
    });

static (object, PropertyInfo) Find(CultureInfo culture, string name) =>
    typeof(NumberFormatInfo).GetProperty(name) is { } property
        ? (culture.NumberFormat, property)
        : (culture.DateTimeFormat, typeof(DateTimeFormatInfo).GetProperty(name)!);

record Question(
    string Kind, string Value, string Format, string Locale, string? TimeZone, Dictionary<string, JsonElement>? Data);
