#include "core/cuff/profile/profile_json.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/cuff/profile/schema.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace sphygma::cuff {
namespace {

using Json = nlohmann::ordered_json;

constexpr int formatVersion = 1;

/// The schema visitor that serialises a profile to JSON.
class ProfileJsonWriter {
public:
    Json json = Json::object();

    template <typename T>
    void group(std::string_view key, T& value)
    {
        ProfileJsonWriter inner;
        describe(inner, value);
        json[key] = std::move(inner.json);
    }

    void number(std::string_view key, double value, double /*least*/, double /*most*/)
    {
        json[key] = std::round(value * 1e5) / 1e5 + 0.0;
    }

    void number(std::string_view key, int value, int /*least*/, int /*most*/) { json[key] = value; }

    template <typename Enum>
    void choice(std::string_view key, Enum value, std::string_view names)
    {
        json[key] = split(names, " ")[static_cast<std::size_t>(value)];
    }

    void places(std::string_view key, const std::vector<Alternatives>& places, Pressure /*pressure*/)
    {
        for (const Alternatives& place : places) {
            std::string names;
            for (const EstimateId estimate : place)
                names += (names.empty() ? "" : " or ") + std::string(estimateInfo(estimate).name);
            json[key].push_back(names);
        }
    }
};

/// The schema visitor that reads a profile from JSON. It continues after an error, and keeps only the first one.
class ProfileJsonReader {
public:
    ProfileJsonReader(const Json& json, std::string path, std::optional<Message>& fault)
        : m_json(json), m_path(std::move(path)), m_error(fault)
    {}

    template <typename T>
    void group(std::string_view key, T& value)
    {
        ProfileJsonReader inner(consumeKey(key), keyPath(key) + ".", m_error);
        describe(inner, value);
        inner.rejectUnknownKeys();
    }

    template <typename Number>
    void number(std::string_view key, Number& value, Number least, Number most)
    {
        const Json& json = consumeKey(key);
        const double given = json.is_number() ? json.get<double>() : missing;
        if (given >= least && given <= most && given == static_cast<Number>(given)) {
            value = static_cast<Number>(given);
            return;
        }
        setError(
            std::is_integral_v<Number>
                ? Message::tr("\"%1\" must be a whole number from %2 to %3.").arg(keyPath(key)).arg(least).arg(most)
                : Message::tr("\"%1\" must be a number from %2 to %3.")
                      .arg(keyPath(key))
                      .arg(Json(least).dump())
                      .arg(Json(most).dump()));
    }

    template <typename Enum>
    void choice(std::string_view key, Enum& value, std::string_view names)
    {
        const auto choices = split(names, " ");
        const auto chosen = std::ranges::find(choices, lowerCase(trimmed(text(key))));
        if (chosen == choices.end())
            setError(Message::tr("\"%1\" must be one of: %2.").arg(keyPath(key)).arg(names));
        else
            value = static_cast<Enum>(chosen - choices.begin());
    }

    void places(std::string_view key, std::vector<Alternatives>& places, Pressure pressure)
    {
        const Json& list = consumeKey(key);
        bool valid = list.is_array() && !list.empty();
        for (const Json& entry : list) {
            const std::string names = entry.is_string() ? entry.get<std::string>() : "";
            Alternatives& place = places.emplace_back();
            for (const auto name : split(names, " ")) {
                if (name == "or") continue;
                const auto estimate = findEstimate(name);
                valid = valid && estimate && estimateInfo(*estimate).pressure == pressure;
                if (estimate) place.push_back(*estimate);
            }
            valid = valid && !place.empty();
        }
        if (!valid) setError(Message::tr("\"%1\" must be a list of estimates of that pressure.").arg(keyPath(key)));
    }

    // The trailing return type is needed: otherwise lupdate takes this for a member of std and gives its message the
    // wrong context.
    auto text(std::string_view key) -> std::string
    {
        const Json& json = consumeKey(key);
        if (!json.is_string()) setError(Message::tr("\"%1\" must be a quoted string.").arg(keyPath(key)));
        return json.is_string() ? json.get<std::string>() : "";
    }

    const Json& consumeKey(std::string_view key)
    {
        static const Json absent;
        m_consumedKeys.emplace(key);
        const auto found = m_json.find(std::string(key));
        if (found != m_json.end()) return *found;
        setError(Message::tr("\"%1\" is missing.").arg(keyPath(key)));
        return absent;
    }

