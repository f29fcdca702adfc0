#pragma once

#include "app/records/readings/patient_chart.h"
#include "tests/support/clinic.h"
#include "tests/ui/desktop/tables.h"
#include "tests/ui/desktop/window.h"
#include "ui/desktop/common/form_dialog.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QSignalSpy>

#include <gmock/gmock.h>

namespace sphygma::test {

/// The real window on a real database, which holds the patients 007 and 008.
class Ward : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        window.page<ui::MeasurePage>().selectDevice("sim:systolic=150,diastolic=95,speed=max");
        awaitDevice();
        reopen();
    }

    void awaitDevice()
    {
        await([this] { return wordsIn(window).contains("Simulated device"); });
    }

    void reopen()
    {
        window.app().session.open(db.location());
        settle();
    }

    /// Until the records have answered all that was asked.
    void settle(std::source_location caller = std::source_location::current())
    {
        await([this] { return !window.app().database.isBusy(); }, caller);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// Lets every ClockTimer that is due fire.
    void awaitTimers()
    {
        workflows::ClockTimer timer(time.clock());
        const QSignalSpy timeouts(&timer, &workflows::ClockTimer::timeout);
        timer.start(0);
        await([&timeouts] { return timeouts.size() > 1; });
    }

    /// Wherever the focus is, as a keyboard or a scanner types.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    void type(std::string_view text)
    {
        for (const char key : text)
            QTest::keyClick(window.windowHandle(), key);
    }

    void scan(std::string_view number)
    {
        type(number);
        press(Qt::Key_Return);
        settle();
    }

    /// Fills the dialog that is open, and presses its button. Gives the refusal, if there is one.
    std::string submit(std::initializer_list<std::pair<const char*, const char*>> fields)
    {
        const QPointer dialog = &find<ui::FormDialog>();
        for (const auto& [name, text] : fields) {
            auto* field = dialog->findChild<QWidget*>(name);
            field->setProperty(field->inherits("QLineEdit") ? "text" : "plainText", text);
        }
        settle();
        click("accept");
        settle();
        if (!dialog.isNull()) return textOf("refusal");
        window.activateWindow();
        await([this] { return window.isActiveWindow(); });
        return {};
    }

    void choose(const char* list, const char* entry)
    {
        auto& box = find<QComboBox>(list);
        box.setCurrentIndex(box.findText(entry, Qt::MatchStartsWith));
        ASSERT_GE(box.currentIndex(), 0) << entry;
    }

    std::vector<std::string> columnOf(const char* table, int column)
    {
        return columnTexts(find<QAbstractItemView>(table), column);
    }

    /// All that the labels within `part` show.
    static std::string wordsIn(const QWidget& part)
    {
        std::string words;
        for (const QLabel* label : part.findChildren<QLabel*>())
            if (label->isVisible()) words += label->text().toStdString() + '\n';
        return words;
    }

    /// The Alt keys that lead to two of the controls in sight.
    std::string doubledMnemonics()
    {
        QSet<QKeySequence> seen;
        QString doubled;
        for (const QWidget* part : window.findChildren<QWidget*>()) {
            const QKeySequence key = QKeySequence::mnemonic(part->property("text").toString());
            if (!part->isVisible() || key.isEmpty()) continue;
            if (seen.contains(key)) doubled += key.toString();
            seen.insert(key);
        }
        return doubled.toStdString();
    }

    std::vector<records::Reading> readingsOf(const records::Patient& patient)
    {
        return sure(loadChart(db, patient.key, records::AccessPurpose::Refresh)).readings;
    }

    records::Records db = sure(records::Records::open(records::fileLocation(scratch / "ward.sqlite"), time.clock()));
    records::Patient ada = sure(addPatient(db, patientNamed("007", "Demo")));
    records::Patient zoe = sure(addPatient(db, patientNamed("008", awkwardName, "Zoë")));
};

} // namespace sphygma::test
