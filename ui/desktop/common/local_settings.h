#pragma once

#include "core/base/message.h"
#include "core/clinical/schedule.h"
#include "ui/presentation/figures/palette.h"
#include "ui/presentation/text/language.h"

#include <QSettings>

namespace sphygma::exchange::gdt {
struct GdtSettings;
}

namespace sphygma::ui {

/// The settings of this workstation that persist between runs, stored with QSettings. An unreadable value is treated as
/// not set.
class LocalSettings : public QObject {
    Q_OBJECT

public:
    /// Uses the current user's file, ~/.config/sphygma/sphygma.ini.
    LocalSettings();
    explicit LocalSettings(const QString& file);

    /// Emits `errorOccurred`, once, if the file was found damaged or unreadable.
    void reportDamage();

    /// Whether there were no settings at startup and the first-run setup has not been completed yet.
    bool isFirstStart() const;
    void completeFirstStart();

    /// Returns nothing until a language has been chosen.
    std::optional<Language> language() const;
    void setLanguage(Language language);

    Theme theme() const;
    void setTheme(Theme theme);

    /// The folder from which a file was last opened.
    QString lastFolder() const;
    void setLastFolder(const QString& folder);

    /// The address of the last selected cuff device. Empty if there is none.
    QString device() const;
    void setDevice(const QString& address);

    /// The address of the ECG/PPG acquisition unit. Empty if the cuff device also serves as the acquisition unit.
    QString acquisitionUnit() const;
    void setAcquisitionUnit(const QString& address);

    /// The address of the cuff device for nocturnal monitoring. Empty if there is none.
    QString nightDevice() const;
    void setNightDevice(const QString& address);

    /// The database location, in the syntax of --db. Empty for the current user's default database.
    QString database() const;
    void setDatabase(const QString& location);
    /// Whether that database required a sign-in when it was last open.
    bool databaseHasAccounts() const;
    void setDatabaseHasAccounts(bool hasAccounts);

    exchange::gdt::GdtSettings gdtSettings() const;
    void setGdtSettings(const exchange::gdt::GdtSettings& settings);

    /// Whether this user prefers the technical details to the patient's visits on the Measure page.
    bool showsMeasureDetails(const QString& user) const;
    void setShowsMeasureDetails(const QString& user, bool shows);

    /// A plan with the rest time, length and interval of the office series that was last started.
    clinical::ProcedurePlan seriesSettings() const;
    void setSeriesSettings(const clinical::ProcedurePlan& plan);

    QByteArray windowGeometry() const;
    void setWindowGeometry(const QByteArray& geometry);

signals:
    void errorOccurred(const QString& message);

private:
    void store(const char* key, const QVariant& value);
    QString readString(const char* key, const QString& defaultValue = {}) const;

    /// Describes any damage to the file. It is declared first because the file is checked before `m_store` opens it.
    std::optional<Message> m_damage;
    std::unique_ptr<QSettings> m_store;
    bool m_firstStart;
    bool m_saveErrorReported = false;
};

} // namespace sphygma::ui
