#pragma once

#include "app/workflows/demo/demo_records.h"
#include "tests/ui/desktop/window_with_database.h"
#include "tests/walks/inspection.h"
#include "ui/presentation/text/language.h"

#include <QApplication>
#include <QDir>
#include <QMenu>

namespace sphygma::test {

enum class InputDevice : std::uint8_t { Mouse, Keyboard };

struct WalkConfig {
    ui::Language language;
    ui::Theme theme;
    InputDevice input = InputDevice::Mouse;

    std::string name() const
    {
        return std::string(toString(language)) + (theme == ui::Theme::Dark ? "_dark" : "_light");
    }
};

/// Records the texts that no catalogue translates. Qt consults this translator last, so it sees only those.
class MissingTranslationRecorder : public QTranslator {
public:
    MissingTranslationRecorder() { QCoreApplication::installTranslator(this); }
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/, int /*count*/) const override
    {
        const std::scoped_lock lock(m_mutex);
        // A core message is looked up in a second context, so a miss counts only in the contexts of the user interface.
        if (std::string_view(context).starts_with("sphygma::ui")) m_missed.append(context + (": " + QString(text)));
        return {};
    }
    QStringList takeMissed()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_missed, {});
    }

private:
    mutable std::mutex m_mutex;
    mutable QStringList m_missed;
};

/// Sets the language. It is a separate base class because the language must be set before the window is constructed.
class LanguageFixture : public testing::WithParamInterface<WalkConfig> {
protected:
    /// Uses the time zone of the test clock, so that no time is shown with a UTC offset.
    LanguageFixture()
    {
        qputenv("TZ", "Europe/Berlin");
        tzset();
    }

    MissingTranslationRecorder missingTranslations;
    ui::ScopedLocale locale{GetParam().language};
};

/// Walks through the main window on the demo database, on a 1366 x 768 screen less a title bar and a panel. If
/// $SPHYGMA_PICTURES names a folder, each inspected screen is saved there as a screenshot, and each report as a PDF.
class Walk : public LanguageFixture, public WindowWithDatabase {
protected:
    void SetUp() override
    {
        ASSERT_TRUE(locale.hasTranslations());
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        showWindow();
        useDevice("sim:systolic=152,diastolic=94,speed=max");
        window.app().session.open(records::fileLocation(scratch / "demo.sqlite"), workflows::populateDemoDatabase);
        waitForDatabase();
        // The demo's open alert would be on every screen.
        records::Records demo = orThrow(records::Records::open(window.app().database.location(), time.clock()));
        ASSERT_EQ(window.app().session.alerts().count, 1);
        orThrow(acknowledgeAlert(demo, window.app().session.alerts().newest.front().reading.key));
        window.app().session.refresh();
        waitForDatabase();
        if (GetParam().theme == ui::Theme::Dark) activate("theme");
    }

    void useDevice(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
    }

    QWidget& frontWindow()
    {
        return QApplication::activeModalWidget() != nullptr ? *QApplication::activeModalWidget() : window;
    }

    void sendKey(int code, Qt::KeyboardModifiers modifiers = {})
    {
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick((popup != nullptr ? *popup : frontWindow()).windowHandle(), static_cast<Qt::Key>(code),
                        modifiers);
    }

    /// Activates the front window after a dialog has opened or closed, as a window manager would.
    void activateFrontWindow()
    {
        waitForDatabase();
        frontWindow().activateWindow();
        await([this] { return QApplication::activeWindow() == &frontWindow(); });
    }

    void moveFocusTo(QWidget& widget)
    {
        if (!widget.isVisible() || !widget.isEnabled())
            throw std::runtime_error("Out of reach: " + widget.objectName().toStdString());
        if (GetParam().input == InputDevice::Mouse) widget.setFocus();
        for (int tabs = 0; !widget.hasFocus(); ++tabs) {
            if (tabs == 100) throw std::runtime_error("Tab does not lead to " + widget.objectName().toStdString());
            // In a button group, Tab stops only at the checked button.
            const auto* focused = qobject_cast<QAbstractButton*>(QApplication::focusWidget());
            const auto* wanted = qobject_cast<QAbstractButton*>(&widget);
            const bool inGroup = focused != nullptr && wanted != nullptr && wanted->group() != nullptr &&
                                 focused->group() == wanted->group();
            if (inGroup && focused->y() == wanted->y())
                sendKey(focused->x() < wanted->x() ? Qt::Key_Right : Qt::Key_Left);
            else
                sendKey(inGroup ? Qt::Key_Down : Qt::Key_Tab);
        }
    }

