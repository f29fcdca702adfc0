#pragma once

#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "tests/support/scenes.h"
#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/shell/main_window.h"
#include "ui/desktop/widgets/banner.h"

#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

namespace sphygma::test {

inline constexpr int patienceMs = 60'000;

/// The real window, driven by clicks, keys and drops.
class Window : public testing::Test {
protected:
    void SetUp() override { showWindow(); }

    void showWindow()
    {
        window.resize(1366, 700);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    template <typename Widget = QWidget>
    Widget& find(const char* name = "")
    {
        const QString wanted = *name == '\0' ? QString() : name;
        // Pages have parts of the same name. That in sight is meant.
        if constexpr (std::is_base_of_v<QWidget, Widget>)
            for (Widget* each : window.findChildren<Widget*>(wanted))
                if (each->isVisible()) return *each;
        // Or that which the page in sight is hiding.
        Widget* found = window.measurePage().isVisible() ? window.measurePage().findChild<Widget*>(wanted) : nullptr;
        if (!found) found = window.findChild<Widget*>(wanted);
        if (!found) throw std::runtime_error(name);
        return *found;
    }

    std::string textOf(const char* name) { return find<QLabel>(name).text().toStdString(); }
    std::string banner() { return find<ui::Banner>().isVisible() ? find<ui::Banner>().text().toStdString() : ""; }
    void click(const char* name) { QTest::mouseClick(&find(name), Qt::LeftButton); }

    void waitForResult()
    {
        ASSERT_TRUE(QTest::qWaitFor([this] { return !window.measurePage().busy(); }, patienceMs));
    }

    void typeIntoFileDialog(const std::filesystem::path& file)
    {
        auto& name = find<QLineEdit>("fileNameEdit");
        name.setText(file.c_str());
        QTest::keyClick(&name, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void drop(const std::filesystem::path& file)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file.c_str())});
        QDragEnterEvent enter({400, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent dropped({400, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &dropped);
    }

    void dropAndWait(std::string_view name, std::string_view bytes)
    {
        drop(scratch.write(name, bytes));
        waitForResult();
    }

    static std::string readingOf(const simulator::Scene& scene)
    {
        const auto pressures = analysed(scene).reading.value().pressures;
        return std::to_string(std::lround(pressures.systolic)) + "/" + std::to_string(std::lround(pressures.diastolic));
    }

    Scratch scratch;
    JobPool pool{1};
    ui::LocalSettings settings{(scratch / "settings.ini").c_str()};
    HandClock time;
    ui::MainWindow window{pool, settings, nullptr, time.clock()};
};

} // namespace sphygma::test
