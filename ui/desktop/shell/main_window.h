#pragma once

#include "ui/desktop/desk/desk.h"
#include "ui/desktop/widgets/heading.h"
#include "ui/presentation/text/language.h"

#include <QMainWindow>

#include <atomic>

class QStackedWidget;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class ActivityBar;
class DialogStop;
class Banner;
class BaroreflexPage;
class HeadingRow;
class MeasurePage;
class MonitorPage;
class NightPage;
class PatientsPage;
class Postman;
class PracticeBar;
class Rail;
class RecordingBar;
class ServicePage;
class LocalSettings;
class SettingsPage;

/// The one window: the rail, the heading, the bars, the page or the lock, and the status line.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Page : std::uint8_t { Patients, Measure, Monitor, Baroreflex, Night, Service, Settings };

    /// All must outlive the window. Once `interrupted` is set, the cuff is vented and the application ends.
    /// It starts on the Measure page, with no database until the desk is given one.
    MainWindow(JobPool& pool, LocalSettings& settings, const std::atomic<bool>* interrupted = nullptr,
               records::Clock clock = records::systemClock());
    ~MainWindow() override;

    MeasurePage& measurePage() { return *m_measure; }
    MonitorPage& monitorPage() { return *m_monitor; }
    BaroreflexPage& baroreflexPage() { return *m_baroreflex; }
    NightPage& nightPage() { return *m_night; }
    ServicePage& servicePage() { return *m_service; }
    Desk& desk() { return m_desk; }
    void showPage(Page page);
    /// Leads through the first start, in front of the pages.
    void welcome();
    /// Something would be lost or cut short without the window.
    bool isAtWork();

signals:
    void languageChosen(sphygma::ui::Language language);

protected:
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    static QString defaultTitle(Page page);
    void layOut();
    void connectPages();
    void connectBaroreflex();
    void connectNight();
    void connectService();
    void connectExchange();
    void chooseDevice(const QString& address);
    void connectSearch();
    void openSought();
    void escape();
    void endWelcome();
    void followAccess();
    void followPatient();
    void showHeading();
    void showActivity();
    bool hasUnsavedFinding() const;
    QStringList lossesOnClosing();
    bool locked() const { return m_desk.access() == Desk::Access::Locked; }
    bool covered() const { return locked() || m_welcome != nullptr; }
    bool shows(Page page) const;
    bool showsLive() const;

    JobPool& m_pool;
    LocalSettings& m_settings;
    Desk m_desk;
    std::unique_ptr<Postman> m_postman;
    PracticeBar* m_practice;
    Rail* m_rail;
    HeadingRow* m_heading;
    Banner* m_banner;
    ActivityBar* m_activity;
    RecordingBar* m_recordingBar;
    DialogStop* m_dialogStop;
    PatientsPage* m_patients;
    MeasurePage* m_measure;
    MonitorPage* m_monitor;
    BaroreflexPage* m_baroreflex;
    NightPage* m_night;
    ServicePage* m_service;
    SettingsPage* m_settingsPage;
    QStackedWidget* m_pages;
    /// The pages with their banner, or the lock.
    QStackedWidget* m_cover;
    QWidget* m_welcome = nullptr;
    Heading m_measured;
    /// The Measure page's device, while a night has it.
    QString m_lentDevice;
    bool m_savingFinding = false;
    bool m_closingAnyway = false;
};

} // namespace sphygma::ui
