#include "ui/desktop/signing/signed_report_model.h"

namespace sphygma::ui {
namespace {

constexpr Seconds interpretationAutosaveInterval = 20;

} // namespace

SignedReportModel::SignedReportModel(workflows::AppContext& app) : m_app(app), m_drafts(app)
{
    connect(&m_autosave, &workflows::ClockTimer::timeout, this, &SignedReportModel::saveInterpretation);
    // This connection comes first, so that the views see the recovered text.
    connect(this, &SignedReportModel::changed, this, &SignedReportModel::recoverDraft);
}

void SignedReportModel::recoverDraft()
{
    if (signedReport() == nullptr || m_runningSaves > 0 ||
        !m_drafts.recover(draftKey(), signedReport()->interpretation))
        return;
    if (isDraft()) {
        if (!m_autosave.isActive()) m_autosave.start(interpretationAutosaveInterval);
        return;
    }
    m_app.notifications.postSystemWarning(
        tr("This report was signed or withdrawn before your text could be saved. Your text was: %1")
            .arg(m_drafts.textOr(draftKey(), {})));
    m_drafts.discard(draftKey());
}

QStringList SignedReportModel::closeWarnings() const
{
    if (m_drafts.empty()) return {};
    return {
        m_drafts.areAllOnDisk()
            ? tr("An interpretation could not be saved. It is kept on this computer until you open its report again.")
            : tr("An interpretation could not be saved and will be lost.")};
}

bool SignedReportModel::isDraft() const
{
    return signedReport() != nullptr && signedReport()->isDraft();
}

bool SignedReportModel::userMaySign() const
{
    return m_app.session.user() && records::maySign(*m_app.session.user());
}

bool SignedReportModel::maySign() const
{
    return isDraft() && userMaySign();
}

bool SignedReportModel::mayCorrect() const
{
    return signedReport() != nullptr && signedReport()->isCorrectable() && userMaySign();
}

InterpretationDrafts::Key SignedReportModel::draftKey() const
{
    return m_drafts.makeKey(signedReport()->identity() << QString::number(signedReport()->version));
}

QString SignedReportModel::interpretation() const
{
    if (signedReport() == nullptr) return {};
    const QString& stored = signedReport()->interpretation;
    return isDraft() ? m_drafts.textOr(draftKey(), stored) : stored;
}

void SignedReportModel::editInterpretation(const QString& text)
{
    if (signedReport() == nullptr) return;
    m_drafts.setText(draftKey(), text, signedReport()->interpretation);
    if (!m_autosave.isActive()) m_autosave.start(interpretationAutosaveInterval);
}

void SignedReportModel::saveInterpretation()
{
    m_autosave.stop();
    const QString text = interpretation();
    if (signedReport() == nullptr || text == signedReport()->interpretation) return;
    m_drafts.keepOnDisk();
    ++m_runningSaves;
    const std::shared_ptr<const records::SignedReport> snapshot = signedReport()->clone();
    // Database requests run in order, so the next one will find this text stored.
    setStoredInterpretation(text);
    m_app.database.runInBackground(
        *this,
        [snapshot, text](records::Records& records) { return records::saveInterpretation(records, *snapshot, text); },
        [this, text, before = snapshot->interpretation, name = draftKey()](const Result<void>& saved) {
            --m_runningSaves;
            if (saved) {
                m_drafts.markSaved(name, text);
                return;
            }
            if (signedReport() != nullptr && draftKey() == name && signedReport()->interpretation == text) {
                setStoredInterpretation(before);
                // Retry only after a database error, since the database may become reachable again. Any other error
                // would recur.
                if (saved.error().kind == ErrorKind::Database) m_autosave.start(interpretationAutosaveInterval);
            }
            emit failed({saved.error().kind,
                         Message::tr("The interpretation could not be saved. %1").arg(saved.error().message)});
        });
}

} // namespace sphygma::ui
