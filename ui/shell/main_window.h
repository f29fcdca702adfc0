#pragma once

#include "ui/look/palette.h"
#include "ui/shell/heading.h"

#include <QMainWindow>

#include <atomic>

class QLabel;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class Banner;
class MeasurePage;
class Rail;
class Settings;

/// The one window: the rail, the heading, the banner, the page and the status line.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// All must outlive the window. Once `interrupted` is set, the cuff is vented and the application ends.
    MainWindow(JobPool& pool, Settings& settings, const std::atomic<bool>* interrupted = nullptr);

    MeasurePage& measurePage() { return *m_measure; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QLayout* makeHeading();
    QLayout* makeStatusLine();
    void showHeading(const Heading& heading);
    void setTheme(Theme theme);

    Settings& m_settings;
    Rail* m_rail;
    Banner* m_banner;
    MeasurePage* m_measure;
    QLabel* m_title;
    QLabel* m_details;
    QLabel* m_simulated;
};

} // namespace sphygma::ui
