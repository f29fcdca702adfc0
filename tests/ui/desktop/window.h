#pragma once

#include "tests/support/await.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"
#include "tests/support/scenes.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/shell/main_window.h"
#include "ui/desktop/widgets/notification_banner.h"

#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTest>

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace sphygma::test {

/// The real main window, driven by clicks, key presses and dropped files.
class Window : public testing::Test {
protected:
    void SetUp() override { showWindow(); }

    void showWindow()
    {
        window.resize(1366, 700);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    /// Finds a visible widget. Several pages have widgets of the same name, but only one page is visible.
    template <typename Widget = QWidget>
    Widget& find(const char* name = "", std::source_location caller = std::source_location::current())
    {
        auto& found = findEvenIfHidden<Widget>(name);
        if (!found.isVisible())
            throw NotFoundYet(
                fmt::format("{}:{}: {} is hidden.", caller.file_name(), caller.line(), describe<Widget>(name)));
        return found;
    }

    /// For a test that expects the widget to be hidden, or needs it before it is shown. A visible one is preferred,
    /// and then the one whose nearest visible ancestor is closest, which is on the current page.
    template <typename Widget = QWidget>
    Widget& findEvenIfHidden(const char* name = "")
    {
        const QList<Widget*> found = window.findChildren<Widget*>(*name == '\0' ? QString() : name);
        if (found.isEmpty()) throw NotFoundYet(describe<Widget>(name) + " does not exist.");
        return *std::ranges::min(found, {}, [](const QObject* object) {
            int hiddenLevels = 0;
            for (; object != nullptr && !(object->isWidgetType() && object->property("visible").toBool());
                 object = object->parent())
                ++hiddenLevels;
            return hiddenLevels;
        });
    }

    template <typename Widget>
    static std::string describe(const char* name)
    {
        return std::string(Widget::staticMetaObject.className()) + " \"" + name + '"';
    }

    std::string labelText(const char* name, std::source_location caller = std::source_location::current())
    {
        return find<QLabel>(name, caller).text().toStdString();
    }

    std::string labelTextEvenIfHidden(const char* name) { return findEvenIfHidden<QLabel>(name).text().toStdString(); }

    std::string banner()
    {
        const auto& bar = findEvenIfHidden<ui::NotificationBanner>();
        return bar.isVisible() ? bar.text().toStdString() : "";
    }

    void click(const char* name, std::source_location caller = std::source_location::current())
    {
        QTest::mouseClick(&find(name, caller), Qt::LeftButton);
    }

    void waitForResult(std::source_location caller = std::source_location::current())
    {
        await([this] { return !window.page<ui::MeasurePage>().isBusy(); }, caller);
    }

    void typeIntoFileDialog(const std::filesystem::path& file)
    {
        auto& name = find<QLineEdit>("fileNameEdit");
        name.setText(file.c_str());
        QTest::keyClick(&name, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void waitForPreview()
    {
        await([this] { return find("savePdf").isEnabled(); });
    }

    /// Saves the document in the print preview, and returns its text.
    std::string savePreview(const char* name = "report.pdf")
    {
        waitForPreview();
        std::filesystem::remove(scratch / name);
        click("savePdf");
        typeIntoFileDialog(scratch / name);
        await([&] { return std::filesystem::exists(scratch / name) && banner().contains("Saved as"); });
        window.activateWindow();
        await([this] { return window.isActiveWindow(); });
        return extractPdfText(scratch / name);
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

    static std::string expectedPressureText(const simulator::CuffScenario& scene)
    {
        const auto pressures = analyseCuffSignal(scene).reading.value().pressures;
        return std::to_string(std::lround(pressures.systolic)) + "/" + std::to_string(std::lround(pressures.diastolic));
    }

    ScratchFolder scratch;
    JobPool pool{1};
    ui::LocalSettings settings{(scratch / "settings.ini").c_str()};
    ManualClock time;
    ui::MainWindow window{pool, settings, nullptr, time.clock()};
};

} // namespace sphygma::test
