#include "ui/desktop/signing/report_case.h"

namespace sphygma::ui {
namespace {

constexpr Seconds findingAutosaveInterval = 20;

} // namespace

ReportCase::ReportCase(workflows::AppContext& app) : m_app(app), m_drafts(app)
{
    connect(&m_autosave, &workflows::ClockTimer::timeout, this, &ReportCase::saveFinding);
}

bool ReportCase::isDraft() const
{
    return signedReport() != nullptr && signedReport()->isDraft();
}

bool ReportCase::userMaySign() const
{
    return m_app.session.user() && records::maySign(*m_app.session.user());
}

bool ReportCase::maySign() const
{
    return isDraft() && userMaySign();
}

bool ReportCase::mayCorrect() const
{
    return signedReport() != nullptr && signedReport()->isCorrectable() && userMaySign();
}

FindingDrafts::Name ReportCase::draftName() const
{
    return m_drafts.nameOf(signedReport()->identity() << QString::number(signedReport()->version));
}

QString ReportCase::finding() const
{
    if (signedReport() == nullptr) return {};
    const QString& stored = signedReport()->finding;
    return isDraft() ? m_drafts.textOr(draftName(), stored) : stored;
}

void ReportCase::typeFinding(const QString& text)
{
    if (signedReport() == nullptr) return;
    m_drafts.type(draftName(), text, signedReport()->finding);
    if (!m_autosave.isActive()) m_autosave.start(findingAutosaveInterval);
}

void ReportCase::saveFinding()
{
    m_autosave.stop();
    const QString text = finding();
    if (signedReport() == nullptr || text == signedReport()->finding) return;
    const std::shared_ptr<const records::SignedReport> seen = signedReport()->clone();
    // Requests are served in order, so the next one finds this text.
    setStoredFinding(text);
    m_app.database.run(
        *this, [seen, text](records::Records& records) { return records::saveFinding(records, *seen, text); },
        [this, text, before = seen->finding, name = draftName()](const Result<void>& saved) {
            if (saved) {
                m_drafts.noteSaved(name, text);
                return;
            }
            if (signedReport() != nullptr && draftName() == name && signedReport()->finding == text) {
                setStoredFinding(before);
                // A database that was out of reach may come back. Any other refusal would only be repeated.
                if (saved.error().kind == ErrorKind::Database) m_autosave.start(findingAutosaveInterval);
            }
            emit failed({saved.error().kind, Message::tr("The finding is not saved. %1").arg(saved.error().message)});
        });
}

} // namespace sphygma::ui
