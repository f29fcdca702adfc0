#include "ui/desktop/common/local_settings.h"

#include "app/exchange/gdt/messages.h"
#include "core/base/files.h"
#include "ui/presentation/text/formatter.h"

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
constexpr const char* acquisitionUnitKey = "devices/box";
constexpr const char* nightDeviceKey = "night/device";
constexpr const char* databaseKey = "records/database";
constexpr QLatin1StringView darkName("dark");
constexpr QLatin1StringView lightName("light");
constexpr auto databaseHasAccountsKey = "records/hasAccounts";
constexpr auto gdtNamingKey = "gdt/fileNames";
constexpr auto charsetKey = "gdt/charset";
constexpr auto gdtSettingsKeys = std::to_array<std::pair<const char*, QString exchange::gdt::GdtSettings::*>>(
    {{"gdt/folder", &exchange::gdt::GdtSettings::folder},
     {"gdt/folderThere", &exchange::gdt::GdtSettings::remoteFolder},
     {"gdt/ownId", &exchange::gdt::GdtSettings::ownId},
     {"gdt/practiceId", &exchange::gdt::GdtSettings::practiceId}});

constexpr auto seriesRestKey = "series/restSeconds";
constexpr auto seriesLengthKey = "series/readings";
constexpr auto seriesGapKey = "series/intervalSeconds";

/// The name is encoded, because a slash in it would begin another group.
QByteArray measureDetailsKey(const QString& user)
{
    return "measureDetails/user-" + user.toUtf8().toPercentEncoding();
}

std::unique_ptr<QSettings> openStore(const QString& file)
{
    // The user's settings fall back to the system-wide ones in /etc/xdg.
    return file.isEmpty()
               ? std::make_unique<QSettings>(QSettings::IniFormat, QSettings::UserScope, u"sphygma"_s, u"sphygma"_s)
               : std::make_unique<QSettings>(file, QSettings::IniFormat);
}

/// Whether the value can be read as text. QSettings reads an unquoted value with commas as a list.
bool isSettingsText(const QVariant& value)
{
    return value.canConvert<QString>() || value.typeId() == QMetaType::QStringList;
}

/// Whether the file has a NUL byte or a line that is not valid INI. QSettings' own check would report a "#" comment as
/// a format error.
bool hasMalformedSettingsLine(const std::string& bytes)
{
    static const QRegularExpression validLine(uR"(^\s*($|[#;]|\[.*\]|.*=))"_s);
    const QStringList lines = QString::fromStdString(bytes).remove(QChar::ByteOrderMark).split(u'\n');
    return bytes.contains('\0') ||
           !std::ranges::all_of(lines, [](const QString& line) { return line.contains(validLine); });
}

/// Backs up a damaged settings file and returns a description of the damage. Values that are still readable remain in
/// effect.
std::optional<Message> recoverSettings(const QString& file)
{
    if (std::error_code unknown; !std::filesystem::exists(toPath(file), unknown) && !unknown) return std::nullopt;
    const auto bytes = readFile(toPath(file), std::size_t{1} << 20U);
    if (!bytes)
        return Message::tr("The settings cannot be read. %1 Check the database and the device in Settings.")
            .arg(bytes.error().message);

    QSettings found(file, QSettings::IniFormat);
    // QSettings parses sections lazily, so request all keys.
    const QStringList keys = found.allKeys();
    QStringList mistyped = keys;
    mistyped.removeIf([&found](const QString& key) { return isSettingsText(found.value(key)); });
    if (!hasMalformedSettingsLine(*bytes) && mistyped.isEmpty()) return std::nullopt;
    const QString copy = file + u".damaged"_s;
    const bool copied = writeFile(toPath(copy), *bytes, FilePermissions::OwnerOnly).has_value();
    if (copied) {
        for (const QString& key : mistyped)
            found.remove(key);
        // Any change makes QSettings rewrite the file from the values that it could parse.
        found.setValue(firstStartKey, found.value(firstStartKey, keys.isEmpty()));
    }
    return Message::
        tr("The settings file was damaged. Its contents are kept in %1. Check the database and the device in Settings.")
            .arg((copied ? copy : file).toStdString());
}

} // namespace

LocalSettings::LocalSettings() : LocalSettings(QString()) {}

LocalSettings::LocalSettings(const QString& file)
    : m_damage(recoverSettings(openStore(file)->fileName())),
      m_store(openStore(file)),
      m_firstStart(m_store->value(firstStartKey, m_store->allKeys().isEmpty() && !m_damage).toBool())
{}

void LocalSettings::reportDamage()
{
    if (const auto damage = std::exchange(m_damage, {})) emit errorOccurred(Formatter::formatMessage(*damage));
}

