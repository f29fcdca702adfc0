#include "ui/desktop/abpm/review_case.h"

#include "ui/desktop/desk/desk.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

ReviewCase::ReviewCase(Desk& desk) : m_desk(desk), m_drafts(desk)
{
    connect(&desk, &Desk::patientChanged, this, [this] {
        if (!m_desk.chart() || (m_review && m_review->patient.key != m_desk.chart()->patient.key)) close();
    });
    connect(&desk, &Desk::ticked, this, [this] {
        constexpr Seconds betweenSaves = 20;
        if (m_desk.clock().elapsed() - m_savedAt >= betweenSaves) saveFinding();
    });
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
    m_desk.ask(
        *this, [=](records::Records& records) { return loadReview(records, scope, purpose, version); },
        [this, turn = ++m_turn](Result<records::Review> review) {
            if (turn != m_turn) return;
            if (!review) {
                emit m_desk.notice(Wording::of(review.error().message));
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
    ++m_turn;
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
    m_savedAt = m_desk.clock().elapsed();
    if (!m_review || finding() == m_review->finding) return;
    const QString text = finding();
    m_desk.ask(
        *this,
        [seen = *m_review, text](records::Records& records) { return records::saveFinding(records, seen, text); },
        [this, text, before = m_review->finding, name = draftName()](const Result<void>& saved) {
            if (saved) {
                m_drafts.noteSaved(name, text);
                return;
            }
            if (m_review && draftName() == name && m_review->finding == text) m_review->finding = before;
            emit m_desk.notice(tr("The finding is not saved. %1").arg(Wording::of(saved.error().message)));
        });
    // Requests are served in order, so the next one finds this text.
    m_review->finding = text;
}

} // namespace sphygma::ui
