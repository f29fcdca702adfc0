#pragma once

#include "ui/look/palette.h"

#include <QSettings>

namespace sphygma::exchange::gdt {
struct Link;
}

namespace sphygma::ui {

/// What the window remembers between runs. Anything unreadable counts as not set.
class Settings {
public:
    /// The user's own, in ~/.config/sphygma/sphygma.ini.
    Settings();
    explicit Settings(const QString& file);

    Theme theme() const;
    void setTheme(Theme theme);

    /// Where the last recording was opened.
    QString folder() const;
    void setFolder(const QString& folder);

    /// The address of the device that was chosen last. Empty for none.
    QString device() const;
    void setDevice(const QString& address);

    /// That of the ECG/pulse box. Empty for the same device.
    QString box() const;
    void setBox(const QString& address);

    /// That of the night's cuff. Empty for none.
    QString nightDevice() const;
    void setNightDevice(const QString& address);

    /// As for --db. Empty for the user's own.
    QString database() const;
    void setDatabase(const QString& location);

    exchange::gdt::Link practiceLink() const;
    void setPracticeLink(const exchange::gdt::Link& link);

    QByteArray windowGeometry() const;
    void setWindowGeometry(const QByteArray& geometry);

private:
    QSettings m_store;
};

} // namespace sphygma::ui
