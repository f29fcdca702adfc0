#pragma once

#include "app/workflows/demo/demo_records.h"
#include "tests/ui/desktop/ward.h"
#include "tests/walks/inspection.h"
#include "ui/presentation/text/language.h"

#include <QApplication>
#include <QDir>
#include <QMenu>

namespace sphygma::test {

enum class Hands : std::uint8_t { Mouse, Keyboard };

struct Walker {
    ui::Language language;
    ui::Theme theme;
    Hands hands = Hands::Mouse;

    std::string name() const
    {
        return std::string(toString(language)) + (theme == ui::Theme::Dark ? "_dark" : "_light");
    }
};

/// Qt asks it last, so it hears only of the texts that no catalogue has.
class LastTranslator : public QTranslator {
public:
    LastTranslator() { QCoreApplication::installTranslator(this); }
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/, int /*count*/) const override
    {
        const std::scoped_lock lock(m_mutex);
        // A message is sought in a second context.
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

/// A base of its own, since the language must be set before the window is made.
class InLanguage : public testing::WithParamInterface<Walker> {
protected:
    /// The place of the clock, so that no time is shown with its offset.
    InLanguage()
    {
        qputenv("TZ", "Europe/Berlin");
        tzset();
    }

    LastTranslator last;
    ui::ScopedLocale speaking{GetParam().language};
};

/// The real window on the demo database, on a screen of 1366 x 768 less a title bar and a panel.
/// With $SPHYGMA_PICTURES, each stop leaves a picture in that folder, and each report its PDF.
class Walk : public InLanguage, public Ward {
protected:
    void SetUp() override
    {
        ASSERT_TRUE(speaking.hasTranslations());
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        showWindow();
        useDevice("sim:systolic=152,diastolic=94,speed=max");
        window.app().session.open(records::fileLocation(scratch / "demo.sqlite"), workflows::populateDemoDatabase);
        settle();
        if (GetParam().theme == ui::Theme::Dark) use("theme");
    }

    void useDevice(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
    }

    QWidget& front()
    {
        return QApplication::activeModalWidget() != nullptr ? *QApplication::activeModalWidget() : window;
    }

    void key(int code, Qt::KeyboardModifiers modifiers = {})
    {
        QWidget* popup = QApplication::activePopupWidget();
        QTest::keyClick((popup != nullptr ? *popup : front()).windowHandle(), static_cast<Qt::Key>(code), modifiers);
    }

    /// As a window manager would, after a dialog has come or gone.
    void followFront()
    {
        settle();
        front().activateWindow();
        await([this] { return QApplication::activeWindow() == &front(); });
    }

    void reach(QWidget& part)
    {
        if (!part.isVisible() || !part.isEnabled())
            throw std::runtime_error("Out of reach: " + part.objectName().toStdString());
        if (GetParam().hands == Hands::Mouse) part.setFocus();
        for (int tabs = 0; !part.hasFocus(); ++tabs) {
            if (tabs == 100) throw std::runtime_error("Tab does not lead to " + part.objectName().toStdString());
            // Of a group of buttons, Tab leads to the one that is down.
            const auto* focused = qobject_cast<QAbstractButton*>(QApplication::focusWidget());
            const auto* wanted = qobject_cast<QAbstractButton*>(&part);
            const bool inGroup = focused != nullptr && wanted != nullptr && wanted->group() != nullptr &&
                                 focused->group() == wanted->group();
            key(inGroup ? Qt::Key_Down : Qt::Key_Tab);
        }
    }

    void use(QWidget& button)
    {
        if (!button.isVisible() || !button.isEnabled())
            throw std::runtime_error("Out of reach: " + button.objectName().toStdString());
        if (GetParam().hands == Hands::Mouse) {
            QTest::mouseClick(&button, Qt::LeftButton, {}, {10, button.height() / 2});
        } else if (const QKeySequence alt = QKeySequence::mnemonic(button.property("text").toString());
                   !alt.isEmpty() && button.property("checkable").toBool()) {
            key(alt[0].key(), Qt::AltModifier);
            await([&button] { return !button.property("down").toBool(); });
        } else {
            reach(button);
            key(Qt::Key_Space);
        }
        followFront();
    }
    void use(const char* button) { use(find(button)); }

    template <typename Page>
    void goTo()
    {
        const auto position = std::ranges::find(window.pages(), &window.page<Page>()) - window.pages().begin();
        use(*window.findChildren<QPushButton*>("page").at(position));
    }

    void fill(const char* field, std::string_view text)
    {
        reach(find(field));
        key(Qt::Key_A, Qt::ControlModifier);
        for (const char letter : text)
            QTest::keyClick(front().windowHandle(), letter);
    }

    /// In a list or a table.
    void pick(const char* list, int entry)
    {
        reach(find(list));
        key(Qt::Key_Home, find(list).inherits("QTableView") ? Qt::ControlModifier : Qt::NoModifier);
        for (int i = 0; i < entry; ++i)
            key(Qt::Key_Down);
    }

    void look(const char* stop)
    {
        settle();
        // Each turn lets one more level of layouts answer.
        for (int turn = 0; turn < 5; ++turn)
            QCoreApplication::processEvents();
        QStringList flaws = flawsOf(front());
        if (window.size() != QSize(1366, 700) || front().height() > 700)
            flaws.append(QString("it needs %1 x %2").arg(front().width()).arg(front().height()));
        if (QStringList missed = last.takeMissed(); GetParam().language != ui::Language::English) flaws += missed;
        for (const QString& flaw : flaws)
            ADD_FAILURE() << GetParam().name() << ", " << stop << ": " << flaw.toStdString();
        if (const QString file = keptAs(stop, ".png"); !file.isEmpty()) pictureOf(window).save(file);
    }

    void lookAtDialog(const char* button, const char* stop)
    {
        use(button);
        ASSERT_NE(&front(), &window) << stop;
        look(stop);
        use("cancel");
    }

    /// Gives its text.
    std::string saveReport(const char* button, const char* name)
    {
        use(button);
        const std::filesystem::path file = scratch / (std::string(name) + ".pdf");
        fill("fileNameEdit", file.string());
        key(Qt::Key_Return);
        await([&] { return banner().contains(file.string()); });
        followFront();
        use("acknowledge");
        if (const QString kept = keptAs(name, ".pdf"); !kept.isEmpty()) {
            QFile::remove(kept);
            QFile::copy(file.c_str(), kept);
        }
        std::string text = textOfPdf(file);
        EXPECT_THAT(text, testing::Not(testing::HasSubstr("…"))) << name;
        return text;
    }

    /// The one of three that the walker's language has.
    static const char* said(const char* english, const char* german, const char* french)
    {
        return std::array{english, german, french}.at(static_cast<std::size_t>(GetParam().language));
    }

private:
    static QString keptAs(const char* stop, const char* ending)
    {
        if (qEnvironmentVariableIsEmpty("SPHYGMA_PICTURES")) return {};
        const QDir folder(qEnvironmentVariable("SPHYGMA_PICTURES") + '/' + GetParam().name().c_str());
        folder.mkpath(".");
        return folder.filePath(QString(stop) + ending);
    }
};

} // namespace sphygma::test