    void activate(QWidget& button)
    {
        if (!button.isVisible() || !button.isEnabled())
            throw std::runtime_error("Out of reach: " + button.objectName().toStdString());
        if (GetParam().input == InputDevice::Mouse) {
            QTest::mouseClick(&button, Qt::LeftButton, {}, {10, button.height() / 2});
        } else if (const QKeySequence alt = QKeySequence::mnemonic(button.property("text").toString());
                   !alt.isEmpty() && button.property("checkable").toBool()) {
            sendKey(alt[0].key(), Qt::AltModifier);
            await([&button] { return !button.property("down").toBool(); });
        } else {
            moveFocusTo(button);
            sendKey(Qt::Key_Space);
        }
        activateFrontWindow();
    }
    void activate(const char* button) { activate(find(button)); }

    template <typename Page>
    void goTo()
    {
        const auto position = std::ranges::find(window.pages(), &window.page<Page>()) - window.pages().begin();
        activate(*window.findChildren<QPushButton*>("page").at(position));
    }

    void fillField(const char* field, std::string_view text)
    {
        moveFocusTo(find(field));
        sendKey(Qt::Key_A, Qt::ControlModifier);
        for (const char letter : text)
            QTest::keyClick(frontWindow().windowHandle(), letter);
    }

    /// Selects an entry of a list or a row of a table with the keyboard.
    void selectEntry(const char* list, int entry)
    {
        moveFocusTo(find(list));
        sendKey(Qt::Key_Home, find(list).inherits("QTableView") ? Qt::ControlModifier : Qt::NoModifier);
        for (int i = 0; i < entry; ++i)
            sendKey(Qt::Key_Down);
    }

    void inspectScreen(const char* screenName)
    {
        waitForDatabase();
        // Each pass of the event loop updates one more level of nested layouts.
        for (int turn = 0; turn < 5; ++turn)
            QCoreApplication::processEvents();
        QStringList defects = findUiDefects(frontWindow());
        if (window.size() != QSize(1366, 700) || frontWindow().height() > 700)
            defects.append(QString("it needs %1 x %2").arg(frontWindow().width()).arg(frontWindow().height()));
        if (QStringList missed = missingTranslations.takeMissed(); GetParam().language != ui::Language::English)
            defects += missed;
        for (const QString& defect : defects)
            ADD_FAILURE() << GetParam().name() << ", " << screenName << ": " << defect.toStdString();
        if (const QString file = outputPath(screenName, ".png"); !file.isEmpty()) takeScreenshot(window).save(file);
    }

    void inspectDialog(const char* button, const char* screenName)
    {
        activate(button);
        ASSERT_NE(&frontWindow(), &window) << screenName;
        inspectScreen(screenName);
        activate("cancel");
    }

    /// Saves a report as a PDF and returns its text.
    std::string saveReport(const char* button, const char* name, const char* choice = nullptr)
    {
        activate(button);
        if (choice != nullptr) activate(choice);
        waitForPreview();
        inspectScreen((std::string(name) + "-preview").c_str());
        activate("savePdf");
        const std::filesystem::path file = scratch / (std::string(name) + ".pdf");
        fillField("fileNameEdit", file.string());
        sendKey(Qt::Key_Return);
        await([&] { return banner().contains(file.string()); });
        activateFrontWindow();
        activate("acknowledge");
        if (const QString kept = outputPath(name, ".pdf"); !kept.isEmpty()) {
            QFile::remove(kept);
            QFile::copy(file.c_str(), kept);
        }
        std::string text = extractPdfText(file);
        EXPECT_THAT(text, testing::Not(testing::HasSubstr("…"))) << name;
        return text;
    }

    /// Returns the text for the language under test.
    static const char* localized(const char* english, const char* german, const char* french)
    {
        return std::array{english, german, french}.at(static_cast<std::size_t>(GetParam().language));
    }

private:
    static QString outputPath(const char* name, const char* extension)
    {
        if (qEnvironmentVariableIsEmpty("SPHYGMA_PICTURES")) return {};
        const QDir folder(qEnvironmentVariable("SPHYGMA_PICTURES") + '/' + GetParam().name().c_str());
        folder.mkpath(".");
        return folder.filePath(QString(name) + extension);
    }
};

} // namespace sphygma::test
