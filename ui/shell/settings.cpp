#include "ui/shell/settings.h"

#include "core/exchange/gdt/practice.h"

namespace sphygma::ui {
namespace {

constexpr const char* themeKey = "window/theme";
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

} // namespace

Settings::Settings()
    : m_store(QSettings::IniFormat, QSettings::UserScope, QStringLiteral("sphygma"), QStringLiteral("sphygma"))
{}

Settings::Settings(const QString& file) : m_store(file, QSettings::IniFormat) {}

Theme Settings::theme() const
{
    return m_store.value(themeKey).toString() == darkName ? Theme::Dark : Theme::Light;
}

void Settings::setTheme(Theme theme)
{
    m_store.setValue(themeKey, theme == Theme::Dark ? darkName : lightName);
}

QString Settings::folder() const
{
    return m_store.value(folderKey).toString();
}

void Settings::setFolder(const QString& folder)
{
    m_store.setValue(folderKey, folder);
}

QString Settings::device() const
{
    return m_store.value(deviceKey).toString();
}

void Settings::setDevice(const QString& address)
{
    m_store.setValue(deviceKey, address);
}

QString Settings::box() const
{
    return m_store.value(boxKey).toString();
}

void Settings::setBox(const QString& address)
{
    m_store.setValue(boxKey, address);
}

QString Settings::database() const
{
    return m_store.value(databaseKey).toString();
}

void Settings::setDatabase(const QString& location)
{
    m_store.setValue(databaseKey, location);
}

exchange::gdt::Link Settings::practiceLink() const
{
    exchange::gdt::Link link;
    for (const auto& [key, member] : practiceKeys)
        link.*member = m_store.value(key, link.*member).toString();
    link.charset =
        named<exchange::gdt::Charset>(m_store.value(charsetKey).toString().toStdString()).value_or(link.charset);
    return link;
}

void Settings::setPracticeLink(const exchange::gdt::Link& link)
{
    for (const auto& [key, member] : practiceKeys)
        m_store.setValue(key, link.*member);
    m_store.setValue(charsetKey, QString::fromLatin1(nameOf(link.charset)));
}

QByteArray Settings::windowGeometry() const
{
    return m_store.value(geometryKey).toByteArray();
}

void Settings::setWindowGeometry(const QByteArray& geometry)
{
    m_store.setValue(geometryKey, geometry);
}

QString Settings::nightDevice() const
{
    return m_store.value(nightDeviceKey).toString();
}

void Settings::setNightDevice(const QString& address)
{
    m_store.setValue(nightDeviceKey, address);
}

} // namespace sphygma::ui
