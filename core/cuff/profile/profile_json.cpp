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

class Writer {
public:
    Json json = Json::object();

    template <typename T>
    void group(std::string_view key, T& value)
    {
        Writer inner;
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
            for (const Estimate estimate : place)
                names += (names.empty() ? "" : " or ") + std::string(infoOf(estimate).name);
            json[key].push_back(names);
        }
    }
};

/// Reads on after a fault, and keeps the first.
class Reader {
public:
    Reader(const Json& json, std::string path, std::optional<Message>& fault)
        : m_json(json), m_path(std::move(path)), m_fault(fault)
    {}

    template <typename T>
    void group(std::string_view key, T& value)
    {
        Reader inner(take(key), pathOf(key) + ".", m_fault);
        describe(inner, value);
        inner.refuseUnknownKeys();
    }

    template <typename Number>
    void number(std::string_view key, Number& value, Number least, Number most)
    {
        const Json& json = take(key);
        const double given = json.is_number() ? json.get<double>() : missing;
        if (given >= least && given <= most && given == static_cast<Number>(given)) {
            value = static_cast<Number>(given);
            return;
        }
        refuse(std::is_integral_v<Number>
                   ? Message::tr("\"%1\" must be a whole number from %2 to %3.").arg(pathOf(key)).arg(least).arg(most)
                   : Message::tr("\"%1\" must be a number from %2 to %3.")
                         .arg(pathOf(key))
                         .arg(Json(least).dump())
                         .arg(Json(most).dump()));
    }

    template <typename Enum>
    void choice(std::string_view key, Enum& value, std::string_view names)
    {
        const auto choices = split(names, " ");
        const auto chosen = std::ranges::find(choices, lowerCase(trimmed(text(key))));
        if (chosen == choices.end())
            refuse(Message::tr("\"%1\" must be one of: %2.").arg(pathOf(key)).arg(names));
        else
            value = static_cast<Enum>(chosen - choices.begin());
    }

    void places(std::string_view key, std::vector<Alternatives>& places, Pressure pressure)
    {
        const Json& list = take(key);
        bool sound = list.is_array() && !list.empty();
        for (const Json& entry : list) {
            const std::string names = entry.is_string() ? entry.get<std::string>() : "";
            Alternatives& place = places.emplace_back();
            for (const auto name : split(names, " ")) {
                if (name == "or") continue;
                const auto estimate = estimateNamed(name);
                sound = sound && estimate && infoOf(*estimate).pressure == pressure;
                if (estimate) place.push_back(*estimate);
            }
            sound = sound && !place.empty();
        }
        if (!sound) refuse(Message::tr("\"%1\" must be a list of estimates of that pressure.").arg(pathOf(key)));
    }

    // With the type in front, lupdate takes this for a member of std, and files its message wrongly.
    auto text(std::string_view key) -> std::string
    {
        const Json& json = take(key);
        if (!json.is_string()) refuse(Message::tr("\"%1\" must be a text in quotes.").arg(pathOf(key)));
        return json.is_string() ? json.get<std::string>() : "";
    }

    const Json& take(std::string_view key)
    {
        static const Json absent;
        m_taken.emplace(key);
        const auto found = m_json.find(std::string(key));
        if (found != m_json.end()) return *found;
        refuse(Message::tr("\"%1\" is missing.").arg(pathOf(key)));
        return absent;
    }

    /// A misspelt key would otherwise pass for a constant that has been changed.
    void refuseUnknownKeys()
    {
        for (const auto& item : m_json.items())
            if (!m_taken.contains(item.key()))
                refuse(Message::tr("\"%1\" is not a constant of a profile.").arg(pathOf(item.key())));
    }

private:
    std::string pathOf(std::string_view key) const { return m_path + std::string(key); }

    void refuse(Message message)
    {
        if (!m_fault) m_fault = std::move(message);
    }

    const Json& m_json;
    std::string m_path;
    std::optional<Message>& m_fault;
    std::set<std::string> m_taken;
};

/// The merge patch (RFC 7386) that turns `base` into `other`, which has the same keys.
Json changesBetween(const Json& base, const Json& other)
{
    Json changes = Json::object();
    for (const auto& [key, value] : other.items())
        if (value != base[key]) changes[key] = value.is_object() ? changesBetween(base[key], value) : value;
    return changes;
}

/// Indented, with each small group of plain values on one line.
std::string layOut(const Json& json, const std::string& indent)
{
    constexpr std::size_t longestLine = 100;
    if (!json.is_structured()) return json.dump(-1, ' ', false, Json::error_handler_t::replace);
    std::vector<std::string> items;
    for (const auto& [key, value] : json.items())
        items.push_back((json.is_object() ? '"' + key + "\": " : "") + layOut(value, indent + "  "));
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
        return fail(ErrorKind::Profile,
                    Message::tr("The profile has format version %1, and this Sphygma reads version %2. "
                                "A newer profile needs a newer Sphygma.")
                        .arg(version.dump())
                        .arg(formatVersion));

    Json rising = root->value("constants", Json::object());
    rising.merge_patch(root->value("rising", Json::object()));
    (*root)["rising"] = std::move(rising);

    Profile profile;
    std::optional<Message> fault;
    Reader reader(*root, "", fault);
    int version = 0;
    reader.number("format_version", version, 1, formatVersion);
    profile.name = reader.text("name");
    profile.origin = reader.text("origin");
    reader.choice("cuff", profile.cuff, cuffKindNames);
    reader.group("constants", profile.falling);
    reader.group("rising", profile.rising);
    reader.refuseUnknownKeys();
    if (fault) return fail(ErrorKind::Profile, std::move(*fault));
    return profile;
}

std::string toJson(const Profile& profile)
{
    Profile copy = profile;
    Writer writer;
    writer.json = {{"format_version", formatVersion}, {"name", profile.name}, {"origin", profile.origin}};
    writer.choice("cuff", profile.cuff, cuffKindNames);
    writer.group("constants", copy.falling);
    writer.group("rising", copy.rising);
    writer.json["rising"] = changesBetween(writer.json["constants"], writer.json["rising"]);
    return layOut(writer.json, "") + "\n";
}

} // namespace sphygma::cuff
