#include "ui/desktop/signing/finding_card.h"

#include "app/records/signing.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPlainTextEdit>

namespace sphygma::ui {

FindingCard::FindingCard(workflows::AppContext& app, ReportCase& open, const char* name, const char* stateName)
    : m_app(app), m_case(open), m_text(new QPlainTextEdit), m_state(makeLabel("fine"))
{
    setLook(*this, "card");
    auto* title = makeLabel("heading", tr("&Finding"));
    title->setBuddy(m_text);
    m_text->setObjectName(QLatin1StringView(name));
    m_text->setTabChangesFocus(true);
    m_text->setMinimumHeight(44);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_text->installEventFilter(this);
    m_state->setObjectName(QLatin1StringView(stateName));
    m_state->setWordWrap(true);
    setFocusProxy(m_text);
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] { m_case.typeFinding(m_text->toPlainText()); });
    connect(this, &FindingCard::left, &open, &ReportCase::saveFinding);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(6);
    column->addWidget(title);
    column->addWidget(m_text, 1);
    column->addWidget(m_state);
}

void FindingCard::showFinding(const QString& state)
{
    const QString text = m_case.finding();
    if (m_text->toPlainText() != text) {
        const QSignalBlocker blocker(m_text);
        m_text->setPlainText(text);
    }
    const bool physician = m_app.session.user() && maySign(*m_app.session.user());
    m_text->setReadOnly(!m_case.maySign());
    m_text->setPlaceholderText(physician ? tr("Write it here, then sign.") : tr("A physician writes it, and signs."));
    m_state->setText(state);
    const records::SignedReport* report = m_case.signedReport();
    setLook(*m_state, report != nullptr && report->signature && !report->isWithdrawn() ? "fine" : "raised");
}

bool FindingCard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) emit left();
    return false;
}

} // namespace sphygma::ui
