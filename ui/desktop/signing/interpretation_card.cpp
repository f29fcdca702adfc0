#include "ui/desktop/signing/interpretation_card.h"

#include "app/records/signing.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPlainTextEdit>

namespace sphygma::ui {

InterpretationCard::InterpretationCard(workflows::AppContext& app, SignedReportModel& model, const char* name,
                                       const char* stateName)
    : m_app(app), m_model(model), m_text(new QPlainTextEdit), m_state(makeLabel("fine"))
{
    setStyleClass(*this, "card");
    //: The physician's written assessment in a report.
    auto* title = makeLabel("heading", tr("&Interpretation"));
    title->setBuddy(m_text);
    m_text->setObjectName(QLatin1StringView(name));
    m_text->setTabChangesFocus(true);
    m_text->setMinimumHeight(44);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_text->installEventFilter(this);
    m_state->setObjectName(QLatin1StringView(stateName));
    m_state->setWordWrap(true);
    setFocusProxy(m_text);
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] { m_model.editInterpretation(m_text->toPlainText()); });
    connect(this, &InterpretationCard::focusLost, &model, &SignedReportModel::saveInterpretation);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(6);
    column->addWidget(title);
    column->addWidget(m_text, 1);
    column->addWidget(m_state);
}

void InterpretationCard::showInterpretation(const QString& state)
{
    const QString text = m_model.interpretation();
    if (m_text->toPlainText() != text) {
        const QSignalBlocker blocker(m_text);
        m_text->setPlainText(text);
    }
    const bool physician = m_app.session.user() && maySign(*m_app.session.user());
    m_text->setReadOnly(!m_model.maySign());
    m_text->setPlaceholderText(physician ? tr("Enter your interpretation, then sign.")
                                         : tr("A physician enters the interpretation and signs."));
    m_state->setText(state);
    const records::SignedReport* report = m_model.signedReport();
    setStyleClass(*m_state, report != nullptr && report->signature && !report->isWithdrawn() ? "fine" : "raised");
}

bool InterpretationCard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) emit focusLost();
    return false;
}

} // namespace sphygma::ui
