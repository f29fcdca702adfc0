#include "ui/desktop/help/help_window.h"

#include "core/base/version.h"
#include "ui/desktop/help/manual_browser.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/tab_widget.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/abbreviations.h"
#include "ui/presentation/text/language.h"

#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// Makes a scrollable list of terms, each with its explanation.
QWidget* makeDefinitionList(const char* name, const QList<std::pair<QString, QString>>& definitions)
{
    auto* card = new QFrame;
    card->setObjectName(name);
    QFormLayout& form = makeFormCard(*card);
    for (const auto& [term, explanation] : definitions) {
        QLabel* text = makeLabel("plain", explanation);
        text->setWordWrap(true);
        form.addRow(makeLabel("heading", term), text);
    }
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(card);
    return area;
}

QString formatKeys(std::initializer_list<QKeySequence> keys)
{
    QStringList names;
    for (const QKeySequence& key : keys)
        names.append(key.toString(QKeySequence::NativeText));
    return names.join(u", "_s);
}

} // namespace

HelpWindow::HelpWindow(QWidget& parent)
    : QWidget(&parent, Qt::Window), m_tabs(new TabWidget), m_manual(new ManualBrowser)
{
    setWindowTitle(tr("Help"));
    m_tabs->addTab("manualTab", tr("Manual"), {{makeManualTab(), 1}});
    m_tabs->addTab("shortcutsTab", tr("Keyboard shortcuts"), {{makeShortcutTable(), 1}});
    m_tabs->addTab("abbreviationsTab", tr("Abbreviations"), {{makeAbbreviationTable(), 1}});
    m_tabs->addTab("aboutTab", tr("About Sphygma"), {{makeAboutBox(), 1}});
    (new QVBoxLayout(this))->addWidget(m_tabs);
    addShortcutAction(*this, "closeHelpCommand", tr("Close help"), Qt::Key_Escape, [this] { close(); });
    resize(920, 640);
}

void HelpWindow::showManualPage(const QString& path)
{
    m_tabs->setCurrentTab(0);
    show();
    m_manual->openPage(path);
    m_manual->setFocus();
    raise();
    activateWindow();
}

QWidget* HelpWindow::makeManualTab()
{
    //: Returns to the previous page of the manual.
    QPushButton* back = makeButton("manualBack", tr("Back"), "small");
    back->setEnabled(false);
    connect(back, &QPushButton::clicked, m_manual, &QTextBrowser::backward);
    connect(m_manual, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    //: The table of contents of the manual.
    QPushButton* contents = makeButton("manualContents", tr("Contents"), "small");
    connect(contents, &QPushButton::clicked, this, [this] { m_manual->openPage(u"README.md"_s); });
    QLabel* note = makeLabel("muted", isEnglishLocale() ? QString() : tr("The manual is available in English only."));

    auto* tab = new QWidget;
    auto* column = new QVBoxLayout(tab);
    column->setContentsMargins({});
    column->addWidget(makeTitleRow(note, {back, contents}));
    column->addWidget(m_manual, 1);
    return tab;
}

QWidget* HelpWindow::makeShortcutTable()
{
    using namespace Qt;
    const auto range = [](QKeyCombination first, QKeyCombination last) {
        return formatKeys({first}) + u" – "_s + formatKeys({last});
    };
    return makeDefinitionList(
        "shortcuts",
        {{formatKeys({Key_F1}), tr("Open the manual at the current page.")},
         {formatKeys({Key_Space}), tr("Start a reading or a recording.")},
         {formatKeys({Key_Escape}),
          tr("Stop and deflate the cuff, from any page or dialog. Also cancels an analysis.")},
         {formatKeys({CTRL | Key_F}), tr("Find a patient. You can also just type a name or scan an ID.")},
         {formatKeys({CTRL | Key_W}), tr("Close the patient.")},
         {range(CTRL | Key_1, CTRL | Key_7), tr("Go to a page, in the order of the navigation bar.")},
         {formatKeys({CTRL | Key_O}), tr("Open a recording.")},
         {formatKeys({CTRL | Key_P}), tr("Print the report or list on this page.")},
         {formatKeys({Key_F4}), tr("Enter the other vital signs.")},
         {formatKeys({Key_F8}), tr("Acknowledge the alarms of the live monitor.")},
         {formatKeys({Key_F9}), tr("Acknowledge the alert about a reading.")},
         {formatKeys({CTRL | Key_L}), tr("Lock the workstation, if user accounts are set up.")},
         {formatKeys({Key_Left, Key_Right}), tr("In a plot: move the cursor. Hold Shift for larger steps.")},
         {formatKeys({Key_Plus, Key_Minus, Key_Home}), tr("In a plot: zoom in, zoom out, show everything.")},
         {formatKeys({Key_F3, SHIFT | Key_F3}), tr("In a recording: go to the next or the previous finding.")},
         {formatKeys({Key_N, Key_S, Key_V, Key_Q}),
          tr("In a recording: relabel the beat at the cursor, or the selected group.")},
         {range(ALT | Key_1, ALT | Key_9), tr("In a table: sort by that column.")},
         {formatKeys({CTRL | Key_T}), tr("Switch between the light and the dark theme.")},
         {formatKeys({CTRL | Key_Q}), tr("Quit Sphygma.")}});
}

QWidget* HelpWindow::makeAbbreviationTable()
{
    QList<std::pair<QString, QString>> definitions;
    for (const Abbreviations::Entry& entry : Abbreviations::all())
        definitions.append({entry.spellings.join(u", "_s), entry.explanation});
    return makeDefinitionList("abbreviations", definitions);
}

QWidget* HelpWindow::makeAboutBox()
{
    return makeDefinitionList(
        "aboutBox",
        {{u"Sphygma"_s, tr("A workstation for blood pressure and the baroreflex.")},
         {tr("Version"), QString::fromUtf8(version())},
         {u"Qt"_s, QString::fromLatin1(qVersion())},
         {tr("Licence"), tr("GNU General Public License, version 3 or later. There is no warranty.")},
         //: The label of the notice that the program is not certified.
         {tr("Important"), tr("Sphygma is not a certified medical device and has had no clinical trial.")}});
}

} // namespace sphygma::ui
