#include "ui/desktop/abpm/review_case.h"

#include "app/workflows/session/app_context.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

ReviewCase::ReviewCase(workflows::AppContext& app) : m_app(app), m_drafts(app)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] {
        if (!m_app.patient.chart() || (m_review && m_review->patient.key != m_app.patient.chart()->patient.key))
            close();
    });
    connect(&m_autosave, &workflows::ClockTimer::timeout, this, &ReviewCase::saveFinding);
    constexpr Seconds autosaveInterval = 20;
    m_autosave.start(autosaveInterval);
}

void ReviewCase::open(const records::Scope& scope, std::optional<int> version)
{
    load(scope, records::Purpose::View, version);
}

void ReviewCase::reload()
{
    if (m_review) load(m_review->asked, records::Purpose::Refresh, {});
}

void ReviewCase::load(const records::Scope& scope, records::Purpose purpose, std::optional<int> version)
{
    saveFinding();
    m_request.start([=](records::Records& records) { return loadReview(records, scope, purpose, version); },
                    [this](Result<records::Review> review) {
                        if (!review) {
                            m_app.notifications.post(review.error());
                            return;
                        }
                        m_review = std::move(*review);
                        m_figures = figuresOf(*m_review);
                        emit changed();
                    });
}

void ReviewCase::close()
{
    saveFinding();
    m_request.cancel();
    m_review.reset();
    emit changed();
}

FindingDrafts::Name ReviewCase::draftName() const
{
    return m_drafts.nameOf({m_review->patient.number, records::isoText(m_review->asked.from),
                            QString::number(m_review->night ? 0 : m_review->asked.to.toSecsSinceEpoch()),
                            QString::number(m_review->version)});
}

QString ReviewCase::finding() const
{
    if (!m_review) return {};
    return isDraft() ? m_drafts.textOr(draftName(), m_review->finding) : m_review->finding;
}

void ReviewCase::typeFinding(const QString& text)
{
    if (m_review) m_drafts.type(draftName(), text, m_review->finding);
}

void ReviewCase::saveFinding()
{
    if (!m_review || finding() == m_review->finding) return;
    const QString text = finding();
    m_app.database.run(
        *this,
        [seen = *m_review, text](records::Records& records) { return records::saveFinding(records, seen, text); },
        [this, text, before = m_review->finding, name = draftName()](const Result<void>& saved) {
            if (saved) {
                m_drafts.noteSaved(name, text);
                return;
            }
            if (m_review && draftName() == name && m_review->finding == text) m_review->finding = before;
            m_app.notifications.post(tr("The finding is not saved. %1").arg(Wording::of(saved.error().message)));
        });
    // Requests are served in order, so the next one finds this text.
    m_review->finding = text;
}

} // namespace sphygma::ui
