#include "ui/desktop/common/local_settings.h"

#include "app/exchange/gdt/practice.h"
#include "core/base/files.h"
#include "ui/presentation/text/wording.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

constexpr const char* themeKey = "window/theme";
constexpr const char* languageKey = "window/language";
constexpr const char* firstStartKey = "window/firstStart";
constexpr const char* geometryKey = "window/geometry";
constexpr const char* folderKey = "recordings/folder";
constexpr const char* deviceKey = "devices/cuff";
constexpr const char* boxKey = "devices/box";
constexpr const char* nightDeviceKey = "night/device";
constexpr const char* databaseKey = "records/database";
constexpr QLatin1StringView darkName("dark");
constexpr QLatin1StringView lightName("light");
constexpr auto charsetKey = "gdt/charset";
constexpr auto practiceKeys = std::to_array<std::pair<const char*, QString exchange::gdt::Link::*>>(
    {{"gdt/folder", &exchange::gdt::Link::folder},
     {"gdt/folderThere", &exchange::gdt::Link::folderThere},
     {"gdt/ownId", &exchange::gdt::Link::ownId},
     {"gdt/practiceId", &exchange::gdt::Link::practiceId}});

std::unique_ptr<QSettings> openStore(const QString& file)
{
    // The user's own fall back on those for all users, in /etc/xdg.
    return file.isEmpty()
               ? std::make_unique<QSettings>(QSettings::IniFormat, QSettings::UserScope, u"sphygma"_s, u"sphygma"_s)
               : std::make_unique<QSettings>(file, QSettings::IniFormat);
}

/// Qt reads a value with commas as a list, unless it stands in quotes.
bool isSettingsText(const QVariant& value)
{
    return value.canConvert<QString>() || value.typeId() == QMetaType::QStringList;
}

/// Qt's own verdict would take a comment after "#" for damage.
bool hasStraySettingsLine(const std::string& bytes)
{
    static const QRegularExpression sound(uR"(^\s*($|[#;]|\[.*\]|.*=))"_s);
    const QStringList lines = QString::fromStdString(bytes).remove(QChar::ByteOrderMark).split(u'\n');
    return bytes.contains('\0') ||
           !std::ranges::all_of(lines, [](const QString& line) { return line.contains(sound); });
}

/// Keeps a copy of a damaged file, and says what is wrong. What can still be read stays in force.
std::optional<Message> salvageSettings(const QString& file)
{
    if (std::error_code unknown; !std::filesystem::exists(pathOf(file), unknown) && !unknown) return std::nullopt;
    const auto bytes = readFile(pathOf(file), std::size_t{1} << 20U);
    if (!bytes)
        return Message::tr("The settings cannot be read. %1 Check the database and the device in Settings.")
            .arg(bytes.error().message);

    QSettings found(file, QSettings::IniFormat);
    // Sections are parsed only when they are asked for.
    const QStringList keys = found.allKeys();
    QStringList mistyped = keys;
    mistyped.removeIf([&found](const QString& key) { return isSettingsText(found.value(key)); });
    if (!hasStraySettingsLine(*bytes) && mistyped.isEmpty()) return std::nullopt;
    const QString copy = file + u".damaged"_s;
    const bool copied = writeFile(pathOf(copy), *bytes, Readers::Owner).has_value();
    if (copied) {
        for (const QString& key : mistyped)
            found.remove(key);
        // Any change makes Qt write the file anew, from what it has understood.
        found.setValue(firstStartKey, found.value(firstStartKey, keys.isEmpty()));
    }
    return Message::tr("The settings were damaged, and are kept in %1. Check the database and the device in Settings.")
        .arg((copied ? copy : file).toStdString());
}

} // namespace

LocalSettings::LocalSettings() : LocalSettings(QString()) {}

LocalSettings::LocalSettings(const QString& file)
    : m_damage(salvageSettings(openStore(file)->fileName())),
      m_store(openStore(file)),
      m_firstStart(m_store->value(firstStartKey, m_store->allKeys().isEmpty() && !m_damage).toBool())
{}

void LocalSettings::tellOfDamage()
{
    if (const auto damage = std::exchange(m_damage, {})) emit troubled(Wording::of(*damage));
}

QString LocalSettings::text(const char* key, const QString& otherwise) const
{
    return m_store->value(key, otherwise).toStringList().join(u',');
}

void LocalSettings::store(const char* key, const QVariant& value)
{
    m_store->setValue(key, value);
    if (m_firstStart) m_store->setValue(firstStartKey, true);
    m_store->sync();
    if (m_store->status() == QSettings::AccessError && !std::exchange(m_toldUnsaved, true))
        emit troubled(tr("The settings cannot be saved in %1: the disk is full, or you may not write there. "
                         "They hold until Sphygma is closed.")
                          .arg(m_store->fileName()));
}

bool LocalSettings::isFirstStart() const
{
    return m_firstStart;
}

void LocalSettings::endFirstStart()
{
    m_firstStart = false;
    store(firstStartKey, false);
}

std::optional<Language> LocalSettings::language() const
{
    return named<Language>(text(languageKey).toStdString());
}

void LocalSettings::setLanguage(Language language)
{
    store(languageKey, QString::fromLatin1(nameOf(language)));
}

Theme LocalSettings::theme() const
{
    return text(themeKey) == darkName ? Theme::Dark : Theme::Light;
}

void LocalSettings::setTheme(Theme theme)
{
    store(themeKey, theme == Theme::Dark ? darkName : lightName);
}

QString LocalSettings::folder() const
{
    return text(folderKey);
}

void LocalSettings::setFolder(const QString& folder)
{
    store(folderKey, folder);
}

QString LocalSettings::device() const
{
    return text(deviceKey);
}

void LocalSettings::setDevice(const QString& address)
{
    store(deviceKey, address);
}

QString LocalSettings::box() const
{
    return text(boxKey);
}

void LocalSettings::setBox(const QString& address)
{
    store(boxKey, address);
}

QString LocalSettings::database() const
{
    return text(databaseKey);
}

void LocalSettings::setDatabase(const QString& location)
{
    store(databaseKey, location);
}

exchange::gdt::Link LocalSettings::practiceLink() const
{
    exchange::gdt::Link link;
    for (const auto& [key, member] : practiceKeys)
        link.*member = text(key, link.*member);
    link.charset = named<exchange::gdt::Charset>(text(charsetKey).toStdString()).value_or(link.charset);
    return link;
}

void LocalSettings::setPracticeLink(const exchange::gdt::Link& link)
{
    for (const auto& [key, member] : practiceKeys)
        m_store->setValue(key, link.*member);
    store(charsetKey, QString::fromLatin1(nameOf(link.charset)));
}

QByteArray LocalSettings::windowGeometry() const
{
    return m_store->value(geometryKey).toByteArray();
}

void LocalSettings::setWindowGeometry(const QByteArray& geometry)
{
    store(geometryKey, geometry);
}

QString LocalSettings::nightDevice() const
{
    return text(nightDeviceKey);
}

void LocalSettings::setNightDevice(const QString& address)
{
    store(nightDeviceKey, address);
}

} // namespace sphygma::ui