QString LocalSettings::readString(const char* key, const QString& defaultValue) const
{
    return m_store->value(key, defaultValue).toStringList().join(u',');
}

void LocalSettings::store(const char* key, const QVariant& value)
{
    m_store->setValue(key, value);
    if (m_firstStart) m_store->setValue(firstStartKey, true);
    m_store->sync();
    if (m_store->status() == QSettings::AccessError && !std::exchange(m_saveErrorReported, true))
        emit errorOccurred(tr("The settings cannot be saved to %1: the disk is full, or you do not have write "
                              "permission. Your changes apply only until Sphygma is closed.")
                               .arg(m_store->fileName()));
}

bool LocalSettings::isFirstStart() const
{
    return m_firstStart;
}

void LocalSettings::completeFirstStart()
{
    m_firstStart = false;
    store(firstStartKey, false);
}

std::optional<Language> LocalSettings::language() const
{
    return parseEnum<Language>(readString(languageKey).toStdString());
}

void LocalSettings::setLanguage(Language language)
{
    store(languageKey, QString::fromLatin1(toString(language)));
}

Theme LocalSettings::theme() const
{
    return readString(themeKey) == darkName ? Theme::Dark : Theme::Light;
}

void LocalSettings::setTheme(Theme theme)
{
    store(themeKey, theme == Theme::Dark ? darkName : lightName);
}

QString LocalSettings::lastFolder() const
{
    return readString(folderKey);
}

void LocalSettings::setLastFolder(const QString& folder)
{
    store(folderKey, folder);
}

QString LocalSettings::device() const
{
    return readString(deviceKey);
}

void LocalSettings::setDevice(const QString& address)
{
    store(deviceKey, address);
}

QString LocalSettings::acquisitionUnit() const
{
    return readString(acquisitionUnitKey);
}

void LocalSettings::setAcquisitionUnit(const QString& address)
{
    store(acquisitionUnitKey, address);
}

QString LocalSettings::database() const
{
    return readString(databaseKey);
}

void LocalSettings::setDatabase(const QString& location)
{
    store(databaseKey, location);
}

bool LocalSettings::databaseHasAccounts() const
{
    return readString(databaseHasAccountsKey) == u"true";
}

void LocalSettings::setDatabaseHasAccounts(bool hasAccounts)
{
    if (hasAccounts != databaseHasAccounts()) store(databaseHasAccountsKey, QVariant(hasAccounts).toString());
}

exchange::gdt::GdtSettings LocalSettings::gdtSettings() const
{
    exchange::gdt::GdtSettings settings;
    for (const auto& [key, member] : gdtSettingsKeys)
        settings.*member = readString(key, settings.*member);
    settings.charset =
        parseEnum<exchange::gdt::Charset>(readString(charsetKey).toStdString()).value_or(settings.charset);
    settings.naming =
        parseEnum<exchange::gdt::FileNaming>(readString(gdtNamingKey).toStdString()).value_or(settings.naming);
    return settings;
}

void LocalSettings::setGdtSettings(const exchange::gdt::GdtSettings& settings)
{
    for (const auto& [key, member] : gdtSettingsKeys)
        m_store->setValue(key, settings.*member);
    m_store->setValue(gdtNamingKey, QString::fromLatin1(toString(settings.naming)));
    store(charsetKey, QString::fromLatin1(toString(settings.charset)));
}

bool LocalSettings::showsMeasureDetails(const QString& user) const
{
    return readString(measureDetailsKey(user).constData()) == u"true";
}

void LocalSettings::setShowsMeasureDetails(const QString& user, bool shows)
{
    store(measureDetailsKey(user).constData(), QVariant(shows).toString());
}

clinical::ProcedurePlan LocalSettings::seriesSettings() const
{
    const auto readNumber = [this](const char* key) {
        bool isNumber = false;
        const int number = readString(key).toInt(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    };
    clinical::ProcedurePlan plan;
    if (const auto rest = readNumber(seriesRestKey)) plan.seriesRest = *rest;
    if (const auto gap = readNumber(seriesGapKey)) plan.seriesGap = *gap;
    plan.seriesLength = readNumber(seriesLengthKey);
    return plan;
}

void LocalSettings::setSeriesSettings(const clinical::ProcedurePlan& plan)
{
    m_store->setValue(seriesRestKey, QString::number(plan.seriesRest));
    m_store->setValue(seriesGapKey, QString::number(plan.seriesGap));
    store(seriesLengthKey, plan.seriesLength ? QString::number(*plan.seriesLength) : u""_s);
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
    return readString(nightDeviceKey);
}

void LocalSettings::setNightDevice(const QString& address)
{
    store(nightDeviceKey, address);
}

} // namespace sphygma::ui
