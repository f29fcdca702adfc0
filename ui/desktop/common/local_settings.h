#pragma once

#include "core/base/message.h"
#include "ui/presentation/figures/palette.h"
#include "ui/presentation/text/language.h"

#include <QSettings>

namespace sphygma::exchange::gdt {
struct Link;
}

namespace sphygma::ui {

/// What the window remembers between runs. Anything unreadable counts as not set.
class LocalSettings : public QObject {
    Q_OBJECT

public:
    /// The user's own, in ~/.config/sphygma/sphygma.ini.
    LocalSettings();
    explicit LocalSettings(const QString& file);

    /// Emits `troubled`, once, if the file was found damaged or unreadable.
    void tellOfDamage();

    /// There were no settings, and the user has not been led through them yet.
    bool isFirstStart() const;
    void endFirstStart();

    /// None until it has been chosen.
    std::optional<Language> language() const;
    void setLanguage(Language language);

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

signals:
    void troubled(const QString& sentence);

private:
    void store(const char* key, const QVariant& value);
    QString text(const char* key, const QString& otherwise = {}) const;

    /// What is wrong with the file. It stands first, since it is found out before the store is opened.
    std::optional<Message> m_damage;
    std::unique_ptr<QSettings> m_store;
    bool m_firstStart;
    bool m_toldUnsaved = false;
};

} // namespace sphygma::ui
