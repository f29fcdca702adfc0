#include "ui/baroreflex/finding_card.h"

#include "ui/look/reflex_wording.h"
#include "ui/look/widgets.h"
#include "ui/records/desk.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPlainTextEdit>

namespace sphygma::ui {

FindingCard::FindingCard(Desk& desk, ReflexCase& open)
    : m_desk(desk), m_case(open), m_text(new QPlainTextEdit), m_state(makeLabel("fine"))
{
    setLook(*this, "card");
    auto* title = makeLabel("heading", tr("&Finding"));
    title->setBuddy(m_text);
    m_text->setObjectName("finding");
    m_text->setTabChangesFocus(true);
    m_text->setMinimumHeight(44);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_text->installEventFilter(this);
    m_state->setObjectName("studyState");
    m_state->setWordWrap(true);
    setFocusProxy(m_text);
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] { m_case.typeFinding(m_text->toPlainText()); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(6);
    column->addWidget(title);
    column->addWidget(m_text, 1);
    column->addWidget(m_state);
}

void FindingCard::follow()
{
    const auto& report = m_case.report();
    setVisible(report.has_value());
    if (m_text->toPlainText() != m_case.finding()) {
        const QSignalBlocker blocker(m_text);
        m_text->setPlainText(m_case.finding());
    }
    if (!report) return;
    const bool physician = m_desk.user() && maySign(*m_desk.user());
    m_text->setReadOnly(!physician || !report->isDraft());
    m_text->setPlaceholderText(physician ? tr("Write it here, then sign.") : tr("A physician writes it, and signs."));
    m_state->setText(ReflexWording::stateOf(report->study, report->version, report->signature));
    setLook(*m_state, report->signature && !report->study.withdrawn ? "fine" : "raised");
}

bool FindingCard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) m_case.saveFinding();
    return false;
}

} // namespace sphygma::ui