    /// Without this check, a misspelt key would be ignored although the user meant to change a constant.
    void rejectUnknownKeys()
    {
        for (const auto& item : m_json.items())
            if (!m_consumedKeys.contains(item.key()))
                setError(Message::tr("\"%1\" is not a known profile constant.").arg(keyPath(item.key())));
    }

private:
    std::string keyPath(std::string_view key) const { return m_path + std::string(key); }

    void setError(Message message)
    {
        if (!m_error) m_error = std::move(message);
    }

    const Json& m_json;
    std::string m_path;
    std::optional<Message>& m_error;
    std::set<std::string> m_consumedKeys;
};

/// Makes the JSON merge patch (RFC 7386) that turns `base` into `other`, which has the same keys.
Json makeMergePatch(const Json& base, const Json& other)
{
    Json changes = Json::object();
    for (const auto& [key, value] : other.items())
        if (value != base[key]) changes[key] = value.is_object() ? makeMergePatch(base[key], value) : value;
    return changes;
}

/// Formats JSON with indentation, keeping each small group of plain values on one line.
std::string formatProfileJson(const Json& json, const std::string& indent)
{
    constexpr std::size_t longestLine = 100;
    if (!json.is_structured()) return json.dump(-1, ' ', false, Json::error_handler_t::replace);
    std::vector<std::string> items;
    for (const auto& [key, value] : json.items())
        items.push_back((json.is_object() ? '"' + key + "\": " : "") + formatProfileJson(value, indent + "  "));
    const std::string line = joined(items, ", ");
    if (json.is_array()) return "[" + line + "]";
    if (std::ranges::none_of(json, &Json::is_structured) && line.size() < longestLine) return "{" + line + "}";
    return "{\n  " + indent + joined(items, ",\n  " + indent) + "\n" + indent + "}";
}

Result<Json> parseJson(std::string_view text)
{
    if (const auto shape = checkJsonShape(text); !shape) return fail(ErrorKind::Profile, shape.error().message);
    try {
        Json json = Json::parse(text, nullptr, true, true);
        if (json.is_object() && json.contains("format_version")) return json;
        return fail(ErrorKind::Profile, Message::tr("This is not a cuff profile: it has no \"format_version\"."));
    } catch (const Json::exception& fault) {
        const std::string_view what = fault.what();
        return fail(ErrorKind::Profile, Message::tr("This is not valid JSON: %1").arg(what.substr(what.find(' ') + 1)));
    }
}

} // namespace

Result<Profile> parseProfile(std::string_view json)
{
    auto root = parseJson(json);
    if (!root) return std::unexpected(root.error());
    if (const Json& version = (*root)["format_version"]; version.is_number() && version > formatVersion)
        return fail(ErrorKind::Profile, Message::tr("The profile has format version %1, but this version of Sphygma "
                                                    "reads format version %2. Update Sphygma to use it.")
                                            .arg(version.dump())
                                            .arg(formatVersion));

    Json rising = root->value("constants", Json::object());
    rising.merge_patch(root->value("rising", Json::object()));
    (*root)["rising"] = std::move(rising);

    Profile profile;
    std::optional<Message> fault;
    ProfileJsonReader reader(*root, "", fault);
    int version = 0;
    reader.number("format_version", version, 1, formatVersion);
    profile.name = reader.text("name");
    profile.origin = reader.text("origin");
    reader.choice("cuff", profile.cuff, cuffKindNames);
    reader.group("constants", profile.falling);
    reader.group("rising", profile.rising);
    reader.rejectUnknownKeys();
    if (fault) return fail(ErrorKind::Profile, std::move(*fault));
    return profile;
}

std::string toJson(const Profile& profile)
{
    Profile copy = profile;
    ProfileJsonWriter writer;
    writer.json = {{"format_version", formatVersion}, {"name", profile.name}, {"origin", profile.origin}};
    writer.choice("cuff", profile.cuff, cuffKindNames);
    writer.group("constants", copy.falling);
    writer.group("rising", copy.rising);
    writer.json["rising"] = makeMergePatch(writer.json["constants"], writer.json["rising"]);
    return formatProfileJson(writer.json, "") + "\n";
}

} // namespace sphygma::cuff
