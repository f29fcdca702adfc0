#pragma once

#include "app/records/readings/patient_chart.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/desktop/table_helpers.h"
#include "tests/ui/desktop/window.h"
#include "ui/desktop/common/form_dialog.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QSignalSpy>

#include <gmock/gmock.h>

namespace sphygma::test {

/// The main window on a real database that holds two patients, with the IDs 007 and 008.
class WindowWithDatabase : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        window.page<ui::MeasurePage>().selectDevice("sim:systolic=150,diastolic=95,speed=max");
        waitForDevice();
        reopenDatabase();
    }

    void waitForDevice()
    {
        await([this] { return visibleText(window).contains("Simulated device"); });
    }

    void reopenDatabase()
    {
        window.app().session.open(db.location());
        waitForDatabase();
    }

    /// Waits until the database worker has finished all requests.
    void waitForDatabase(std::source_location caller = std::source_location::current())
    {
        await([this] { return !window.app().database.isBusy(); }, caller);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// Lets every ClockTimer that is due fire.
    void waitForTimers()
    {
        workflows::ClockTimer timer(time.clock());
        const QSignalSpy timeouts(&timer, &workflows::ClockTimer::timeout);
        timer.start(0);
        await([&timeouts] { return timeouts.size() > 1; });
    }

    /// Sends the key to the widget that has the focus, as a keyboard or a barcode scanner does.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    void type(std::string_view text)
    {
        for (const char key : text)
            QTest::keyClick(window.windowHandle(), key);
    }

    void scanPatientId(std::string_view patientId)
    {
        type(patientId);
        press(Qt::Key_Return);
        waitForDatabase();
    }

    /// Fills in the open dialog and accepts it. Returns its error message, or an empty string if it closed.
    std::string submitDialog(std::initializer_list<std::pair<const char*, const char*>> fields)
    {
        const QPointer dialog = &find<ui::FormDialog>();
        for (const auto& [name, text] : fields) {
            auto* field = dialog->findChild<QWidget*>(name);
            field->setProperty(field->inherits("QLineEdit") ? "text" : "plainText", text);
        }
        waitForDatabase();
        click("accept");
        waitForDatabase();
        if (!dialog.isNull()) return labelText("refusal");
        window.activateWindow();
        await([this] { return window.isActiveWindow(); });
        return {};
    }

    void selectComboItem(const char* list, const char* entry)
    {
        auto& box = find<QComboBox>(list);
        box.setCurrentIndex(box.findText(entry, Qt::MatchStartsWith));
        ASSERT_GE(box.currentIndex(), 0) << entry;
    }

    std::vector<std::string> tableColumn(const char* table, int column)
    {
        return columnTexts(find<QAbstractItemView>(table), column);
    }

    /// Returns the text of all visible labels in `parent`, one to a line.
    static std::string visibleText(const QWidget& parent)
    {
        std::string text;
        for (const QLabel* label : parent.findChildren<QLabel*>())
            if (label->isVisible()) text += label->text().toStdString() + '\n';
        return text;
    }

    /// Returns the Alt shortcuts that more than one visible control uses.
    std::string duplicateMnemonics()
    {
        QSet<QKeySequence> seen;
        QString duplicates;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            const QKeySequence key = QKeySequence::mnemonic(widget->property("text").toString());
            if (!widget->isVisible() || key.isEmpty()) continue;
            if (seen.contains(key)) duplicates += key.toString();
            seen.insert(key);
        }
        return duplicates.toStdString();
    }

    std::vector<records::Reading> storedReadings(const records::Patient& patient)
    {
        return orThrow(loadChart(db, patient.key, records::AccessPurpose::Refresh)).readings;
    }

    records::Records db = orThrow(records::Records::open(records::fileLocation(scratch / "ward.sqlite"), time.clock()));
    records::Patient ada = orThrow(addPatient(db, makeTestPatient("007", "Demo")));
    records::Patient zoe = orThrow(addPatient(db, makeTestPatient("008", nameNeedingEscapes, "Zoë")));
};

} // namespace sphygma::test
